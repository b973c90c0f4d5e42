import type * as Unplugin from "unplugin" with { "resolution-mode": "import" };
import type { ResolvedOptions } from "../../compiler/src";
import { checkPeers, requirePeer } from "../../environment/src";
import { compile, isUserFile, type Language, languageOf, type Source, splitId } from "../../transform/src";
import { createFilter } from "./filter";
import { type BundlerOptions, resolveSettings } from "./options";

/** Says how a bundler treats a file, or returns nothing if it does not run it as code. */
export type Describe = (
  file: string,
  context: Unplugin.UnpluginBuildContext,
  query: string,
) => Omit<Source, "file" | "language"> | undefined;

/** What the bundler plugins share: the user's options, and the unplugin transforms made from them. */
export class Host {
  readonly unplugin: typeof Unplugin;
  readonly options: ResolvedOptions;
  private readonly isIncluded: (file: string) => boolean;

  constructor(
    entry: string,
    given: BundlerOptions | undefined,
    private readonly describe: Describe,
  ) {
    const { options, include, exclude } = resolveSettings(given);
    checkPeers(["unplugin", "@babel/core"], entry);
    this.unplugin = requirePeer("unplugin", entry);
    this.options = options;
    this.isIncluded = createFilter(include, exclude);
  }

  /** Rewrites script files. It belongs before every other transform, where the code is still the user's. */
  scripts(name: string, language = languageOf): Unplugin.UnpluginOptions {
    return this.transform(name, "pre", (file, query) =>
      /[?&](raw|url)(&|$)/.test(query) ? undefined : language(file),
    );
  }

  /** Rewrites the scripts of components and pages, which exist only once their own plugin has run. */
  embedded(name: string): Unplugin.UnpluginOptions {
    return this.transform(`${name}:embedded`, "post", (file, query) => {
      const isScript = /\.(vue|svelte)$/.test(file)
        ? !/[?&](raw|url|type=style)(&|$)/.test(query)
        : /[?&]html-proxy&.*\.js$/.test(query);
      return isScript ? "js" : undefined;
    });
  }

  private transform(
    name: string,
    enforce: "pre" | "post",
    select: (file: string, query: string) => Language | undefined,
  ): Unplugin.UnpluginOptions {
    const { describe, options } = this;
    return {
      name,
      enforce,
      transformInclude: (id) => {
        const { file, query } = splitId(id);
        return !!select(file, query) && isUserFile(file) && this.isIncluded(file);
      },
      transform: {
        handler(code, id) {
          const { file, query } = splitId(id);
          const treatment = describe(file, this, query);
          return treatment && compile(code, { ...treatment, file, language: select(file, query)! }, options);
        },
      },
    };
  }
}
