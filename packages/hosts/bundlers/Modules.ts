import {
  type ResolvedOptions,
  type Settings,
  STAMP_PREFIX,
  type Surroundings,
  SymopsError,
} from "../../compiler";
import {
  checkStamps,
  compile,
  type Compiled,
  isUserFile,
  type Language,
  recall,
  type Source,
  splitId,
} from "../../syntax";
import {
  BUILD,
  configOfFolder,
  type HostOptions,
  Inputs,
  optionsFor,
  Signal,
  throughLink,
} from "../../system";
import { findCompiler, LiveTypes } from "../../types";
import { Filter } from "./Filter";
import { type BundlerOptions, type BundlerSettings, resolveSettings } from "./options";
import { languageAt, type Stage } from "./stages";

/** A framework makes several plugins from the same options, and one warning about those is enough. */
const checkedRoots = new Set<string>();

/** What the bundler plugins share: which modules are rewritten and how, and which of those a change makes stale. */
export class Modules {
  /** The plugin's own options. */
  readonly given: HostOptions;
  readonly typesOption: boolean | string;
  /** What the bundler's own configuration says of the tools that come after us. */
  surroundings: Surroundings = { isBundled: true };
  /** Set once `start` has loaded them. */
  types: LiveTypes | undefined;
  private readonly settings: BundlerSettings;
  private filter: Filter;
  private readonly configs = new Inputs();
  /** The options that each module had when it was last asked about, as a text. */
  private readonly optionKeys = new Map<string, string>();
  /** What was made of the modules that carry formulas. */
  private readonly stamped = new Map<string, string>();
  private signal: Signal | undefined;

  constructor(given: BundlerOptions | undefined) {
    const { options, types } = (this.settings = resolveSettings(given));
    this.given = { ...options, include: !!given?.include, exclude: !!given?.exclude };
    this.typesOption = types;
    this.filter = new Filter(this.settings, process.cwd());
  }

  learn(surroundings: Surroundings): void {
    this.surroundings = { ...this.surroundings, ...surroundings };
  }

  setRoot(root: string): void {
    if (root !== this.filter.root) this.filter = new Filter(this.settings, root);
    if (checkedRoots.has(this.rootKey)) return;
    checkedRoots.add(this.rootKey);
    for (const warning of this.filter.warnings()) console.warn(`symops: warning: ${warning}`);
  }

  private get rootKey(): string {
    return [this.filter.root, ...this.settings.include, "", ...this.settings.exclude].join("\n");
  }

  /** Called at the start of each build. It finds TypeScript, or brings the types up to date. */
  start(root: string): void {
    const { typesOption } = this;
    this.setRoot(root);
    this.configs.takeChanges();
    if (!typesOption) return;
    if (this.types) return void this.types.refresh();
    this.types = new LiveTypes(
      findCompiler(root),
      root,
      typesOption === true ? undefined : typesOption,
      this.given,
    );
  }

  /** Calls `onStale` with the modules that must be compiled again, after each change that the bundler has not reported. */
  watch(
    onStale: (files: string[]) => void,
    onTypesChange = () => onStale(this.types!.takeDiffering()),
  ): void {
    this.types?.watch(onTypesChange);
    const staleOptions = (): string[] =>
      [...this.optionKeys].filter(([file, key]) => key !== this.optionKeyOf(file)).map(([file]) => file);
    this.configs.watch(() => onStale(staleOptions()), { keepsProcessAlive: false });
  }

  /** What a bundler in watch mode must watch beside its modules. The first file stands for all that it cannot. */
  filesToWatch(): string[] {
    if (!this.signal) {
      const signal = (this.signal = Signal.temporary().create());
      this.watch((stale) => stale.length && signal.send());
    }
    return [this.signal.file, ...(this.types?.ownDependencies() ?? [])];
  }

  /** Called when the bundler stops watching. */
  stop(): void {
    this.types?.stopWatching();
    this.configs.stopWatching();
    this.signal = undefined;
  }

  /** Rewrites a module, with its types if it has any. */
  compile(code: string, source: Source, warn: (message: string) => void): Compiled | undefined {
    const compiled = this.rewrite(code, source, warn);
    if (compiled?.code.includes(STAMP_PREFIX)) this.stamped.set(source.file, compiled.code);
    return compiled;
  }

  /** A module's text once every plugin has had it, with only the stamps that still hold. */
  checkStamps(final: string, file: string): string {
    const ours = this.stamped.get(file);
    return ours && final.includes(STAMP_PREFIX) ? checkStamps(ours, final, file) : final;
  }

  private rewrite(code: string, source: Source, warn: (message: string) => void): Compiled | undefined {
    const { file } = source;
    const settings: Settings = { ...this.optionsOf(file), ...this.surroundings };
    const known = this.types?.summaryOf(throughLink(file), code);
    if (!known) return compile(code, source, settings, warn);
    // The types may hear of a new config later than this does.
    if (known.needsNothingWith === this.optionKeys.get(file)) return undefined;
    const recalled = recall(code, { ...source, fingerprint: known.fingerprint }, settings, warn);
    if (recalled) return recalled.compiled;
    const { typeAt, adapters, guesses, fingerprint } = this.types!.of(throughLink(file), code) ?? {};
    return compile(code, { ...source, typeAt, adapters, guesses, fingerprint }, settings, warn);
  }

  includes(file: string): boolean {
    return isUserFile(file) && this.filter.passes(throughLink(file));
  }

  /** Differs whenever the module with this id may be rewritten differently. From now on, the module is followed. */
  cacheKeyOf(id: string): string {
    const { file } = splitId(id);
    if (!this.includes(file)) return "";
    return JSON.stringify([
      BUILD,
      this.optionKeyOf(file),
      this.surroundings,
      this.types?.follow(throughLink(file)),
    ]);
  }

  /** From now on, the module's configs are followed. A bad config has a key too. */
  private optionsOf(file: string): ResolvedOptions {
    try {
      const follow = (paths: string[]): void => this.configs.add(paths);
      const options = optionsFor(file, this.given, (folder) => configOfFolder(folder, follow));
      this.optionKeys.set(file, JSON.stringify(options));
      return options;
    } catch (error) {
      if (error instanceof SymopsError) this.optionKeys.set(file, error.message);
      throw error;
    }
  }

  /** A bad config is reported when the module is compiled. */
  private optionKeyOf(file: string): string {
    try {
      return JSON.stringify(this.optionsOf(file));
    } catch (error) {
      if (!(error instanceof SymopsError)) throw error;
      return error.message;
    }
  }

  /** A module's language, if it is rewritten at this stage. */
  languageAt(stage: Stage, file: string, query: string): Language | undefined {
    const language = languageAt(stage, file, query);
    return language && this.includes(file) ? language : undefined;
  }
}
