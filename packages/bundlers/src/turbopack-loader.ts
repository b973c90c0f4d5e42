import type { LoaderContext } from "webpack";
import type { Compiled, Source } from "../../transform/src";
import { dependOnTypes, handOn, type InputMap, warnThrough } from "./loaders";
import { Selection } from "./Selection";
import { fromJson, type TurbopackOptions } from "./turbopack-options";

type Context = LoaderContext<TurbopackOptions>;

/** Turbopack has no plugins, so each of its processes keeps a selection of its own, by the options. */
const selections = new Map<string, Selection>();

async function compileModule(context: Context, code: string): Promise<Compiled | undefined> {
  const options = context.getOptions();
  const key = JSON.stringify([context.rootContext, options]);
  if (!selections.has(key)) selections.set(key, new Selection(fromJson(options)));
  const selection = selections.get(key)!;

  const file = context.resourcePath;
  const language = selection.languageAt("script", file, context.resourceQuery ?? "");
  if (!language) return undefined;
  const source: Source = { file, language, system: "commonjs" };

  // Nothing tells a loader that a build starts, or which files have changed since the last.
  if (!selection.types) await selection.start(context.rootContext);
  const { types } = selection;
  types?.refreshFor(file);
  const compiled = selection.compile(code, source, warnThrough(context));
  if (types) dependOnTypes(context, types);
  return compiled;
}

/** The loader that `symops/next` gives to Turbopack. */
function loader(this: Context, content: string, inputMap?: InputMap): void {
  const callback = this.async();
  compileModule(this, content).then((compiled) => handOn(callback, compiled, content, inputMap), callback);
}

export = loader;
