// What our loaders have in common. Rspack and Turbopack give a loader much of webpack's context.
import type { LoaderContext } from "webpack";
import { type Compiled, composeMaps } from "../../syntax";

type AnyLoaderContext = LoaderContext<unknown>;
export type InputMap = Parameters<AnyLoaderContext["callback"]>[2];

export function warnThrough(context: AnyLoaderContext): (message: string) => void {
  return (message) => context.emitWarning(Object.assign(new Error(message), { stack: "" }));
}

/** Gives the next loader the compiled module, or else the one that came in. */
export function handOn(
  callback: AnyLoaderContext["callback"],
  compiled: Compiled | undefined,
  content: string | Buffer,
  inputMap: InputMap,
): void {
  if (!compiled) return callback(null, content, inputMap);
  // It is left to each loader to take in the map of the loader before.
  const earlier = typeof inputMap === "string" ? (JSON.parse(inputMap) as { mappings: string }) : inputMap;
  const map = earlier?.mappings ? composeMaps(compiled.map, earlier) : compiled.map;
  callback(null, compiled.code, map as InputMap);
}
