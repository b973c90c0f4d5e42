import type * as LSP from "vscode-languageserver-protocol";
import type { Compilation } from "../../../types";
import type { Documents } from "./Documents";
import type { Translator } from "./Translator";

/** What a feature answers one request with. The views that the request can reach are settled. */
export interface LspRequest {
  readonly fileName: string;
  /** None, for a search from a project that overloads nothing itself. */
  readonly project: Compilation | undefined;
  readonly documents: Documents;
  readonly capabilities: LSP.ClientCapabilities;
  readonly translator: Translator;
  /** Sends the request, with these parameters, to the server that has the views. */
  askViews<R>(params: unknown): Promise<R | null>;
  /** The same, to the server that has the user's text. */
  askStock<R>(params: unknown): Promise<R | null>;
}
