import { asGuess, guess, isIndex } from "./guess";
import type { Knowledge } from "./scope";
import type { PrimitiveType } from "./syntax";
import type { Item } from "./tree";

/**
 * What a type checker says of an operand. `"any"` is also a type that is not to be trusted. A `"receiver"` is an
 * object that has its side's own method for the operator, or for a compound assignment the in-place one.
 */
export type OperandType = PrimitiveType | "receiver" | "object" | "any" | "mixed";

/** A type checker's answers. Only TypeScript files have one. */
export type TypeOracle<N> = (operand: Item<N>) => OperandType;

const ORDER: readonly Knowledge[] = ["string", "primitive", "unknown", "suspect"];
const PASSES_ON_RIGHT = new Set(["=", ",", "|>"]);
const PASSES_ON_EITHER = new Set(["&&", "||", "??", "&&=", "||=", "??="]);

export function isPrimitive(known: Knowledge | undefined): boolean {
  return known === "string" || known === "primitive";
}

/** Undefined, for a value that is not known yet, changes nothing. */
function join(a: Knowledge | undefined, b: Knowledge | undefined): Knowledge | undefined {
  return a && b ? ORDER[Math.max(ORDER.indexOf(a), ORDER.indexOf(b))] : (a ?? b);
}

function knowledgeOf(type: OperandType | "null"): Knowledge {
  if (type === "receiver" || type === "object" || type === "mixed") return "unknown";
  return type === "any" ? "suspect" : type === "string" ? "string" : "primitive";
}

/**
 * Finds the operators that can only be native, and marks the rest as sites.
 *
 * A variable is primitive if all that is ever assigned to it is. That starts as an assumption, so that
 * `i = i + 1` does not disprove itself, and is withdrawn as other values turn up.
 */
export function prove<N>(items: readonly Item<N>[], oracle?: TypeOracle<N>): void {
  const stale: Item<N>[] = [];

  const update = (item: Item<N>, isFirstPass: boolean): void => {
    let known = evaluate(item);
    if (known === "unknown" && oracle && item.parent?.operator) {
      item.type ??= oracle(item);
      // A cast is how one gets a wrong operand past the checker, and that deserves an OperatorError.
      if (item.type === "receiver" && isCast(item)) item.type = "object";
      known = knowledgeOf(item.type);
    }
    if (known === item.known) return;
    item.known = known;
    if (!isFirstPass && item.parent) stale.push(item.parent);
    const binding = item.stores;
    if (binding && binding.known !== (binding.known = join(binding.known, known))) {
      for (const read of binding.reads) stale.push(read);
    }
  };
  for (const item of items) update(item, true);
  for (let item = stale.pop(); item; item = stale.pop()) update(item, false);

  for (const item of items) if (item.binding && isIndex(item)) item.binding.guess = "number";
  for (const item of items) {
    const { type } = item;
    item.guess = type === undefined || type === "any" || type === "mixed" ? guess(item) : asGuess(type);
    if (item.stores) item.stores.guess ??= item.guess;
    item.isSite = !!item.operator && !isNative(item);
    if (item.isSite) {
      item.place.stretch.sites++;
      item.height++;
      if (item.isUpdate || !item.user!.operator) item.nesting++;
    }
    const { parent } = item;
    if (!parent || !item.height || item.shape.is === "function") continue;
    parent.height = Math.max(parent.height, item.height);
    parent.nesting = Math.max(parent.nesting, item.nesting);
  }
}

function isCast<N>({ shape, parts }: Item<N>): boolean {
  return shape.is === "wrapper" && (shape.cast || isCast(parts[0]));
}

function evaluate<N>(item: Item<N>): Knowledge | undefined {
  const { shape, parts } = item;
  switch (shape.is) {
    case "literal":
      return knowledgeOf(shape.type);
    case "template":
      return "string";
    case "name":
    case "member":
      // TypeScript computes an enum's members from constants, and must still find them as written.
      if (item.place.scope.kind === "enum" || isNullish(item)) return "primitive";
      return item.binding ? knowledgeOfVariable(item) : "unknown";
    case "wrapper":
      return shape.cast ? "unknown" : parts[0].known;
    case "conditional":
      return join(parts[1].known, parts[2].known);
    case "sequence":
      return parts.at(-1)!.known;
    case "unary":
    case "binary":
      return evaluateOperator(item, shape.token);
    default:
      // A declaration stands for the value that it stores.
      return item.stores ? parts.at(-1)!.known : "unknown";
  }
}

function knowledgeOfVariable<N>({ binding }: Item<N>): Knowledge | undefined {
  const { type } = binding!.declaration;
  return type === undefined ? binding!.known : type === "other" ? "unknown" : knowledgeOf(type);
}

function evaluateOperator<N>(item: Item<N>, token: string): Knowledge | undefined {
  const [left, right = left] = item.parts.map((part) => part.known);
  if (PASSES_ON_RIGHT.has(token)) return item.parts[1].known;
  if (PASSES_ON_EITHER.has(token)) return join(left, item.parts[1].known);
  if (token === "typeof" || (left === "string" && isConcatenation(item))) return "string";
  if (!item.operator || isNative(item)) return "primitive";
  if (item.parts.some((part) => !part.known)) return undefined;
  // TypeScript types `any * 2` as a number, though a method may return anything.
  return left === "suspect" || right === "suspect" ? "suspect" : "unknown";
}

function isConcatenation<N>({ shape }: Item<N>): boolean {
  return shape.is === "binary" && (shape.token === "+" || shape.token === "+=");
}

function isNative<N>(item: Item<N>): boolean {
  const { operator, parts } = item;
  if (parts.every((part) => isPrimitive(part.known))) return true;
  if (parts[0].known === "string" && isConcatenation(item)) return true;
  if (operator!.group === "equality") return parts.some((part) => isNullish(part.bare));
  // `f() += 1` parses in sloppy code, and throws.
  const target = parts[0].bare.shape.is;
  return item.isUpdate && target !== "name" && target !== "member";
}

function isNullish<N>(item: Item<N>): boolean {
  const { shape } = item;
  if (item.name !== "undefined")
    return item.token === "void" || (shape.is === "literal" && shape.type === "null");
  const { binding, certain } = item.place.scope.resolve("undefined");
  return certain && !binding;
}
