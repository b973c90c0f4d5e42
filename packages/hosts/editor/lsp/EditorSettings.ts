import type { DidChangeConfigurationParams, InitializeParams } from "vscode-languageserver-protocol";
import type { Peer } from "./connection";

/** The user's settings on diagnostics, which the compiler's server reads too. */
export interface Preferences {
  readonly validates: boolean;
  readonly reportsStyleAsWarnings: boolean;
  readonly locale: string;
}

interface Section {
  validate?: { enabled?: boolean; enable?: boolean };
  validateEnabled?: boolean;
  reportStyleChecksAsWarnings?: boolean;
  locale?: string;
}

/** A later section wins. */
const SECTIONS = ["javascript", "typescript", "js/ts"];

export class EditorSettings {
  private sections: Promise<(Section | null | undefined)[]> | undefined;

  constructor(
    private readonly editor: Peer,
    private readonly params: InitializeParams,
  ) {}

  change({ settings }: DidChangeConfigurationParams): void {
    const given = (settings ?? {}) as Record<string, Section | undefined>;
    // An editor that sends no settings expects to be asked for them.
    this.sections = SECTIONS.some((name) => given[name])
      ? Promise.resolve(SECTIONS.map((name) => given[name]))
      : undefined;
  }

  async read(): Promise<Preferences> {
    const { initializationOptions, locale } = this.params;
    const first = (initializationOptions as { userPreferences?: Section } | null)?.userPreferences;
    const sections = [first, ...(await (this.sections ??= this.ask()))].flatMap((each) => each ?? []);
    const last = <V>(read: (section: Section) => V | undefined): V | undefined =>
      sections.map(read).findLast((value) => value !== undefined && value !== null && value !== "auto");
    return {
      validates:
        last(({ validate, validateEnabled }) => validate?.enabled ?? validate?.enable ?? validateEnabled) ??
        true,
      reportsStyleAsWarnings: last((each) => each.reportStyleChecksAsWarnings) ?? true,
      locale: last((each) => each.locale) ?? locale ?? "en",
    };
  }

  private async ask(): Promise<(Section | null)[]> {
    if (!this.params.capabilities.workspace?.configuration) return [];
    const items = SECTIONS.map((section) => ({ section }));
    return (await this.editor.request<(Section | null)[] | null>("workspace/configuration", { items })) ?? [];
  }
}
