import type { Settings, Surroundings } from "../../compiler/src";
import { BUILD } from "../../environment/src";
import type { LiveTypes } from "../../project/src";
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
import { Signal } from "./Signal";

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
  types: LiveTypes | undefined;
  private signal: Signal | undefined;
  readonly typesOption: boolean | string;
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

  /** Called at the start of each build. It loads TypeScript, or brings the types up to date. */
  async start(root: string): Promise<void> {
    const { typesOption } = this;
    if (!typesOption) return;
    if (this.types) return void this.types.refresh();
    // A build with no types does not load the code that drives TypeScript.
    const [{ LiveTypes }, { loadEngine }] = await Promise.all([
      import("../../project/src/index.js"),
      import("./engine.js"),
    ]);
    const startEngine = await loadEngine(root);
    this.types ??= new LiveTypes(
      startEngine,
      root,
      typesOption === true ? undefined : typesOption,
      this.options,
    );
  }

  /** What a bundler in watch mode must watch beside its modules. The first file stands for all that it cannot. */
  filesToWatch(): string[] {
    const { types } = this;
    if (!types) return [];
    if (!this.signal) {
      const signal = (this.signal = Signal.temporary());
      types.watch(() => types.takeStale().length && signal.send());
    }
    return [this.signal.file, ...types.ownDependencies()];
  }

  /** Called when the bundler stops watching. */
  stop(): void {
    this.types?.stopWatching();
    this.signal = undefined;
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
