import type { Shape } from "../host/reader";
import type { Item } from "./Item";
import { isPrimitive, type Knowledge, type OperandType } from "./knowledge";

/** What the types say of each operand, in a host that has them. */
export type TypeOracle<N> = (operand: N) => OperandType;

type ShapeOf<N, Kind> = Extract<Shape<N>, { is: Kind }>;

const ORDER: readonly Knowledge[] = ["string", "primitive", "unknown"];
const PASSES_ON_RIGHT = new Set(["=", ",", "|>"]);
const PASSES_ON_EITHER = new Set(["&&", "||", "??", "&&=", "||=", "??="]);

/** Undefined, for a value that is not known yet, changes nothing. */
function join(a: Knowledge | undefined, b: Knowledge | undefined): Knowledge | undefined {
  return a && b && a !== b ? ORDER[Math.max(ORDER.indexOf(a), ORDER.indexOf(b))] : (a ?? b);
}

function knowledgeOf(type: OperandType): Knowledge {
  if (type === "string") return type;
  return type === "number" || type === "bigint" || type === "primitive" ? "primitive" : "unknown";
}

/**
 * Works out which values are certainly primitives, so that their operators can only be native.
 *
 * A variable is primitive if all that is ever assigned to it is. That starts as an assumption, so that
 * `i = i + 1` does not disprove itself, and is withdrawn as other values turn up.
 */
export function prove<N>(items: readonly Item<N>[], oracle?: TypeOracle<N>): void {
  const stale: Item<N>[] = [];

  const update = (item: Item<N>, isFirstPass: boolean): void => {
    let known = evaluate(item);
    if (known === "unknown" && oracle && item.parent?.operator) {
      item.type ??= oracle(item.node);
      known = knowledgeOf(item.type);
    }
    if (known === item.known) return;
    item.known = known;
    if (!isFirstPass && item.parent) stale.push(item.parent);
    const binding = item.stores;
    if (binding && binding.known !== (binding.known = join(binding.known, known))) {
      for (const read of binding.uses) stale.push(read);
    }
  };
  for (let index = 0; index < items.length; index++) update(items[index], true);
  for (let item = stale.pop(); item; item = stale.pop()) update(item, false);
}

function evaluate<N>(item: Item<N>): Knowledge | undefined {
  const { kind, shape, parts, fixed } = item;
  if (fixed) return fixed;
  switch (kind) {
    case "literal":
      return (shape as ShapeOf<N, "literal">).type === "string" ? "string" : "primitive";
    case "template":
      return "string";
    case "name":
    case "member":
      // TypeScript computes an enum's members from constants, and must still find them as written.
      if (item.place.scope.kind === "enum" || isNullish(item)) return "primitive";
      return item.binding ? knowledgeOfVariable(item) : "unknown";
    case "wrapper":
      return (shape as ShapeOf<N, "wrapper">).cast ? "unknown" : parts[0].known;
    case "conditional":
      return join(parts[1].known, parts[2].known);
    case "sequence":
      return parts.at(-1)!.known;
    case "unary":
    case "binary":
      return evaluateOperator(item, item.token!);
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
  const { parts } = item;
  const left = parts[0].known;
  const right = parts[parts.length - 1].known;
  if (PASSES_ON_RIGHT.has(token)) return right;
  if (PASSES_ON_EITHER.has(token)) return join(left, right);
  if (token === "typeof" || (left === "string" && isConcatenation(item))) return "string";
  if (!item.operator || isNative(item)) return "primitive";
  return left && right && "unknown";
}

function isConcatenation<N>({ kind, token }: Item<N>): boolean {
  return kind === "binary" && (token === "+" || token === "+=");
}

/** Whether an operator is proven never to meet an object, or not to mind one. */
export function isNative<N>(item: Item<N>): boolean {
  const { operator, parts } = item;
  if (isPrimitive(parts[0].known) && isPrimitive(parts[parts.length - 1].known)) return true;
  if (operator!.group === "equality") return parts.some((part) => isNullish(part.bare));
  // `f() += 1` parses in sloppy code, and throws.
  const target = parts[0].bare.kind;
  return item.isUpdate && target !== "name" && target !== "member";
}

export function isNullish<N>(item: Item<N>): boolean {
  if (item.name === "undefined") return item.isGlobal;
  return (
    item.token === "void" ||
    (item.kind === "literal" && (item.shape as ShapeOf<N, "literal">).type === "null")
  );
}
