import type TS from "typescript";
import { needsSemicolon, type Spliced } from "../../../compiler";
import { type Ejection, isAssignment, type Rewrite } from "../Rewrite";
import { writeAssignment, type Written } from "./assignment";
import { CallWriter } from "./CallWriter";
import { applyEdits, type Edit } from "./edits";
import { ImportWriter } from "./ImportWriter";
import { Names } from "./Names";
import { writeCheck } from "./operand-check";
import { callNeedsGroup, statementAtRisk, takesAnyOperator } from "./positions";

/** A file's text, with each site written in the way that is being tried. Its spans are those of rewrites and operands. */
export function writeFile(ejection: Ejection): Spliced {
  const { source, rewrites } = ejection;
  if (!rewrites.length && !ejection.checks.length && !ejection.namesKey) return applyEdits(source.text, []);
  const names = new Names(source);
  const imports = new ImportWriter(ejection, names);
  const calls = new CallWriter(source, imports);
  const edits: Edit[] = [];
  const operands = new Set(rewrites.flatMap(({ site }) => site.operands.map(({ node }) => node)));
  const atRisk = new Set<TS.Node>();

  for (const rewrite of rewrites) {
    const { site, node } = rewrite;
    const { parts, isClosed, declaration } = isAssignment(site)
      ? writeAssignment(calls, names, rewrite)
      : writeExpression(calls, rewrite, operands.has(node));
    calls.written.set(node, isClosed);
    // a++⏎[b]  →  a = a.next();⏎[b]
    const end = site.notation === "postfix" && needsSemicolon(source.text, site.end) ? ";" : "";
    edits.push({ ...source.spanOf(node), rank: 3, parts: [{ label: rewrite, chunk: parts }, end] });
    if (declaration) edits.push(declaration);

    // (a + b).x  →  a.plus(b).x
    const group = source.parentOf(node);
    if (isClosed && source.isPlainGroup(group) && !callNeedsGroup(source, group))
      edits.push({ ...source.spanOf(group), rank: 2, parts: [source.spanOf(node)] });
    const statement = statementAtRisk(source, node);
    if (statement) atRisk.add(statement);
  }
  for (const check of ejection.checks) edits.push(...writeCheck(source, check, names, imports));
  const needs = rewrites.flatMap(({ way }) => (way.needs ? [way.needs] : []));
  edits.push(...imports.edits(needs.flat(), ejection.namesKey || needs.length > 0));

  // A statement that follows one with no semicolon gets one, if it has come to start with a bracket.
  const around = (before: (statement: TS.Node) => string): Spliced =>
    applyEdits(source.text, [
      ...edits,
      ...[...atRisk].map((each) => {
        const span = source.spanOf(each);
        return { ...span, rank: 0, parts: [before(each), { label: each, chunk: span }] };
      }),
    ]);
  const plain = around(() => "");
  return around((each) => (/[([`]/.test(plain.text[plain.spans.get(each)!.start]) ? ";" : ""));
}

// a + b  →  a.plus(b), and !(a == b)  →  !(a != null && a.eq(b))
function writeExpression(calls: CallWriter, rewrite: Rewrite, isOperand: boolean): Written {
  const { site, node, way } = rewrite;
  const sides = site.operands.map((operand) => calls.sideOf(operand));
  const parts = calls.call(rewrite, sides, calls.gapsOf(rewrite));
  if (way.isLoose && !isOperand && !takesAnyOperator(calls.source, node))
    return { parts: ["(", ...parts, ")"], isClosed: true };
  return { parts, isClosed: !way.before && !way.after };
}
