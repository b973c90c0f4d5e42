// What is assigned to by `a += b` and `a++`.
import type TS from "typescript";
import { isConstant, isMember } from "../../../syntax";
import type { Site } from "../../../types";
import { isAssignment } from "../Rewrite";
import type { Effects } from "./Effects";
import type { Types } from "./Types";

type Node = TS.Node;

/** The parts of a target that cannot be written twice: the `rows[i++]` of `rows[i++].due`. */
export function partsToSave(types: Types, effects: Effects, site: Site<Node>): Node[] {
  if (!isAssignment(site)) return [];
  const target = types.source.bare(site.operands[0].node);
  if (!isMember(types.source.K, target)) return [];
  const holder = target.expression;
  const key = (target as Partial<TS.ElementAccessExpression>).argumentExpression;
  // The key may assign the variable that the object came from.
  if (key && !effects.isRepeatable(key)) return effects.isFixed(holder) ? [key] : [holder, key];
  return effects.isRepeatable(holder) ? [] : [holder];
}

/** Whether an assignment would be refused, so that only an in-place method lets `a += b` through. */
export function isReadOnly(types: Types, site: Site<Node>): boolean {
  const { source, program } = types;
  const { K } = source;
  const target = source.bare(site.operands[0].node);
  const declarations = types.declarationsOf(target);
  const has = (wanted: TS.SyntaxKind): boolean => declarations.some(({ kind }) => kind === wanted);
  if (has(K.GetAccessor) && !has(K.SetAccessor)) return true;
  if (declarations.some((each) => isConstant(program.queries.ts, each))) return true;
  const holders = isMember(K, target) ? types.declarationsOf(source.bare(target.expression)) : [];
  if (holders.some(({ kind }) => kind === K.SourceFile)) return true;
  const inView = types.inView(target);
  const [symbol] = inView ? program.queries.symbolsAt([inView]) : [];
  if (symbol && symbol.flags & program.queries.ts.SymbolFlags.Alias) return true;
  // In `a["b"]`, it is the key that is refused.
  const key = (target as Partial<TS.ElementAccessExpression>).argumentExpression;
  return types.refusals.some((end) => end === target.end || end === key?.end);
}
