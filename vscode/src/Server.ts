import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";
import {
  type ConfigurationParams,
  createMessageConnection,
  type MessageConnection,
  type ShowMessageParams,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { capabilities } from "./capabilities";

const LANGUAGES = /^(java|type)script(react)?$/;
/** The settings that the compiler's server reads. */
const SECTIONS = ["js/ts", "typescript", "javascript", "editor"];

const settingsOf = (section = ""): unknown => vscode.workspace.getConfiguration().get(section) ?? null;

/** One `symops lsp`, kept up to date with the open documents. It adds no feature to the editor by itself. */
export class Server {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly connection: MessageConnection;
  private readonly ready: Promise<void>;
  private readonly subscriptions: vscode.Disposable[] = [];

  /** `symops` is the folder of the package, and `root` that of a project which has it. */
  constructor(symops: string, root: string, log: vscode.OutputChannel, onExit: () => void) {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    const { bin } = JSON.parse(readFileSync(join(symops, "package.json"), "utf8")) as {
      bin: { symops: string };
    };
    this.child = spawn(process.execPath, [join(symops, bin.symops), "lsp", "--stdio"], {
      cwd: root,
      env,
    });
    this.child.stderr.on("data", (data: Buffer) => log.append(data.toString()));
    this.child.on("exit", onExit);

    const connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    connection.onRequest((method, params) =>
      method === "workspace/configuration"
        ? (params as ConfigurationParams).items.map(({ section }) => settingsOf(section))
        : null,
    );
    connection.onNotification(
      "window/showMessage",
      ({ message }: ShowMessageParams) => void vscode.window.showWarningMessage(message),
    );
    connection.onNotification("window/logMessage", ({ message }: ShowMessageParams) => {
      if (message.startsWith("symops")) log.appendLine(message);
    });
    connection.listen();
    this.connection = connection;
    this.ready = this.initialize(root);
  }

  async request(method: string, params: unknown): Promise<unknown> {
    await this.ready;
    return this.connection.sendRequest(method, params);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
    this.connection.dispose();
    this.child.removeAllListeners("exit").kill();
  }

  private async initialize(root: string): Promise<void> {
    const { connection } = this;
    const notify = (method: string, params: object): void => void connection.sendNotification(method, params);
    const tell = (event: string, document: vscode.TextDocument, fields = {}, rest = {}): void => {
      const textDocument = { uri: document.uri.toString(), version: document.version, ...fields };
      if (document.uri.scheme === "file" && LANGUAGES.test(document.languageId))
        notify(`textDocument/${event}`, { textDocument, ...rest });
    };
    const open = (document: vscode.TextDocument): void =>
      tell("didOpen", document, { languageId: document.languageId, text: document.getText() });

    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: vscode.Uri.file(root).toString(),
      capabilities,
    });
    notify("initialized", {});
    vscode.workspace.textDocuments.forEach(open);
    this.subscriptions.push(
      vscode.workspace.onDidOpenTextDocument(open),
      vscode.workspace.onDidChangeTextDocument(({ document }) =>
        tell("didChange", document, {}, { contentChanges: [{ text: document.getText() }] }),
      ),
      vscode.workspace.onDidCloseTextDocument((document) => tell("didClose", document)),
      vscode.workspace.onDidChangeConfiguration(() =>
        notify("workspace/didChangeConfiguration", {
          settings: Object.fromEntries(SECTIONS.map((section) => [section, settingsOf(section)])),
        }),
      ),
    );
  }
}
