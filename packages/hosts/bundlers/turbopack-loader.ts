import { normalize } from "node:path";
import type { LoaderContext } from "webpack";
import { type Compiled, isInside, type Source } from "../../syntax";
import { configPathsFor, Signal, statsOf } from "../../system";
import { handOn, type InputMap, warnThrough } from "./loaders";
import { Modules } from "./Modules";
import { fromJson, type TurbopackOptions } from "./turbopack-options";

type TurbopackContext = LoaderContext<TurbopackOptions>;

/** Turbopack has no plugins, so each of its processes keeps `Modules` of its own, by the options. */
const modulesByOptions = new Map<string, Modules>();

function compileModule(context: TurbopackContext, code: string): Compiled | undefined {
  const options = context.getOptions();
  const key = JSON.stringify([context.rootContext, options]);
  if (!modulesByOptions.has(key)) modulesByOptions.set(key, new Modules(fromJson(options)));
  const modules = modulesByOptions.get(key)!;

  modules.setRoot(context.rootContext);

  const file = context.resourcePath;
  const language = modules.languageAt("script", file, context.resourceQuery ?? "");
  if (!language) return undefined;
  const source: Source = { file, language, system: "commonjs" };

  // Turbopack refuses a path outside its root.
  for (const path of configPathsFor([file]))
    if (isInside(context.rootContext, path) || statsOf(path)) context.addDependency(normalize(path));
  if (options.signal) followTypes(context, modules, new Signal(options.signal));
  return modules.compile(code, source, warnThrough(context));
}

/** Has the module built again, in dev or from the cache, when something that its output rests on changes. */
function followTypes(context: TurbopackContext, modules: Modules, signal: Signal): void {
  context.addDependency(signal.file);
  if (!modules.types) {
    modules.start(context.rootContext);
    // Other processes have compiled other modules, so this one cannot tell whether any is stale.
    modules.types!.onWideChange = () => signal.send();
    modules.types!.watch(() => {});
  }
  // Nothing tells a loader which files have changed. Each change may bring in more of them.
  const types = modules.types!;
  const dependencies = (): string[] => types.ownDependencies(context.resourcePath);
  types.refresh([context.resourcePath]);
  while (types.refresh(dependencies()));
  for (const file of dependencies()) context.addDependency(normalize(file));
}

/** The loader that `symops/next` gives to Turbopack. */
function loader(this: TurbopackContext, content: string, inputMap?: InputMap): void {
  handOn(this.callback, compileModule(this, content), content, inputMap);
}

export = loader;
