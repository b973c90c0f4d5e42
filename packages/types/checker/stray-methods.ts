import type TS from "typescript";
import { keyNames } from "../../compiler";
import { keyTexts } from "../../runtime";
import { isMember, nameOf, unwrap } from "../../syntax";
import type { Stray } from "../view/questions";
import { ownersOf } from "./lineage";
import type { MembersOf } from "./members";
import type { Queries } from "./Queries";

type Node = TS.Node;

const KEYS_BY_TEXT = new Map(Object.entries(keyTexts).map(([name, text]) => [text, name]));

/** The operator methods that a type seems meant to have, and that the checker does not see on it. */
export function strayMethods(queries: Queries, members: MembersOf, type: TS.Type): Map<string, Stray> {
  const { checker, ts } = queries;
  const K = ts.SyntaxKind;
  const found = new Map<string, Stray>();

  const awaited = checker.getAwaitedType(type);
  for (const { methods } of awaited && awaited !== type ? members(awaited) : []) {
    for (const key of methods.keys()) found.set(key, "promised");
  }

  for (const member of declaredMembers(queries, checker.getApparentType(type))) {
    const { name, modifiers } = member as TS.MethodDeclaration;
    if (name?.kind !== K.ComputedPropertyName) continue;
    const key = keyOf(queries, name.expression);
    if (!key) continue;
    if (modifiers?.some(({ kind }) => kind === K.StaticKeyword)) found.set(key, "static");
    else if (!members(type).some(({ methods }) => methods.has(key))) found.set(key, "unseenKey");
  }
  return found;
}

/** The members that a class and its base classes, an interface or an object literal are written with. */
function declaredMembers(queries: Queries, type: TS.Type): Node[] {
  return ownersOf(queries, type).flatMap((owner) => {
    const { members, properties } = owner as Partial<Record<"members" | "properties", readonly Node[]>>;
    return members ?? properties ?? [];
  });
}

/** The key that `Symbol.add`, `Symbol.for("+")` or a constant that holds one of those stands for. */
function keyOf(queries: Queries, given: Node, isFollowed = false): string | undefined {
  const K = queries.ts.SyntaxKind;
  const node = unwrap(K, given);
  const onSymbol = (member: Node): string | undefined =>
    isMember(K, member) && nameOf(K, member.expression) === "Symbol" ? nameOf(K, member) : undefined;
  const known = (name: string | undefined): string | undefined =>
    keyNames.has(name ?? "") ? name : undefined;

  if (onSymbol(node)) return known(onSymbol(node));
  if (node.kind === K.CallExpression) {
    const { expression, arguments: operands } = node as TS.CallExpression;
    const isRegistered = onSymbol(expression) === "for" && operands[0]?.kind === K.StringLiteral;
    return isRegistered ? KEYS_BY_TEXT.get((operands[0] as TS.StringLiteral).text) : undefined;
  }
  const [declaration] = isFollowed ? [] : queries.declarationsOf(queries.symbolAt(node));
  if (declaration?.kind === K.BindingElement) {
    // const { add: plus } = Symbol
    const { propertyName, name, parent } = declaration as TS.BindingElement;
    const source = parent.parent.initializer;
    return source && nameOf(K, source) === "Symbol" ? known(nameOf(K, propertyName ?? name)) : undefined;
  }
  const initializer = (declaration as TS.VariableDeclaration | undefined)?.initializer;
  return initializer && keyOf(queries, initializer, true);
}
