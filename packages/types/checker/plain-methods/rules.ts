// Reads the program's calls of `adapt` and `defineOperator`. What cannot be read gives a rule that may apply to anything.
import type TS from "typescript";
import { binaryOperators, compoundOperators, unaryOperators } from "../../../compiler";
import { DEFINING_MODULES, keyTexts } from "../../../runtime";
import { nameOf } from "../../../syntax";
import type { Queries } from "../Queries";
import { instanceTypeOf } from "./classes";
import { withoutCasts } from "./operand-checks";

type Node = TS.Node;

/** A primitive's `typeof`, or the type of a class's instances. Nothing, if it may be any. */
export type RuleOperand = string | TS.Type | undefined;

/** One pairing that a call defines. */
export interface Rule {
  readonly call: TS.CallExpression;
  readonly key: string;
  readonly owner: RuleOperand;
  readonly operand: RuleOperand;
  /** A method's name or a function, if the operands reach it as they are. */
  readonly method?: Node;
  /** Which parameter of that function takes the owner. */
  readonly ownerAt: 0 | 1;
  readonly copy?: string;
}

const PRIMITIVES = /^(Number|BigInt|String|Boolean)$/;
const DEFINERS = new RegExp(String.raw`/(${DEFINING_MODULES.join("|")})\.(d\.m?)?ts$`);
const KNOWN_OPTIONS = new Set(["operands", "convert", "copy", "commutative", "keepNative"]);

export function rulesOf(queries: Queries, call: TS.CallExpression): Rule[] {
  const K = queries.ts.SyntaxKind;
  const symbol = queries.symbolAt(call.expression);
  const [declaration] = queries.declarationsOf(symbol);
  if (!declaration || !DEFINERS.test(declaration.getSourceFile().fileName)) return [];
  const given = call.arguments.map((each) => withoutCasts(K, each));
  return symbol!.name === "adapt" ? ofAdapt(queries, call, given) : ofDefineOperator(queries, call, given);
}

function sideOf(queries: Queries, node: Node | undefined): RuleOperand {
  const name = node && nameOf(queries.ts.SyntaxKind, node);
  if (!name) return undefined;
  return PRIMITIVES.test(name) ? name.toLowerCase() : instanceTypeOf(queries, queries.typeAt(node));
}

/** The keys for a token: that of the left operand's method, and that of the right's. */
function keysOf(token: string, isUnary: boolean): { own?: string; reverse?: string } {
  if (token === "<=>") return { own: "compare" };
  if (isUnary) return { own: unaryOperators.get(token)?.name };
  const binary = binaryOperators.get(token);
  return { own: binary?.name ?? compoundOperators.get(token)?.inPlace, reverse: binary?.reverse };
}

function unreadable(call: TS.CallExpression, owner: RuleOperand): Rule[] {
  return Object.keys(keyTexts).map((key) => ({ call, key, owner, operand: undefined, ownerAt: 0 }));
}

/** defineOperator("*", Number, Vec, (k, v) => v.scale(k)) */
function ofDefineOperator(queries: Queries, call: TS.CallExpression, [token, ...rest]: Node[]): Rule[] {
  const method = rest.pop();
  const [left, right] = rest.map((each) => sideOf(queries, each));
  const isReversed = typeof left === "string";
  if (token?.kind !== queries.ts.SyntaxKind.StringLiteral) return unreadable(call, isReversed ? right : left);
  const { own, reverse } = keysOf((token as TS.StringLiteral).text, rest.length === 1);
  if (!own) return [];
  if (!isReversed) return [{ call, key: own, owner: left, operand: right, method, ownerAt: 0 }];
  return [
    {
      call,
      key: reverse ?? own,
      owner: right,
      operand: left,
      method: reverse ? method : undefined,
      ownerAt: 1,
    },
  ];
}

/** Nothing, unless it is an object literal whose properties are all written as `name: value`. */
function propertiesOf(K: typeof TS.SyntaxKind, node: Node | undefined): Map<string, Node> | undefined {
  if (node?.kind !== K.ObjectLiteralExpression) return undefined;
  const properties = new Map<string, Node>();
  for (const each of (node as TS.ObjectLiteralExpression).properties) {
    const name = each.name && nameOf(K, each);
    if (name === undefined) return undefined;
    const { initializer } = each as Partial<TS.PropertyAssignment>;
    properties.set(name, initializer ? withoutCasts(K, initializer) : each);
  }
  return properties;
}

/** adapt(Vec, { "*": "scale" }, { operands: [Number], copy: "clone", commutative: true }) */
function ofAdapt(queries: Queries, call: TS.CallExpression, [type, mapping, settings]: Node[]): Rule[] {
  const K = queries.ts.SyntaxKind;
  const owner = sideOf(queries, type);
  const methods = propertiesOf(K, mapping);
  const options = settings ? propertiesOf(K, settings) : new Map<string, Node>();
  if (!methods || !options || [...options.keys()].some((name) => !KNOWN_OPTIONS.has(name)))
    return unreadable(call, owner);
  const { operands: list, copy: copier, convert, commutative } = Object.fromEntries(options);
  const isListed = list?.kind === K.ArrayLiteralExpression;
  const listed = isListed ? (list as TS.ArrayLiteralExpression).elements : [undefined];
  const operands = list ? listed.map((each) => sideOf(queries, each)) : [owner];

  return [...methods].flatMap(([text, given]) => {
    const isUnary = /^(unary |~|\+\+|--)/.test(text);
    const { own, reverse } = keysOf(text.replace("unary ", ""), isUnary);
    if (!own) return [];
    const isArithmetic = binaryOperators.get(text)?.group === "arithmetic";
    const copies = !!copier && (isUnary || isArithmetic);
    const method = copies && copier.kind !== K.StringLiteral ? undefined : given;
    const rule = {
      call,
      key: own,
      owner,
      method,
      ownerAt: 0,
      copy: copies ? nameOf(K, copier) : undefined,
    } as const;
    if (isUnary) return [{ ...rule, operand: undefined }];
    return operands.flatMap((operand): Rule[] => {
      const isPrimitive = typeof operand === "string";
      const isConverted = isPrimitive && !!convert;
      const forward = { ...rule, operand, method: isConverted ? undefined : method };
      if (!reverse || operand === owner || !(isConverted || (commutative && isArithmetic))) return [forward];
      // A class on the left gets the rule itself, and has no method to show for it.
      if (!isPrimitive) return [forward, { call, key: own, owner: operand, operand: owner, ownerAt: 0 }];
      const isSure = !isConverted && commutative.kind === K.TrueKeyword;
      return [forward, { ...forward, key: reverse, method: isSure ? method : undefined }];
    });
  });
}
