// Guesses at what a value is. They only choose between forms that mean the same, so they may rest on names.
import type { Item } from "./Item";
import type { Guess, OperandType } from "./knowledge";

const NUMBER_MEMBERS = new Set(["length", "size", "index", "byteLength", "lastIndex"]);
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

/** Guesses at every node, after the proof. */
export function guessAll<N>(items: readonly Item<N>[]): void {
  for (const item of items) if (item.binding && isIndex(item)) item.binding.guess = "number";
  for (const item of items) {
    const { type } = item;
    item.guess = type === undefined || type === "any" || type === "mixed" ? guess(item) : asGuess(type);
    if (item.stores) item.stores.guess ??= item.guess;
  }
}

function asGuess(type: OperandType | "null" | "other" | undefined): Guess | undefined {
  if (type === "receiver") return "object";
  return type === "number" || type === "bigint" || type === "string" || type === "object" ? type : undefined;
}

/** From a node's parts, which have been guessed already. */
function guess<N>(item: Item<N>): Guess | undefined {
  const { shape, parts, operator, binding } = item;
  if (shape.is === "literal") return asGuess(shape.type);
  if (shape.is === "object" || shape.is === "record" || shape.is === "this" || shape.is === "function")
    return "object";
  if (item.known === "string") return "string";
  if (shape.is === "member") return NUMBER_MEMBERS.has(shape.name!) ? "number" : undefined;
  if (shape.is === "call") return guessResult(parts[0]);
  if (binding) return asGuess(binding.declaration.type) ?? binding.guess;
  if (shape.is === "wrapper" || (item.stores && !operator)) return parts.at(-1)!.guess;
  if (!operator || operator.group === "ordering" || operator.group === "equality") return undefined;
  const guesses = parts.map((part) => part.guess);
  const contagious = (["object", "bigint", "string"] as const).find((each) => guesses.includes(each));
  return contagious ?? (isIndex(item) || guesses.every((each) => each === "number") ? "number" : undefined);
}

function guessResult<N>({ shape, parts, name }: Item<N>): Guess | undefined {
  if (shape.is !== "member") return CONVERSIONS.get(name);
  if (parts[0].name === "Math" || NUMBER_METHODS.has(shape.name!)) return "number";
  return STRING_METHODS.has(shape.name!) ? "string" : undefined;
}

/** Whether a node is the key in `list[key]`, or an operand in that key. */
export function isIndex<N>(item: Item<N>): boolean {
  let key = item;
  for (let reach = 4; key.consumer?.operator && reach; reach--) key = key.consumer;
  const { consumer } = key;
  return consumer?.shape.is === "member" && consumer.parts[1]?.bare === key;
}
