// SWC's command, which NestJS runs too, takes no plugins in JavaScript.
import { resolve } from "node:path";
import { compile, isUserFile, languageOf } from "../../syntax";
import { optionsFor, readText, systemOfPackage } from "../../system";

interface Options {
  filename?: string;
  sourceFileName?: string;
  module?: { type?: string };
  inputSourceMap?: string;
}

type Transform = (code: string, options?: Options) => unknown;
type Swc = Record<`transform${"" | "File"}${"" | "Sync"}`, Transform>;

function rewrite(code: string, options: Options): [code: string, options: Options] | undefined {
  const file = resolve(options.filename ?? "");
  const language = isUserFile(file) && languageOf(file);
  const system = options.module?.type === "commonjs" ? "commonjs" : systemOfPackage(file);
  // SWC may have plugins in a config that only it reads.
  const settings = { ...optionsFor(file), hasOtherTransformer: true };
  const compiled = language && compile(code, { file, language, system }, settings);
  if (!compiled) return undefined;
  const map = { ...compiled.map, sources: [options.sourceFileName ?? file] };
  return [compiled.code, { ...options, inputSourceMap: JSON.stringify(map) }];
}

export function around(swc: Swc): Swc {
  const ofText =
    (transform: Transform): Transform =>
    (code, options = {}) =>
      transform(...(rewrite(code, options) ?? [code, options]));
  const ofFile =
    (transform: Transform, transformFile: Transform): Transform =>
    (filename, options) => {
      const rewritten = rewrite(readText(filename), { ...options, filename });
      return rewritten ? transform(...rewritten) : transformFile(filename, options);
    };
  return {
    ...swc,
    transform: ofText(swc.transform),
    transformSync: ofText(swc.transformSync),
    transformFile: ofFile(swc.transform, swc.transformFile),
    transformFileSync: ofFile(swc.transformSync, swc.transformFileSync),
  };
}
