import type TS from "typescript";
import { isLiteral, walk } from "./nodes";

type K = typeof TS.SyntaxKind;

/** A comment may stand between any two of its words. */
const CONST_ENUM = /\bconst\s*(\/[/*]|enum\s*[^\s{/]*\s*[{/])/;

export function mayHoldConstEnum(text: string): boolean {
  return text.includes("enum") && CONST_ENUM.test(text);
}

/** Whether a file has a member of an enum that is more than a literal, and so may name an import. */
export function computesEnumMember(K: K, file: TS.SourceFile): boolean {
  let computes = false;
  if (/\benum\s*(\/[/*]|[^\s{/]+\s*[{/])/.test(file.text)) {
    walk(file, (node) => {
      const value = node.kind === K.EnumMember ? (node as TS.EnumMember).initializer : undefined;
      computes ||= !!value && !isLiteral(K, value);
    });
  }
  return computes;
}
