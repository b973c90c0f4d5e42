import type { Settings, Surroundings } from "../../compiler/src";
import { BUILD, checkPeers } from "../../environment/src";
import { isUserFile, type Language, languageOf, splitId } from "../../transform/src";
import { createFilter } from "./filter";
import { type BundlerOptions, resolveSettings } from "./options";

/**
 * When a module is rewritten.
 * - `script`: before every other transform, where the code is still the user's.
 * - `embedded`: after them, since the scripts of components and pages exist only once their own plugin has run.
 */
export type Stage = "script" | "embedded";

/** What the bundler plugins share: the user's options, and the modules that they select. */
export class Selection {
  options: Settings;
  private readonly isIncluded: (file: string) => boolean;

  constructor(entry: string, given: BundlerOptions | undefined) {
    const { options, include, exclude } = resolveSettings(given);
    checkPeers(["@babel/core"], entry);
    this.options = options;
    this.isIncluded = createFilter(include, exclude);
  }

  /** Adds what the bundler's own configuration says of the tools that come after us. */
  learn(surroundings: Surroundings): void {
    this.options = { ...this.options, ...surroundings };
  }

  includes(file: string): boolean {
    return isUserFile(file) && this.isIncluded(file);
  }

  /** Differs whenever the module with this id may be rewritten differently. */
  cacheKeyOf(id: string): string {
    return this.includes(splitId(id).file) ? JSON.stringify([BUILD, this.options]) : "";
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
