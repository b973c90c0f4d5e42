import type { BabelFile, ConfigAPI, PluginObj, TransformOptions } from "@babel/core";
import type * as T from "@babel/types";
import {
  compileTree,
  type FileFacts,
  isInstalled,
  type ModuleSystem,
  type Options,
  PRAGMA,
  requireIn,
  resolveOptions,
  type Settings,
  type Surroundings,
  systemOfExtension,
} from "../../compiler";
import { fuserFor, type Guesses } from "../../fusion";
import {
  explainOverflow,
  optionsFor,
  systemOfPackage,
  tellWebpackOfConfigs,
  throughLink,
} from "../../system";
import { acceptedOnDisk } from "../estree/written";
import { createBuilder } from "./builder";
import { addDependencies, withCacheKey } from "./caches";
import { crawl, pluginNames } from "./internals";
import { keepsMeaning } from "./known-plugins";
import { createBabelReader } from "./reader";
import { refuseTooDeep } from "./too-deep";

type API = ConfigAPI & { types: typeof T };

/** What the types suggest to fusion in a file. */
export type GuessesFor = (file: BabelFile, settings: Settings) => Guesses | undefined;

const listed = new WeakSet<object>();

/** The plugin that users list. `create` takes its options, and gives ours apart from `types`. */
export function definePlugin<Given>(
  create: (given: Given) => readonly [Options, GuessesFor?],
): (api: API, given: Given) => PluginObj {
  // Now, since a cache may spare Babel from ever calling the plugin.
  tellWebpackOfConfigs();
  const plugin = withCacheKey((api: API, given: Given): PluginObj => {
    addDependencies(api);
    const created = createPlugin(api, ...create(given));
    return { ...created, pre: withCacheKey(created.pre!), parserOverride: refuseTooDeep(api) } as PluginObj;
  });
  listed.add(plugin);
  return plugin;
}

export function isOurPlugin(plugin: object): boolean {
  return listed.has(plugin);
}

function createPlugin(api: API, own: Options, guessesFor?: GuessesFor): PluginObj {
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  const t = api.types;
  const dispatchers = new WeakSet<T.Node>();

  return {
    name: "symops",
    visitor: {
      // A dispatcher is ES5 already, and preset-env would only wrap each `typeof` in it with a helper.
      FunctionDeclaration: (path) => void (dispatchers.has(path.node) && path.skip()),
    },
    // `pre` runs before every plugin's visitors, so only the user's own code is seen, whatever the order.
    pre(file: BabelFile) {
      const { filename } = file.opts;
      if (isInstalled(throughLink(filename ?? ""))) return;
      const settings = {
        ...(filename ? optionsFor(filename, own) : resolveOptions(own)),
        ...surroundingsOf(file.opts),
      };
      const { program } = file.ast;
      const locate = ({ loc }: T.Node): string =>
        `${filename ?? "unknown file"}${loc ? `:${loc.start.line}:${loc.start.column + 1}` : ""}`;
      const compiled = compileTree(settings, {
        root: program as T.Node,
        text: file.code,
        fileName: filename ?? "",
        reader: createBabelReader(t, file.ast),
        isJavaScript: !/\.[cm]?tsx?$/.test(filename ?? ""),
        written: () => acceptedOnDisk(filename ?? "", file.code),
        fuser: fuserFor(file.code, filename ?? "", settings, guessesFor?.(file, settings)),
        locate,
        // Babel has no channel for warnings.
        warn: console.warn,
        createBuilder: () => createBuilder(t, file.code, settings),
        chooseLoading: (facts) => (moduleSystem(file, facts) === "module" ? "import" : requireIn(facts)),
      });
      if (!compiled) return;

      const { head, functions } = compiled;
      moveHeader(program.body[0], head[0]);
      for (const each of functions) dispatchers.add(each);
      // The functions go last, where they push none of the user's lines down under `retainLines`.
      program.body = [...head, ...program.body, ...functions];
      try {
        crawl(file, api.version);
      } catch (error) {
        throw explainOverflow(error, [{ fileName: filename ?? "unknown file", text: file.code }]);
      }
    },
  };
}

/** Keeps a licence or a pragma at the top of the file. */
function moveHeader(from: T.Statement, to: T.Statement): void {
  const isHeader = (comment: T.Comment): boolean =>
    !!from.loc &&
    !!comment.loc &&
    (comment.loc.end.line < from.loc.start.line - 1 || PRAGMA.test(`/*${comment.value}`));
  const length = (from.leadingComments ?? []).findLastIndex(isHeader) + 1;
  if (length) to.leadingComments = from.leadingComments!.splice(0, length);
}

/** Babel parses a CommonJS file as a module unless it is told otherwise, so `sourceType` cannot be believed. */
function moduleSystem({ ast, opts }: BabelFile, { system }: FileFacts): ModuleSystem {
  if (ast.program.sourceType !== "module" && system !== "module") {
    return opts.sourceType === "unambiguous" && !system ? systemOfFile(opts, "commonjs") : "commonjs";
  }
  if (system === "module") return "module";
  return systemOfExtension(opts.filename ?? "") ?? system ?? systemOfFile(opts, "module");
}

function systemOfFile({ filename, caller }: TransformOptions, unnamed: ModuleSystem): ModuleSystem {
  if (!filename) return unnamed;
  // A bundler takes `import` in any file, and may not take `require`.
  return systemOfExtension(filename) ?? (caller?.supportsStaticESM ? unnamed : systemOfPackage(filename));
}

/** Jest does not say whether V8 is measuring coverage. */
function surroundingsOf(options: TransformOptions): Surroundings {
  const isJest = options.caller?.name === "babel-jest";
  const names = pluginNames(options);
  const hasPlugin = (name: string): boolean => names.some((each) => each.includes(name));
  return {
    hasOtherTransformer: !names.every(keepsMeaning),
    mayMeasureCoverage: isJest || hasPlugin("istanbul"),
    isBundled: /^(babel-loader|@rollup\/plugin-babel|metro)$/.test(options.caller?.name ?? ""),
    mayJoinTemplates: hasPlugin("transform-template-literals"),
    mayMock: isJest && !options.caller!.supportsStaticESM,
  };
}
