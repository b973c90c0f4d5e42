import type { Settings, Surroundings } from "../../compiler/src";
import { BUILD } from "../../environment/src";
import {
  compile,
  type Compiled,
  isUserFile,
  type Language,
  languageOf,
  type Source,
  splitId,
} from "../../transform/src";
import { createFilter } from "./filter";
import { type BundlerOptions, resolveSettings } from "./options";
import type { Types } from "./Types";

/**
 * When a module is rewritten.
 * - `script`: before every other transform, where the code is still the user's.
 * - `embedded`: after them, since the scripts of components and pages exist only once their own plugin has run.
 */
export type Stage = "script" | "embedded";

/** What the bundler plugins share: the user's options, and the modules that they select. */
export class Selection {
  options: Settings;
  /** Set once `start` has loaded them. */
  types: Types | undefined;
  private loading: Promise<Types> | undefined;
  private readonly typesOption: boolean | string;
  private readonly isIncluded: (file: string) => boolean;

  constructor(given: BundlerOptions | undefined) {
    const { options, types, include, exclude } = resolveSettings(given);
    this.typesOption = types;
    this.options = options;
    this.isIncluded = createFilter(include, exclude);
  }

  /** Adds what the bundler's own configuration says of the tools that come after us. */
  learn(surroundings: Surroundings): void {
    this.options = { ...this.options, ...surroundings };
  }

  /** Called at the start of each build. It loads the types, or brings them up to date. */
  async start(root: string): Promise<void> {
    if (!this.typesOption) return;
    if (this.types) return void this.types.refresh();
    // A build with no types does not load the code that drives TypeScript.
    const { Types } = await import("./Types.js");
    this.types = await (this.loading ??= Types.load(this.typesOption, root, this.options));
  }

  /** Rewrites a module, with its types if it has any. */
  compile(code: string, source: Source, warn: (message: string) => void): Compiled | undefined {
    return compile(
      code,
      { ...source, typeAt: this.types?.of(source.file, code)?.typeAt },
      this.options,
      warn,
    );
  }

  includes(file: string): boolean {
    return isUserFile(file) && this.isIncluded(file);
  }

  /** Differs whenever the module with this id may be rewritten differently. */
  cacheKeyOf(id: string): string {
    const { file } = splitId(id);
    return this.includes(file) ? JSON.stringify([BUILD, this.options, this.types?.keyOf(file)]) : "";
  }

  /** A module's language, if it is rewritten at this stage. */
  languageAt(stage: Stage, file: string, query: string): Language | undefined {
    const language = stage === "script" ? scriptLanguage(file, query) : embeddedLanguage(file, query);
    return language && this.includes(file) ? language : undefined;
  }
}

/** Whether a query imports a script as text or by its URL. */
export function isDataQuery(query: string): boolean {
  return /[?&](raw|url)(&|$)/.test(query);
}

function scriptLanguage(file: string, query: string): Language | undefined {
  return isDataQuery(query) ? undefined : languageOf(file);
}

function embeddedLanguage(file: string, query: string): Language | undefined {
  const isScript = /\.(vue|svelte)$/.test(file)
    ? !/[?&](raw|url|type=style)(&|$)/.test(query)
    : /[?&]html-proxy&.*\.js$/.test(query);
  return isScript ? "js" : undefined;
}
