// [Symbol.add](v: Vec) { … }  →  [Symbol.add](v: Vec) { if (!(v instanceof Vec)) return NotImplemented; … }
import type TS from "typescript";
import type { Accepted, OperandCheck } from "../../../compiler";
import { countDirectives } from "../../../syntax";
import { EjectedSource } from "../EjectedSource";
import type { Edit } from "./edits";
import { punctuationOf } from "./header";
import { ImportWriter } from "./ImportWriter";
import { Names } from "./Names";

/** None, for a method that makes the same tests itself. */
export function writeCheck(
  source: EjectedSource,
  { method, operand, accepted }: OperandCheck<TS.Node>,
  names: Names,
  imports: ImportWriter,
): Edit[] {
  const body = (method.node as TS.FunctionLikeDeclaration).body!;
  const name = operand.name ?? names.fresh("operand");
  const { quote, end } = punctuationOf(source, undefined);
  const tests = accepted.map((each) => testOf(each, name, quote));
  const written = source.textOf(body).replaceAll("!==", "===");
  if (
    written.includes("NotImplemented") &&
    tests.every((test) => written.includes(test.replaceAll("!==", "===")))
  )
    return [];

  const pattern = operand.name ? undefined : source.spanOf(operand.node);
  const lines = [
    `if (!(${tests.join(" || ")})) return ${imports.nameOf("NotImplemented")}`,
    ...(pattern ? [`let ${source.textOf(operand.node)} = ${name}`] : []),
  ];
  const edits: Edit[] = pattern ? [{ ...pattern, rank: 0, parts: [name] }] : [];
  const span = source.spanOf(body);
  if (body.kind !== source.K.Block)
    return [...edits, { ...span, rank: 0, parts: [`{ ${lines.join("; ")}; return `, span, "; }"] }];

  // A directive has to stay first.
  const { statements } = body as TS.Block;
  const first = statements[countDirectives(source.K, statements)];
  if (!first)
    return [...edits, { start: span.end - 1, end: span.end, rank: 0, parts: [`; ${lines.join("; ")}; }`] }];
  const before = first.pos;
  const isOnOwnLine = /[\r\n]/.test(source.text.slice(before, source.spanOf(first).start));
  const gap = isOnOwnLine ? source.lineBreak + source.indentAt(source.spanOf(first).start) : " ";
  const closing = isOnOwnLine && /^[\w$]/.test(source.textOf(first)) ? end : ";";
  const last = { start: before - 1, end: before };
  return [...edits, { ...last, rank: 0, parts: [last, ...lines.map((line) => gap + line + closing)] }];
}

function testOf(accepted: Accepted, name: string, quote: string): string {
  switch (accepted.is) {
    case "typeof":
      return `typeof ${name} === ${quote}${accepted.type}${quote}`;
    case "literal":
      return `${name} === ${JSON.stringify(accepted.value)}`;
    case "array":
      return `Array.isArray(${name})`;
    case "shape":
      return accepted.names.map((each) => `Object(${name}).${each} !== undefined`).join(" && ");
    case "class":
      return `${name} instanceof ${accepted.path}`;
  }
}
