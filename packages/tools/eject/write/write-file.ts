import type TS from "typescript";
import { needsSemicolon } from "../../../compiler";
import { type FilePlan, isAssignment, type Rewrite } from "../Rewrite";
import { writeAssignment, type Written } from "./assignment";
import { Calls } from "./Calls";
import { applyEdits, type Edit, type Output } from "./edits";
import { Imports } from "./Imports";
import { Names } from "./Names";
import { callNeedsGroup, statementAtRisk, takesAnyOperator } from "./positions";

/** A file's text, with each site written in the way that is being tried. Its spans are those of rewrites and operands. */
export function writeFile(plan: FilePlan): Output {
  const { source, rewrites } = plan;
  if (!rewrites.length && !plan.namesKey) return applyEdits(source.text, []);
  const names = new Names(source);
  const imports = new Imports(plan, names);
  const calls = new Calls(source, imports);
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
    edits.push({ ...source.spanOf(node), rank: 3, parts: [{ id: rewrite, parts }, end] });
    if (declaration) edits.push(declaration);

    // (a + b).x  →  a.plus(b).x
    const group = source.parentOf(node);
    if (isClosed && source.isPlainGroup(group) && !callNeedsGroup(source, group))
      edits.push({ ...source.spanOf(group), rank: 2, parts: [source.spanOf(node)] });
    const statement = statementAtRisk(source, node);
    if (statement) atRisk.add(statement);
  }
  for (const span of [...atRisk].map((each) => source.spanOf(each)))
    edits.push({ ...span, rank: 0, parts: [span], mayJoinLines: true });

  const needs = rewrites.flatMap(({ way }) => (way.needs ? [way.needs] : []));
  edits.push(...imports.edits(needs.flat(), plan.namesKey || needs.length > 0));
  return applyEdits(source.text, edits);
}

// a + b  →  a.plus(b), and !(a == b)  →  !(a != null && a.eq(b))
function writeExpression(calls: Calls, rewrite: Rewrite, isOperand: boolean): Written {
  const { site, node, way } = rewrite;
  const sides = site.operands.map((operand) => calls.sideOf(operand));
  const parts = calls.call(rewrite, sides, calls.gapsOf(rewrite));
  if (way.isLoose && !isOperand && !takesAnyOperator(calls.source, node))
    return { parts: ["(", ...parts, ")"], isClosed: true };
  return { parts, isClosed: !way.before && !way.after };
}
