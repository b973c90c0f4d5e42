import { fileURLToPath, pathToFileURL } from "node:url";
import type { DidChangeTextDocumentParams, Range, TextDocumentItem } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../../compiler";
import { readTextIfAny, withSlashes } from "../../../system";

/** The name that the compiler has for a file. A document that is no file keeps its URI. */
export function fileNameOf(uri: string): string {
  return uri.startsWith("file:") ? withSlashes(fileURLToPath(uri)) : uri;
}

/** A text, and the way between its offsets and the protocol's positions. */
export function documentOf(text: string): TextDocument {
  return TextDocument.create("", "", 0, text);
}

export function spanIn(document: TextDocument, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** The documents that are open in the editor, by file name. */
export class Documents {
  readonly open = new Map<string, TextDocumentItem>();

  add(document: TextDocumentItem): void {
    this.open.set(fileNameOf(document.uri), document);
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.open.get(fileNameOf(uri));
    if (!document) throw new Error(`${uri} was changed, but it is not open.`);
    const text = TextDocument.update(documentOf(document.text), contentChanges, version).getText();
    this.add({ ...document, version, text });
  }

  remove(uri: string): void {
    this.open.delete(fileNameOf(uri));
  }

  /** The editor's own spelling, for an open file. */
  uriOf(fileName: string): string {
    return this.open.get(fileName)?.uri ?? pathToFileURL(fileName).href;
  }

  /** The user's text of a file, open or not. */
  textOf(fileName: string): TextDocument {
    return documentOf(this.open.get(fileName)?.text ?? readTextIfAny(fileName) ?? "");
  }
}
