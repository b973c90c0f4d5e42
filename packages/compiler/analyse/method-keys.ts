// Which key a node stands for, and which key a member of a class or an object has.
import { keyTexts } from "../../runtime";
import { keyNames } from "../operators";
import { Item } from "./Item";
import { keyOf } from "./members";

const KEYS_BY_TEXT = new Map<string | undefined, string>(
  Object.entries(keyTexts).map(([name, text]) => [text, name]),
);

export function isSymbol<N>(item: Item<N> | undefined, name: string): boolean {
  return item?.kind === "member" && keyOf(item) === name && item.parts[0].bare.name === "Symbol";
}

/** `add`, for `Symbol.add`, for `Symbol.for("+")`, and for a constant that holds one of those. */
export function keyNameOf<N>(item: Item<N>): string | undefined {
  const { kind, parts, binding, name } = item;
  if (kind === "member")
    return keyNames.has(keyOf(item) ?? "") && isSymbol(item, keyOf(item)!) ? keyOf(item) : undefined;
  if (kind === "call") {
    const shape = isSymbol(parts[0], "for") ? parts[1]?.shape : undefined;
    return shape?.is === "literal" ? KEYS_BY_TEXT.get(shape.text) : undefined;
  }
  // A compiler may have put `(_a = key, Symbol.add)` in the place of a key.
  if (kind === "sequence" || item.token === ",") return keyNameOf(parts.at(-1)!.bare);

  // const add = Symbol.add;  or  const { add } = Symbol;
  const value = binding?.declaration.constant ? binding.declarator.parts.at(-1)!.bare : undefined;
  if (value?.name === "Symbol") return keyNames.has(name!) ? name : undefined;
  return binding?.declaration.value && value && !value.binding ? keyNameOf(value) : undefined;
}

/** Some hosts have a node for a class's body. */
export function membersOf<N>({ parts }: Item<N>): Item<N>[] {
  return parts.flatMap((part) => (part.kind === "other" && part.parts.length ? part.parts : part));
}

/** The key of a method or a field. Some hosts have a node for the brackets around it. */
export function keyOfMember<N>({ kind, shape, parts }: Item<N>): Item<N> | undefined {
  return kind === "function" || kind === "field" ? inBrackets(parts[(shape.outside ?? 0) - 1]) : undefined;
}

function inBrackets<N>(key: Item<N> | undefined): Item<N> | undefined {
  return (key?.kind === "other" ? key.parts[0] : key)?.bare;
}

/**
 * For a function that is an operator's method: the name of its key, and the member or the assignment that makes it so.
 * That is `[key]() {}`, `[key]: () => …`, `[key] = () => …` or `X.prototype[key] = function () {}`.
 */
export function methodOf<N>(method: Item<N>): { key: string; member: Item<N> } | undefined {
  const member = keyOfMember(method) ? method : method.consumer!;
  const [first] = member.parts;
  let key = keyOfMember(member);
  if (member.token === "=") key = first.bare.kind === "member" ? first.bare.parts[1]?.bare : undefined;
  else if (member.kind === "other" && member.parent?.kind === "objectLiteral") key = inBrackets(first);
  const name = key && keyNameOf(key);
  return name ? { key: name, member } : undefined;
}

export function classAround<N>(item: Item<N> | undefined): Item<N> | undefined {
  while (item && item.kind !== "class") item = item.parent;
  return item;
}
