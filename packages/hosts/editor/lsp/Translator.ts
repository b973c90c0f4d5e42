import type { Position, Range, TextEdit } from "vscode-languageserver-protocol";
import { HELPER_FILE } from "../../../types";
import { type Documents, fileNameOf } from "./Documents";
import type { ServedView } from "./ServedView";

type Fields = Record<string, unknown>;

const isPosition = (value: object): value is Position => "line" in value && "character" in value;
const isRange = (value: object): value is Range =>
  "start" in value && "end" in value && typeof value.start === "object";
const isEdit = (value: unknown): value is TextEdit =>
  typeof value === "object" && !!value && "newText" in value && "range" in value;

/** Thrown for an edit that cannot be made to the user's text. A part of a change is worse than none. */
export class GeneratedEdit extends Error {
  constructor() {
    super("symops: this change reaches into an overloaded operator, and has to be made by hand.");
  }
}

/** The file that the ranges in an object are in, if it names one. */
function fileNamedBy({ uri, targetUri, textDocument }: Fields): string | undefined {
  const named = uri ?? targetUri ?? (textDocument as Fields | undefined)?.uri;
  return typeof named === "string" ? fileNameOf(named) : undefined;
}

/** Carries the positions in a request to the views, and those in its answer back. */
export class Translator {
  constructor(
    private readonly served: ReadonlyMap<string, ServedView>,
    private readonly documents: Documents,
  ) {}

  servedViewOf(fileName: string): ServedView | undefined {
    return this.served.get(fileName);
  }

  toView<P>(params: P, fileName: string): P {
    if (typeof params !== "object" || !params) return params;
    if (Array.isArray(params)) return params.map((each: unknown) => this.toView(each, fileName)) as P;
    const served = this.served.get(fileName);
    if (isPosition(params)) return (served?.cursorToView(params) ?? params) as P;
    if (isRange(params)) return (served?.rangeToView(params) ?? params) as P;
    const file = fileNamedBy(params as Fields) ?? fileName;
    const entries = Object.entries(params).map(([key, value]) => [
      key,
      key === "data" ? value : this.toView(value, file),
    ]);
    return Object.fromEntries(entries) as P;
  }

  /**
   * A range is in the file that the nearest object around it names, or else in `fileName`. An object that is about
   * generated text is left out, as is the copy of an assignment's target.
   */
  toSource<A>(answer: A, fileName: string): A | undefined {
    if (typeof answer !== "object" || !answer) return answer;
    const served = this.served.get(fileName);
    if (Array.isArray(answer)) return this.listToSource(answer, fileName) as A;
    if (isPosition(answer)) return (served?.positionToSource(answer) ?? answer) as A;
    if (isRange(answer)) return (served ? served.rangeToSource(answer) : answer) as A;

    const file = fileNamedBy(answer as Fields) ?? fileName;
    if (file === HELPER_FILE) return undefined;
    const mapped: Fields = {};
    for (const [key, value] of Object.entries(answer) as [string, unknown][]) {
      mapped[key] = this.fieldToSource(
        answer as Fields,
        key,
        key === "originSelectionRange" ? fileName : file,
      );
      if (mapped[key] === undefined && typeof value === "object" && value && isRange(value)) return undefined;
    }
    return mapped as A;
  }

  private fieldToSource(owner: Fields, key: string, fileName: string): unknown {
    const value = owner[key];
    if (key === "data" || !value) return value;
    if (key === "targetRange" || (key === "range" && owner.selectionRange))
      return this.served.get(fileName)?.frameToSource(value as Range) ?? value;
    if (key === "changes")
      return Object.fromEntries(
        Object.entries(value).map(([uri, edits]) => [uri, this.toSource(edits, fileNameOf(uri))]),
      );
    // The server with the views counts versions of its own.
    if (key === "textDocument" && "edits" in owner)
      return { ...value, version: this.documents.open.get(fileName)?.version ?? null };
    // An incoming call's ranges are in the caller's file.
    if (key === "fromRanges" && owner.from) return this.toSource(value, fileNamedBy(owner.from as Fields)!);
    return this.toSource(value, fileName);
  }

  private listToSource(list: unknown[], fileName: string): unknown[] {
    if (isEdit(list[0])) {
      const edits =
        fileName === HELPER_FILE
          ? undefined
          : this.served.has(fileName)
            ? this.served.get(fileName)!.editsToSource(list as TextEdit[])
            : list;
      if (!edits) throw new GeneratedEdit();
      return edits;
    }
    const seen = new Set<string>();
    return list.flatMap((each) => {
      const mapped = this.toSource(each, fileName);
      const { uri, range } = (mapped ?? {}) as Fields;
      const place = range && !("message" in (mapped as Fields)) && JSON.stringify([uri, range]);
      if (mapped === undefined || (place && seen.has(place as string))) return [];
      seen.add(place as string);
      return [mapped];
    });
  }
}
