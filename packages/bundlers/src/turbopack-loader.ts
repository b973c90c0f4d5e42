import { normalize } from "node:path";
import type { LoaderContext } from "webpack";
import type { Compiled, Source } from "../../transform/src";
import { handOn, type InputMap, warnThrough } from "./loaders";
import { Selection } from "./Selection";
import { Signal } from "./Signal";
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

  if (options.signal) await followTypes(context, selection, new Signal(options.signal));
  return selection.compile(code, source, warnThrough(context));
}

/** Has the module built again, in dev or from the cache, when something that its output rests on changes. */
async function followTypes(context: Context, selection: Selection, signal: Signal): Promise<void> {
  context.addDependency(signal.file);
  if (!selection.types) {
    await selection.start(context.rootContext);
    // Other processes have compiled other modules, so this one cannot tell whether any is stale.
    selection.types!.watch(() => signal.send());
  }
  // Nothing tells a loader which files have changed. Each change may bring in more of them.
  const types = selection.types!;
  const dependencies = (): string[] => types.ownDependencies(context.resourcePath);
  types.refresh([context.resourcePath]);
  while (types.refresh(dependencies()));
  for (const file of dependencies()) context.addDependency(normalize(file));
}

/** The loader that `symops/next` gives to Turbopack. */
function loader(this: Context, content: string, inputMap?: InputMap): void {
  const callback = this.async();
  compileModule(this, content).then((compiled) => handOn(callback, compiled, content, inputMap), callback);
}

export = loader;
