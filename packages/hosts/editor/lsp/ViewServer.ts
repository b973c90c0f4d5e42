import { extname } from "node:path";
import type { InitializeParams, TextDocumentItem } from "vscode-languageserver-protocol";
import type { Compilation, Installation } from "../../../types";
import { Rewritten } from "../Rewritten";
import { CompilerServer, type Owner } from "./CompilerServer";
import type { Documents } from "./Documents";
import { ServedView } from "./ServedView";
import { Translator } from "./Translator";

function languageOf(fileName: string): string {
  const extension = extname(fileName);
  return (extension.includes("t") ? "typescript" : "javascript") + (extension.endsWith("x") ? "react" : "");
}

/** A second server of the compiler's, which has each file's view open under the file's own URI. */
export class ViewServer {
  readonly server: CompilerServer;
  private readonly open = new Map<string, TextDocumentItem>();
  private readonly served = new Map<string, ServedView>();

  constructor(
    installation: Installation,
    params: InitializeParams,
    owner: Omit<Owner, "documents">,
    private readonly documents: Documents,
  ) {
    this.server = new CompilerServer(installation, params, { ...owner, documents: () => this.open.values() });
  }

  /**
   * Brings the server up to date with these projects' views and the open documents. Where two projects have a file,
   * the first counts. The translator holds for a request that is sent at once, whatever changes before its answer.
   */
  show(projects: readonly Compilation[]): Translator {
    const { documents, served } = this;
    const views = new Map(
      projects.toReversed().flatMap((project) => project.views.all().map((view) => [view.fileName, view])),
    );
    for (const [fileName, view] of views) {
      const rewritten = Rewritten.of(view);
      if (!rewritten) served.delete(fileName);
      else if (served.get(fileName)?.rewritten.map !== rewritten.map)
        served.set(fileName, new ServedView(rewritten));
    }

    const texts = new Map([...documents.open].map(([fileName, { text }]) => [fileName, text]));
    for (const [fileName, each] of served) {
      if ((texts.get(fileName) ?? each.source.getText()) === each.source.getText() || views.has(fileName))
        texts.set(fileName, each.lines.getText());
      else served.delete(fileName);
    }
    for (const fileName of this.open.keys()) if (!texts.has(fileName)) this.close(fileName);
    // Opening a file makes the server build its program, which costs little only while no text has changed.
    for (const [fileName, text] of texts)
      if (!this.open.has(fileName)) this.add(fileName, served.get(fileName)?.source.getText() ?? text);
    for (const [fileName, text] of texts) this.change(fileName, text);
    return new Translator(new Map(served), documents);
  }

  /** For a file whose text has gone back to the disk's, or has changed there. */
  forget(fileName: string): void {
    this.served.delete(fileName);
  }

  private add(fileName: string, text: string): void {
    const languageId = this.documents.open.get(fileName)?.languageId ?? languageOf(fileName);
    const textDocument = { uri: this.documents.uriOf(fileName), languageId, version: 0, text };
    this.open.set(fileName, textDocument);
    this.server.notify("textDocument/didOpen", { textDocument });
  }

  private change(fileName: string, text: string): void {
    const document = this.open.get(fileName)!;
    if (document.text === text) return;
    const [uri, version] = [document.uri, document.version + 1];
    this.open.set(fileName, { ...document, version, text });
    this.server.notify("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [{ text }],
    });
  }

  private close(fileName: string): void {
    this.server.notify("textDocument/didClose", { textDocument: { uri: this.open.get(fileName)!.uri } });
    this.open.delete(fileName);
  }
}
