import { setImmediate } from "node:timers/promises";
import type { Diagnostic } from "vscode-languageserver-protocol";
import type { Peer } from "./connection";
import type { Documents } from "./Documents";

/** How long typing must pause before diagnostics are worked out. */
const QUIET_MS = 150;

/** Sends diagnostics to an editor that does not ask for them. */
export class Publisher {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly editor: Peer,
    private readonly documents: Documents,
    private readonly diagnose: (uri: string) => Promise<Diagnostic[]>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Any edit may change the errors of every open file. */
  publishLater(): void {
    this.stop();
    const timer = setTimeout(() => void this.publishAll(timer).catch(this.onError), QUIET_MS);
    this.timer = timer;
  }

  clear(uri: string): void {
    this.editor.notify("textDocument/publishDiagnostics", { uri, diagnostics: [] });
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private async publishAll(timer: NodeJS.Timeout): Promise<void> {
    for (const { uri, version } of [...this.documents.open.values()]) {
      // The stock server reports on a tsconfig by itself.
      if (/\.jsonc?$/.test(uri)) continue;
      const diagnostics = await this.diagnose(uri);
      // An edit that has come in the meantime starts another round.
      await setImmediate();
      if (timer !== this.timer) return;
      this.editor.notify("textDocument/publishDiagnostics", { uri, version, diagnostics });
    }
  }
}
