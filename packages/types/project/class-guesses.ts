// What the types of a file suggest to fusion.
import type TS from "typescript";
import { memoise, type Span } from "../../compiler";
import type { Guesses, Linker, TypeGuess } from "../../fusion";
import { isFunction, isGenerated, isMember, nameOf, walk } from "../../syntax";
import type { CheckedProgram } from "../checker/checker";
import { callsMethod } from "../view/plan/plan";
import type { Member } from "../view/questions";
import type { View } from "./view-files";

type Node = TS.Node;
type K = typeof TS.SyntaxKind;

export interface Guessed {
  readonly guesses: Guesses;
  /** Differs whenever an answer may, for the same text. */
  readonly key: string;
}

/** The checker types each link of a chain from its start, so a larger expression is not asked about. */
const MOST_VALUES = 300;

const keyOf = ({ start, end }: Span): string => `${start} ${end}`;

export const NO_GUESSES: Guessed = { guesses: () => undefined, key: "" };

/** Only the expressions that hold an overloaded operator are looked at. */
export function guessTypes(view: View, program: CheckedProgram, linker: Linker): Guessed {
  const sites = view.sites.filter((site) => callsMethod(view.planOf(site)));
  if (!sites.length) return NO_GUESSES;
  const K = program.queries.ts.SyntaxKind;
  const root = program.root(view.fileName) as TS.SourceFile;
  const located = view.locate(
    sites.flatMap(({ operands }) => operands),
    root,
  );

  const nodes = new Map<string, Node>();
  for (const [operand, node] of located) nodes.set(keyOf(operand), node).set(keyOf(operand.inner), node);
  for (const node of valuesAround(K, located.values())) {
    const span = view.rendering.map.spanToSource({ start: node.getStart(root), end: node.end });
    if (span && !nodes.has(keyOf(span))) nodes.set(keyOf(span), node);
  }
  const types = program.checker.typesAt([...nodes.values()]);
  const guessOnce = memoise((type: TS.Type) => guessOf(program, type, linker));
  const guesses = new Map([...nodes.keys()].map((key, index) => [key, guessOnce(types[index])]));

  const described = [...guesses.values()].map((each) => (each?.is === "instance" ? each.type.stamp : each));
  return { guesses: (span) => guesses.get(keyOf(span)), key: JSON.stringify([described, linker.key]) };
}

/** The values in the formulas that these nodes are part of: operands, arguments, objects of members, and results. */
function valuesAround(K: K, operands: Iterable<Node>): Node[] {
  const links = [
    K.BinaryExpression,
    K.PrefixUnaryExpression,
    K.ParenthesizedExpression,
    K.NonNullExpression,
    K.AsExpression,
    K.CallExpression,
    K.PropertyAccessExpression,
    K.ElementAccessExpression,
  ];
  const leaves = [K.Identifier, K.ThisKeyword, K.NewExpression, K.ConditionalExpression];
  const [passed, tops] = [new Set<Node>(), [] as Node[]];
  for (let node of operands) {
    for (; !passed.has(node); node = node.parent) {
      passed.add(node);
      if (links.includes(node.parent.kind)) continue;
      tops.push(node);
      break;
    }
  }

  return tops.flatMap((top) => {
    const values = [top];
    walk(top, (node) => {
      const { name, expression } = node.parent as Partial<TS.PropertyAccessExpression>;
      const isCallee = node.parent.kind === K.CallExpression && node === expression;
      const isValue = node !== name && !isCallee && !(isMember(K, node) && isGenerated(K, node));
      if (isValue && (links.includes(node.kind) || leaves.includes(node.kind))) values.push(node);
      return links.includes(node.kind) && !isFunction(K, node);
    });
    return values.length > MOST_VALUES ? [] : values;
  });
}

function guessOf(program: CheckedProgram, type: TS.Type, linker: Linker): TypeGuess | undefined {
  const members = program.checker.members(type).filter(({ category }) => category !== "nullish");
  if (members.length && members.every(({ category }) => category === "number")) return { is: "number" };
  if (!members.some(({ methods }) => methods.size)) return undefined;
  const [only, ...others] = new Set(members.map((member) => classOf(program, member)));
  const name = only && !others.length && nameOf(program.queries.ts.SyntaxKind, only);
  if (name) return linker.guess(only.getSourceFile().fileName, name);
  return { is: "overloading", why: `the type ${program.checker.print(type)} is not one class` };
}

/** The declaration of a type's class. `Readonly<Vec>` and the like lead to it through their methods. */
function classOf({ queries }: CheckedProgram, { type, methods }: Member<TS.Type>): Node | undefined {
  if (!methods.size) return undefined;
  const [method] = methods.values();
  const own = queries.declarationsOf(queries.checker.getApparentType(type).getSymbol());
  const holders = queries.declarationsOf(method.declared?.getSymbol()).map(({ parent }) => parent);
  return [...own, ...holders].find(({ kind }) => kind === queries.ts.SyntaxKind.ClassDeclaration);
}
