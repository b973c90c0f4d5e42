// The part of an expression that one fused function computes.
//
// An operand that is evaluated before any operator has run is passed to that function. A later one must wait for its
// turn, as a method that is not the expected one may change it. So it is passed only if no method can reach it. Any
// other, such as a member, splits the expression.
import { binaryOperators, isAssigned, type Item, mayStandInPlace, unaryOperators } from "../../compiler";
import { CONSTANTS, FUNCTIONS, GLOBALS } from "./formula";
import type { TypeGuess } from "./guesses";

export type Step<N> = { readonly item: Item<N> } & (
  { readonly is: "passed" | "literal" } | { readonly is: "constant"; readonly name: string } | Computed<N>
);

interface Computed<N> {
  /** In order: `v + w`, `k * 2`, `Math.sqrt(k)`, `v.dot(w)` and `v.x`. In the last two, `v` is the first operand. */
  readonly is: "operator" | "native" | "builtin" | "call" | "get";
  readonly name: string;
  readonly operands: readonly Step<N>[];
}

export const operandsOf = <N>(step: Step<N>): readonly Step<N>[] => ("operands" in step ? step.operands : []);

/** All the steps of an expression, in the order in which JavaScript evaluates them. */
export const inOrder = <N>(step: Step<N>): Step<N>[] => [...operandsOf(step).flatMap(inOrder), step];

const MOST_STEPS = 32;
/** A spread argument has the kind "other", and cannot be fused. */
const ARGUMENTS = new Set([
  "name",
  "this",
  "literal",
  "member",
  "call",
  "binary",
  "unary",
  "object",
  "conditional",
]);

export interface StepHints<N> {
  guess(item: Item<N>): TypeGuess | undefined;
  /** Whether a node is an overloaded site, or could be computed together with one inside it. */
  holdsSite(item: Item<N>): boolean;
}

/** What a node would be as a step, with the nodes of its operands. */
export function asStep<N>(
  item: Item<N>,
  { guess }: Pick<StepHints<N>, "guess">,
): (Omit<Computed<N>, "operands"> & { parts: readonly Item<N>[] }) | undefined {
  const { shape, parts, token } = item;
  if (token !== undefined) {
    const operator = (parts.length > 1 ? binaryOperators : unaryOperators).get(token);
    if (item.isSite)
      return item.operator!.group === "update" ? undefined : { is: "operator", name: token, parts };
    const isArithmetic =
      operator && operator.group !== "update" && parts.every((part) => guess(part)?.is === "number");
    return isArithmetic ? { is: "native", name: token, parts } : undefined;
  }
  const member = shape.is === "call" ? parts[0] : item;
  const name = member.shape.is === "member" ? member.shape.name : undefined;
  if (name === undefined || name.startsWith("#") || isInOptionalChain(item)) return undefined;
  const [object] = member.parts;
  if (member === item) {
    const isField = guess(item)?.is === "number" && object.bare.isSite && !isAssigned(item);
    return isField ? { is: "get", name, parts } : undefined;
  }
  const given = parts.slice(1);
  if (!given.every(({ bare }) => ARGUMENTS.has(bare.kind))) return undefined;
  if (object.isGlobal) {
    const path = `${object.name}.${name}`;
    return FUNCTIONS.has(path) ? { is: "builtin", name: path, parts: given } : undefined;
  }
  const isMethod = guess(object)?.is === "instance" && object.kind !== "super";
  return isMethod ? { is: "call", name, parts: [object, ...given] } : undefined;
}

/** The steps of the expression at `root`. The nodes in `apart` are computed elsewhere, and more may be added. */
export function findSteps<N>(root: Item<N>, apart: Set<Item<N>>, context: StepHints<N>): Step<N> {
  const assigns = root.parts.some((part) => part.assignsVariable);
  for (;;) {
    let count = 0;
    /** What has been evaluated so far, which decides whether a later operand may be read early. */
    const begun: Item<N>[] = [];
    let isSplit = false;

    const visit = (item: Item<N>): Step<N> => {
      const { bare } = item;
      const isLate = begun.length > 0;
      const found = bare === root || !(apart.has(bare) || bare.isUpdate) ? asStep(bare, context) : undefined;
      const isWanted = found && (isLate || found.is === "call" || context.holdsSite(bare));
      if (found && isWanted && count++ < MOST_STEPS) {
        const operands = found.parts.map((part, index) => {
          const step = visit(part);
          // The method is looked up before its arguments are evaluated.
          if (found.is === "call" && !index) begun.push(bare);
          return step;
        });
        begun.push(bare);
        return { is: found.is, name: found.name, item, operands };
      }
      if (bare.kind === "literal") return { is: "literal", item };
      if (!isLate || isUnchanging(bare) || (isOutOfReach(bare) && !assigns)) return { is: "passed", item };
      const name = pathOf(bare);
      if (CONSTANTS.has(name)) return { is: "constant", name, item };
      if (!isSplit) {
        isSplit = true;
        for (const each of begun) apart.add(each);
      }
      return { is: "passed", item };
    };
    const step = visit(root);
    if (!isSplit || apart.has(root)) return step;
  }
}

/** Whether the fused code of an expression is written where it stands, and not as a function. */
export function standsInPlace<N>(root: Item<N>): boolean {
  return mayStandInPlace(root) && !GLOBALS.some((name) => root.place.scope.resolve(name).binding);
}

function isInOptionalChain<N>(given: Item<N>): boolean {
  for (let item = given; ; item = item.parts[0].bare) {
    if (item.shape.is !== "member" && item.shape.is !== "call") return false;
    if (item.shape.optional) return true;
  }
}

function pathOf<N>({ shape, parts }: Item<N>): string {
  return shape.is === "member" && parts[0].isGlobal ? `${parts[0].name}.${shape.name}` : "";
}

/** Whether a node gives the same value before and after any method has run. */
export function isUnchanging<N>(item: Item<N>): boolean {
  const { binding } = item;
  if (item.kind === "this" || item.isSteady || binding?.declaration.constant) return true;
  return isOutOfReach(item) && !binding!.uses.some(isAssigned);
}

/** Whether a node is a variable that no other function assigns. */
function isOutOfReach<N>({ binding }: Item<N>): boolean {
  if (!binding || binding.isShared) return false;
  // Only a `let` or a parameter: an enum, say, may not exist at run time.
  const { scope, constant } = binding.declaration;
  return scope !== "var" && (constant !== undefined || scope === "inner");
}
