// Writes `a += b`, `++a` and `a++`, where the result is stored.
import type TS from "typescript";
import type { Part } from "../../../compiler";
import type { EjectedSource } from "../EjectedSource";
import type { Rewrite } from "../Rewrite";
import type { CallWriter } from "./CallWriter";
import type { Edit } from "./edits";
import type { Names } from "./Names";
import { isDiscarded, siblingsOf, suspends } from "./positions";
import { Target } from "./Target";

type Node = TS.Node;

export interface Written {
  readonly parts: readonly Part[];
  /** Whether `.name` can follow it. */
  readonly isClosed: boolean;
  /** What declares its variables. */
  readonly declaration?: Edit;
}

export function writeAssignment(calls: CallWriter, names: Names, rewrite: Rewrite): Written {
  const { source } = calls;
  const { site, node } = rewrite;
  const [, right] = site.operands;
  const target = new Target(calls, names, rewrite);
  const gaps = calls.gapsOf(rewrite);
  const equals = right ? `${gaps[0]}=${gaps[1]}` : ` = ${gaps[0].trimStart()}`;
  const isUnused = isDiscarded(source, node);
  const assign = (old?: string): Part[] => {
    const value = calls.call(rewrite, [target.side(old), ...(right ? [calls.sideOf(right)] : [])]);
    return rewrite.isReadOnly ? storeIfAllowed(target, value, isUnused) : [target.written + equals, ...value];
  };
  const parent = source.parentOf(node);
  const grouped = (parts: Part[]): Written =>
    parent.kind === source.K.ParenthesizedExpression
      ? { parts, isClosed: false }
      : { parts: ["(", ...parts, ")"], isClosed: true };

  // f(x++)  →  f(((values) => (x = values[1], values[0]))(increment.postfix(x)))
  if (rewrite.way.givesBoth) {
    const values = names.fresh("values");
    const body = [`${target.written}${equals}${values}[1], ${values}[0]`];
    return { parts: target.inFunction(body, [values, calls.call(rewrite, [target.side()])]), isClosed: true };
  }

  // f(x++)  →  f(((old) => (x = old.next(), old))(x))
  if (site.notation === "postfix" && !isUnused) {
    const old = names.fresh("old");
    return { parts: target.inFunction([...assign(old), `, ${old}`], [old, [target.read]]), isClosed: true };
  }

  // x += b  →  x = x.plus(b), and f(++x)  →  f((x = x.next()))
  if (!target.variables.length)
    return right || isUnused ? { parts: assign(), isClosed: false } : grouped(assign());

  // rows[i++].due -= fee;  →  const row = rows[i++]; row.due = row.due.minus(fee);
  if (parent.kind === source.K.ExpressionStatement) {
    const declaration = putBefore(source, parent, ["const ", ...target.assignments]);
    return { parts: assign(), isClosed: false, declaration };
  }

  // f(rows[i++].due -= fee)  →  f(((row) => (row.due = row.due.minus(fee)))(rows[i++]))
  if (!right || !suspends(source, right.node)) return { parts: target.inFunction(assign()), isClosed: true };

  // f(rows[i++].due -= await fee)  →  let row; f((row = rows[i++], row.due = row.due.minus(await fee)))
  const list = target.variables.map(({ name }) => name).join(", ");
  const declaration = declareAround(source, node, `let ${list}`);
  return { ...grouped([...target.assignments, ", ", ...assign()]), declaration };
}

/** mesh.at += v  →  Reflect.set(mesh, "at", add.assign(mesh.at, v)), which a setter sees and a refusal does not stop */
function storeIfAllowed({ member, read }: Target, value: readonly Part[], isUnused: boolean): Part[] {
  if (!member) return [...value];
  // A private field is read-only to the checker alone.
  if (member.key.startsWith('"#')) return [`(${read} as unknown) = `, ...value];
  const [holder, key] = [member.holder.replace(/^super$/, "this"), member.key];
  if (isUnused) return [`Reflect.set(${holder}, ${key}, `, ...value, ")"];
  return ["((o, k, v) => (Reflect.set(o, k, v), v))", `(${holder}, ${key}, `, ...value, ")"];
}

function putBefore(source: EjectedSource, statement: Node, declaration: Part[]): Edit {
  const span = source.spanOf(statement);
  const indent = source.indentAt(span.start);
  // if (c) statement  →  if (c) { declaration; statement }
  if (!siblingsOf(source, statement))
    return { ...span, rank: 1, parts: ["{ ", ...declaration, "; ", span, " }"] };
  const startsLine = /(^|[\r\n])$/.test(source.text.slice(0, span.start - indent.length).slice(-1));
  const omitsSemicolon = /^[\w+-][^]*[^;}]$/.test(source.textOf(statement));
  const end = startsLine ? `${omitsSemicolon ? "" : ";"}${source.lineBreak}${indent}` : "; ";
  return { ...span, rank: 1, parts: [...declaration, end, span] };
}

/** Declares variables in the function that a node is in, so that each call of it has its own. */
function declareAround(source: EjectedSource, node: Node, declaration: string): Edit {
  if (siblingsOf(source, node)) return putBefore(source, node, [declaration]);
  const parent = source.parentOf(node);
  if (parent.kind !== source.K.ArrowFunction) return declareAround(source, parent, declaration);
  // async () => body  →  async () => { declaration; return body; }
  const span = source.spanOf(node);
  return { ...span, rank: 1, parts: [`{ ${declaration}; return `, span, "; }"] };
}
