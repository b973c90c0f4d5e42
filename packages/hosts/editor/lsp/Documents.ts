import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { DidChangeTextDocumentParams, TextDocumentItem } from "vscode-languageserver-protocol";
import { withSlashes } from "../../../system";
import { type Encoding, Lines } from "./Lines";

/** The name that the compiler has for a file. A document that is no file keeps its URI. */
export function fileNameOf(uri: string): string {
  return uri.startsWith("file:") ? withSlashes(fileURLToPath(uri)) : uri;
}

/** Nothing, for a file that is not there. */
export function textOnDisk(fileName: string): string | undefined {
  try {
    return readFileSync(fileName, "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

/** The documents that are open in the editor, by file name. */
export class Documents {
  encoding: Encoding = "utf-16";
  readonly open = new Map<string, TextDocumentItem>();

  add(document: TextDocumentItem): void {
    this.open.set(fileNameOf(document.uri), document);
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.open.get(fileNameOf(uri));
    if (!document) throw new Error(`${uri} was changed, but it is not open.`);
    let { text } = document;
    for (const change of contentChanges) {
      const { start, end } =
        "range" in change ? this.lines(text).spanOf(change.range) : { start: 0, end: text.length };
      text = text.slice(0, start) + change.text + text.slice(end);
    }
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
  linesOf(fileName: string): Lines {
    return this.lines(this.open.get(fileName)?.text ?? textOnDisk(fileName) ?? "");
  }

  lines(text: string): Lines {
    return new Lines(text, this.encoding);
  }
}
