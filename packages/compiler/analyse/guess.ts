// Guesses at what a value is. They only choose between forms that mean the same, so they may rest on names.
import type { Item } from "./Item";
import type { Guess, OperandType } from "./knowledge";
import type { Binding } from "./Scope";

/** The last word of the name of a variable or a property, as in `byteLength`. */
const QUANTITY = /(length|size|index|count|offset|stride|width|height|depth|radius|angle|segments)$/i;
/** Only as properties: a variable `z` may well be a complex number. */
const COMPONENT = /^_?[xyzwrgb]$/;
/** A list that is indexed by this many literals is taken for a matrix of numbers. */
const MATRIX_USES = 8;
const NUMBER_METHODS = new Set([
  "charCodeAt",
  "codePointAt",
  "indexOf",
  "lastIndexOf",
  "findIndex",
  "getTime",
  "now",
]);
const STRING_METHODS = new Set([
  "charAt",
  "substring",
  "join",
  "replace",
  "toString",
  "toLowerCase",
  "toUpperCase",
  "trim",
]);
const CONVERSIONS = new Map<string | undefined, Guess>([
  ["Number", "number"],
  ["parseInt", "number"],
  ["parseFloat", "number"],
  ["String", "string"],
  ["BigInt", "bigint"],
]);

const GUESSES: Partial<Record<OperandType | "null" | "other", Guess>> = {
  number: "number",
  "likely number": "number",
  bigint: "bigint",
  "likely bigint": "bigint",
  string: "string",
  "likely string": "string",
  receiver: "object",
  "likely object": "object",
};

/** Guesses at every node, after the proof. */
export function guessAll<N>(items: readonly Item<N>[]): void {
  guessMatrixElements(items);
  // Backwards, so that the use of a constant speaks for what it is computed from.
  for (const item of items.toReversed()) {
    const { binding } = item;
    if (binding && !binding.guess && (isUsedAsNumber(item) || isCountedTo(item) || QUANTITY.test(item.name!)))
      binding.guess = "number";
  }
  for (const item of items) {
    const { type } = item;
    item.guess = type === undefined || type === "mixed" ? (item.hint ?? guess(item)) : GUESSES[type];
    // An object says more than a name does, as in `const offset = a - b`.
    if (item.stores)
      item.stores.guess =
        item.guess === "object" && item.stores.declaration.constant
          ? "object"
          : (item.stores.guess ?? item.guess);
  }
}

/** From a node's parts, which have been guessed already. */
function guess<N>(item: Item<N>): Guess | undefined {
  const { shape, parts, operator, binding } = item;
  if (shape.is === "literal") return GUESSES[shape.type];
  if (shape.is === "object" || shape.is === "objectLiteral" || shape.is === "this" || shape.is === "function")
    return "object";
  if (item.known === "string") return "string";
  if (shape.is === "member") return isNumberMember(item) ? "number" : undefined;
  if (shape.is === "call") return guessResult(parts[0]);
  if (binding) return GUESSES[binding.declaration.type ?? "other"] ?? binding.guess;
  if (shape.is === "wrapper" || (item.stores && !operator)) return parts.at(-1)!.guess;
  if (!operator || operator.group === "ordering" || operator.group === "equality") return undefined;
  const guesses = parts.map((part) => part.guess);
  const contagious = (["object", "bigint", "string"] as const).find((each) => guesses.includes(each));
  return (
    contagious ??
    (isUsedAsNumber(item) || addsNumber(item) || guesses.every((each) => each === "number")
      ? "number"
      : undefined)
  );
}

function guessResult<N>({ shape, parts, name }: Item<N>): Guess | undefined {
  if (shape.is !== "member") return CONVERSIONS.get(name);
  if (parts[0].name === "Math" || NUMBER_METHODS.has(shape.name!)) return "number";
  return STRING_METHODS.has(shape.name!) ? "string" : undefined;
}

/** `list.length`, `p.x`, or an element of a matrix. */
function isNumberMember<N>({ shape, guess }: Item<N>): boolean {
  if (shape.is !== "member") return false;
  return shape.name ? isNumberName(shape.name) : guess === "number";
}

function isNumberName(property: string): boolean {
  return QUANTITY.test(property) || COMPONENT.test(property);
}

/** m[0] * m[4] - m[1] * m[3] + … */
function guessMatrixElements<N>(items: readonly Item<N>[]): void {
  const elements = new Map<Binding, Item<N>[]>();
  for (const item of items) {
    const [list, key] = item.parts;
    if (item.shape.is !== "member" || !list?.binding || key?.shape.is !== "literal") continue;
    if (!elements.has(list.binding)) elements.set(list.binding, []);
    elements.get(list.binding)!.push(item);
  }
  for (const uses of elements.values()) {
    if (uses.length >= MATRIX_USES) for (const use of uses) use.guess = "number";
  }
}

/** `a + p.x` and `a - list.length`. Not `a + 1` or `a += p.x`, which are everyday overloading. */
export function addsNumber<N>({ operator, parts, isUpdate }: Item<N>): boolean {
  if (operator?.name !== "add" && operator?.name !== "subtract") return false;
  const telling = isUpdate ? parts.slice(0, 1) : parts;
  return telling.some((part) => part.guess === "number" && part.bare.shape.is !== "literal");
}

/** Whether a node is the `n` in `i < n`, where `i` is a variable that is proven primitive. */
function isCountedTo<N>({ consumer }: Item<N>): boolean {
  return (
    consumer?.operator?.group === "ordering" &&
    consumer.parts.some(({ binding, known }) => binding && known === "primitive")
  );
}

/** How many operators may stand between an operand and the use that speaks for it. */
const REACH = 8;

/** Whether a node is the `n` in `list[n]`, `Math.sqrt(n)`, `p.x = n` or `const width = n`, or an operand in that `n`. */
export function isUsedAsNumber<N>(item: Item<N>): boolean {
  let value = item;
  for (let reach = REACH; value.consumer?.operator && !value.consumer.isUpdate && reach; reach--)
    value = value.consumer;
  const { consumer } = value;
  if (!consumer) return false;
  const [head] = consumer.parts;
  if (head?.bare === value) return false;
  if (consumer.shape.is === "member") return true;
  if (consumer.stores?.declaration.constant) return consumer.stores.guess === "number";
  if (consumer.shape.is === "property") return isNumberName(consumer.shape.name);
  if (consumer.shape.is === "call") return head.parts[0]?.name === "Math";
  return (consumer.isUpdate || consumer.token === "=") && isNumberMember(head.bare);
}
