// `symops lsp --stdio`: the language server for TypeScript 7.
import { ErrorCodes, ResponseError } from "vscode-jsonrpc/node";
import type { InitializeParams, InitializeResult } from "vscode-languageserver-protocol";
import { SymopsError } from "../../../compiler";
import { findInstallation, loadTypeScript7 } from "../../../types";
import { Peer } from "./connection";
import { fileNameOf } from "./Documents";
import { Session } from "./Session";

export function runLanguageServer(args: readonly string[]): void {
  // VS Code's client adds its own process id.
  const [unknown] = args.filter((arg) => arg !== "--stdio" && !arg.startsWith("--clientProcessId"));
  if (unknown || !args.includes("--stdio"))
    throw new SymopsError(
      `${unknown ? `unknown option "${unknown}". ` : ""}An editor starts the language server as: symops lsp --stdio`,
    );

  let session: Session | undefined;
  let isShutDown = false;
  const initialize = async (params: InitializeParams): Promise<InitializeResult> => {
    const root = params.workspaceFolders?.[0]?.uri ?? params.rootUri;
    const installation = findInstallation(root ? fileNameOf(root) : undefined);
    if (installation.major < 7) {
      throw new SymopsError(
        `symops lsp serves TypeScript 7, and this workspace has ${installation.version}. There the tsserver plugin does the same: see docs/editor.md.`,
      );
    }
    session = new Session(editor, installation, loadTypeScript7(installation), params);
    return session.initialize();
  };
  const exit = (): never => process.exit(isShutDown ? 0 : 1);

  const editor: Peer = new Peer(process.stdin, process.stdout, {
    async request(method, params, token) {
      if (method === "initialize") return initialize(params as InitializeParams);
      isShutDown ||= method === "shutdown";
      if (!session)
        throw new ResponseError(
          ErrorCodes.ServerNotInitialized,
          "symops: the server has not been initialized.",
        );
      return session.request(method, params, token);
    },
    notify: (method, params) => (method === "exit" ? exit() : session?.notify(method, params)),
  });
  editor.connection.onClose(exit);
}
