import { existsSync } from "node:fs";
import { CancellationToken, ResponseError } from "vscode-jsonrpc/node";
import type * as LSP from "vscode-languageserver-protocol";
import type { Compilation, Installation, TypeScript7 } from "../../../types";
import { CompilerServer } from "./CompilerServer";
import type { Listener, Peer } from "./connection";
import { errorsOf, inUsersLanguage, warningsIn } from "./diagnostics";
import { Documents, fileNameOf } from "./Documents";
import { EditorSettings, type Preferences } from "./EditorSettings";
import { FILE_FEATURES, SEARCHES } from "./features";
import type { LspRequest } from "./LspRequest";
import { Messages } from "./Messages";
import { Publisher } from "./Publisher";
import { GeneratedEdit } from "./Translator";
import { ViewServer } from "./ViewServer";
import { Workspace } from "./Workspace";

const [REQUEST_CANCELLED, REQUEST_FAILED] = [-32800, -32803];
const [CREATED, CHANGED, DELETED]: LSP.FileChangeType[] = [1, 2, 3];
/** A source, a config, or what may be a folder. */
const READ_BY_THE_COMPILER = /\.([mc]?[jt]sx?|jsonc?)$|\/[^./]+$/;

/** A request about a file. */
interface Request {
  readonly method: string;
  readonly fileName: string;
  readonly params: unknown;
  readonly token: CancellationToken;
}

/** The file that a request is about. */
function subjectOf(params: unknown): string | undefined {
  const { textDocument, item, data } = (params ?? {}) as Record<
    string,
    { uri?: string; fileName?: string } | undefined
  >;
  const uri = (textDocument ?? item ?? data)?.uri;
  return uri ? fileNameOf(uri) : data?.fileName;
}

/**
 * One editor's session. The stock server has the user's own text, and every message that needs no overloaded type
 * passes through to it. A second server, which has the views, starts only when a project overloads.
 */
export class Session implements Listener {
  private readonly documents = new Documents();
  private readonly workspace: Workspace;
  private readonly messages: Messages;
  private readonly settings: EditorSettings;
  private readonly stock: CompilerServer;
  private views: ViewServer | undefined;
  /** The editor may be sent nothing until it says that it is ready. */
  private readonly editorIsReady: Promise<void>;
  private markReady!: () => void;
  private configuration: unknown;
  private readonly publisher: Publisher | undefined;

  constructor(
    private readonly editor: Peer,
    private readonly installation: Installation,
    ts: TypeScript7,
    private readonly params: LSP.InitializeParams,
  ) {
    this.editorIsReady = new Promise((resolve) => (this.markReady = resolve));
    this.messages = new Messages(editor);
    this.settings = new EditorSettings(editor, params);
    if (!params.capabilities.textDocument?.diagnostic)
      this.publisher = new Publisher(
        editor,
        this.documents,
        (uri) => this.diagnose(uri),
        (error) => this.messages.log(error),
      );
    const isTrusted = !!(params.initializationOptions as { runExternalCode?: boolean } | null)
      ?.runExternalCode;
    this.workspace = new Workspace(
      ts,
      this.documents,
      (fileNames) => this.noticeOnDisk(fileNames),
      isTrusted,
    );
    this.stock = new CompilerServer(installation, params, {
      request: (...message) => this.editorIsReady.then(() => editor.request(...message)),
      notify: (...message) => void this.editorIsReady.then(() => editor.notify(...message)),
      documents: () => this.documents.open.values(),
      died: (how, isForGood) => this.messages.serverDied(how, isForGood),
    });
  }

  initialize(): Promise<LSP.InitializeResult> {
    return this.stock.initialized;
  }

  async request(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    if (method === "shutdown") return this.shutDown();
    const fileName = subjectOf(params);
    const isOurs =
      method === "textDocument/diagnostic" ||
      Object.hasOwn(FILE_FEATURES, method) ||
      Object.hasOwn(SEARCHES, method);
    if (!isOurs || !fileName) return this.stock.request(method, params, token);
    if (token.isCancellationRequested)
      throw new ResponseError(REQUEST_CANCELLED, "The request was cancelled.");
    try {
      const request = { method, fileName, params, token };
      const preferences = method === "textDocument/diagnostic" && (await this.settings.read());
      const answer = this.attempt(() =>
        preferences ? this.report(request, preferences) : this.answer(request),
      );
      return await (answer ?? this.stock.request(method, params, token));
    } catch (error) {
      throw error instanceof GeneratedEdit ? new ResponseError(REQUEST_FAILED, error.message) : error;
    }
  }

  /** Nothing after a failure, when the stock answer is all that there is. */
  private attempt(answer: () => unknown, triesLeft = 1): unknown {
    try {
      return answer();
    } catch (error) {
      // The compiler's process may have died, so a new one is asked. A second failure is shown to the user.
      this.workspace.reset();
      if (triesLeft) this.messages.log(error);
      else this.messages.failed(error);
      return triesLeft ? this.attempt(answer, triesLeft - 1) : undefined;
    }
  }

  /** Nothing, if the stock answer is the right one. */
  private answer(request: Request): unknown {
    const { method, fileName, params } = request;
    const found = this.workspace.projectOf(fileName);
    const project = found?.views.canOverload ? found : undefined;
    const others = Object.hasOwn(SEARCHES, method) ? this.workspace.projectsAround(fileName) : [];
    if (!project && !others.length) return undefined;
    project?.settle(fileName);
    for (const other of others) other.settle();
    return (FILE_FEATURES[method] ?? SEARCHES[method])(
      this.contextOf(request, project, others),
      params as never,
    );
  }

  private report(
    request: Request,
    preferences: Preferences,
  ): Promise<LSP.FullDocumentDiagnosticReport> | undefined {
    const { method, fileName, params, token } = request;
    const project = preferences.validates && this.workspace.projectOf(fileName);
    if (!project) return undefined;
    let errors: LSP.Diagnostic[] | Promise<LSP.Diagnostic[]>;
    if (project.views.canOverload) {
      errors = errorsOf(project, fileName, this.documents, preferences);
      if (errors.length && !/^en\b/i.test(preferences.locale))
        errors = inUsersLanguage(errors, this.contextOf(request, project, []), params);
    } else {
      errors = this.stock
        .request<LSP.FullDocumentDiagnosticReport>(method, params, token)
        .then(({ items }) => items);
    }
    const warnings = warningsIn(project, fileName);
    return Promise.resolve(errors).then((items) => ({ kind: "full", items: [...items, ...warnings] }));
  }

  private contextOf(
    { method, fileName, token }: Request,
    project: Compilation | undefined,
    others: Compilation[],
  ): LspRequest {
    const views = (this.views ??= this.startViewServer());
    return {
      fileName,
      project,
      documents: this.documents,
      capabilities: this.params.capabilities,
      translator: views.show(project ? [project, ...others] : others),
      askViews: <R>(given: unknown) => views.server.request<R>(method, given, token),
      askStock: <R>(given: unknown) => this.stock.request<R>(method, given, token),
    };
  }

  private startViewServer(): ViewServer {
    const owner = {
      // The stock server alone registers watchers, shows progress and reports on the tsconfig.
      request: async (method: string, params: unknown) =>
        method === "workspace/configuration" ? this.editor.request(method, params) : null,
      notify() {},
      died: (how: string, isForGood: boolean) => this.messages.serverDied(how, isForGood),
    };
    const views = new ViewServer(this.installation, this.params, owner, this.documents);
    if (this.configuration) views.server.notify("workspace/didChangeConfiguration", this.configuration);
    return views;
  }

  notify(method: string, params: unknown): void {
    if (method === "initialized") return this.markReady();
    this.stock.notify(method, params);
    const { documents, workspace } = this;
    const fileName = subjectOf(params)!;
    switch (method) {
      case "textDocument/didOpen":
        documents.add((params as LSP.DidOpenTextDocumentParams).textDocument);
        workspace.opened(fileName);
        return this.publisher?.publishLater();
      case "textDocument/didChange":
        documents.change(params as LSP.DidChangeTextDocumentParams);
        workspace.changed(fileName, "editor");
        return this.publisher?.publishLater();
      case "textDocument/didClose":
        this.publisher?.clear(documents.uriOf(fileName));
        documents.remove((params as LSP.DidCloseTextDocumentParams).textDocument.uri);
        this.views?.forget(fileName);
        workspace.changed(fileName, "editor");
        return this.publisher?.publishLater();
      case "workspace/didChangeWatchedFiles":
        this.views?.server.notify(method, params);
        return this.changedOnDisk(
          (params as LSP.DidChangeWatchedFilesParams).changes.map(({ uri }) => fileNameOf(uri)),
        );
      case "workspace/didChangeConfiguration":
        this.configuration = params;
        this.settings.change(params as LSP.DidChangeConfigurationParams);
        this.publisher?.publishLater();
        return this.views?.server.notify(method, params);
    }
  }

  /** Passes on what our own watcher has seen, as if the editor had reported it. It cannot tell a new file from a changed one. */
  private noticeOnDisk(fileNames: string[]): void {
    const changes = fileNames.flatMap((name) => {
      const uri = this.documents.uriOf(name);
      return existsSync(name)
        ? [
            { uri, type: CREATED },
            { uri, type: CHANGED },
          ]
        : [{ uri, type: DELETED }];
    });
    this.notify("workspace/didChangeWatchedFiles", { changes });
  }

  private changedOnDisk(fileNames: string[]): void {
    for (const fileName of fileNames.filter((name) => READ_BY_THE_COMPILER.test(name))) {
      this.workspace.changed(fileName, "disk");
      this.views?.forget(fileName);
    }
    if (this.params.capabilities.workspace?.diagnostics?.refreshSupport)
      this.editor
        .request("workspace/diagnostic/refresh", undefined)
        .catch((error: unknown) => this.messages.log(error));
    this.publisher?.publishLater();
  }

  private async diagnose(uri: string): Promise<LSP.Diagnostic[]> {
    const report = await this.request(
      "textDocument/diagnostic",
      { textDocument: { uri } },
      CancellationToken.None,
    );
    return (report as LSP.FullDocumentDiagnosticReport).items;
  }

  private async shutDown(): Promise<null> {
    this.publisher?.stop();
    this.workspace.reset();
    await Promise.all([this.stock.stop(), this.views?.server.stop()]);
    return null;
  }
}
