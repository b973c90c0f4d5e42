import type { MessageType } from "vscode-languageserver-protocol";
import { SymopsError } from "../../../compiler";
import type { Peer } from "./connection";

const [ERROR, WARNING]: MessageType[] = [1, 2];

/** What the user is told when something goes wrong. */
export class Messages {
  /** A failure comes again with each request, and is told of once. */
  private readonly told = new Set<string>();

  constructor(private readonly editor: Peer) {}

  log(error: unknown): void {
    const message = `symops: ${(error as Error).stack ?? String(error)}`;
    if (this.isNew(`log ${String(error)}`)) this.editor.notify("window/logMessage", { type: ERROR, message });
  }

  failed(error: unknown): void {
    const cause = error instanceof SymopsError ? error.reason : (error as Error).message;
    if (this.isNew(cause))
      this.show(ERROR, `${cause} Until that is fixed, operators have their stock types.`);
  }

  serverDied(how: string, isForGood: boolean): void {
    if (!isForGood)
      return this.show(WARNING, `TypeScript's language server stopped (${how}), and has been started again.`);
    console.error(`symops: TypeScript's language server keeps stopping (${how}).`);
    process.exit(1);
  }

  private isNew(text: string): boolean {
    const isNew = !this.told.has(text);
    this.told.add(text);
    return isNew;
  }

  private show(type: MessageType, message: string): void {
    this.editor.notify("window/showMessage", { type, message: `symops: ${message}` });
  }
}
