// What the option `uncompiled` needs to know of a file: which classes get operators, and what it converts on purpose.
import { ADAPTERS, mentions } from "../adapters";
import { saysNative } from "../directives";
import { hasInjected } from "../injected-names";
import { RUNTIME } from "../module-names";
import { binaryOperators, compoundOperators, unaryOperators } from "../operators";
import type { Settings } from "../options";
import type { Analysis } from "./analyse";
import type { Item } from "./Item";
import { isPrimitive } from "./knowledge";
import { isAssigned, keyOf, memberOn } from "./members";
import { classAround, isSymbol, keyNameOf, keyOfMember, membersOf } from "./method-keys";
import { isNullish } from "./prove";

/** The key of the global that lists the files which keep operators native, and load no runtime. */
export const FILES_KEY = "symops.files";

/** What gets an alarm: a class, a class's own `Symbol.toPrimitive` method, or the expression `X.prototype`. */
export type Holder = "class" | "conversion" | "prototype";

export interface Alarms<N> {
  readonly holders: ReadonlyMap<Item<N>, Holder>;
  /** Whether the file may call `defineOperator`, or load what does. */
  readonly definesOperators: boolean;
  /** Whether an operator that is kept native on purpose, as by a directive, may convert an object. */
  readonly keepsNative: boolean;
}

const DEFINERS = /^(assign|definePropert(y|ies))$/;

/** Nothing under `"ignore"`, or for a file that has been through here already. */
export function findAlarms<N>(
  { items, names }: Analysis<N>,
  text: string,
  { uncompiled, isScript, mayJoinTemplates }: Settings,
): Alarms<N> | undefined {
  if (
    uncompiled === "ignore" ||
    mentions(text, FILES_KEY) ||
    ["announce", "watch", "alarmOver", "arm"].some((word) => hasInjected(names, word))
  )
    return undefined;
  const holders = new Map<Item<N>, Holder>();
  for (const key of text.includes("Symbol") && !isScript ? items.filter(keyNameOf) : []) {
    const holder = key.place.insideWith ? undefined : holderOf(key);
    if (holder?.kind === "member") holders.set(holder, "prototype");
    else if (holder) {
      const own = membersOf(holder).find((member) => isSymbol(keyOfMember(member), "toPrimitive"));
      if (own?.kind !== "field") holders.set(own ?? holder, own ? "conversion" : "class");
    }
  }
  const asksForNative = saysNative(text);
  const keepsNative = items.some((item) => {
    if (item.kind === "template") return mayJoinTemplates && item.parts.length > 0;
    // The object of a `with` would see the name of a mark.
    return item.isJoin ? item.place.insideWith : asksForNative && mayConvertNatively(item);
  });
  return { holders, definesOperators: !isScript && mayDefineOperators(text), keepsNative };
}

/** Whether a file gains something even if it has no site. */
export function needsAlarms<N>(analysis: Analysis<N>, text: string, settings: Settings): boolean {
  const alarms = findAlarms(analysis, text, settings);
  return !!alarms && (alarms.holders.size > 0 || alarms.definesOperators || alarms.keepsNative);
}

export function mayDefineOperators(text: string): boolean {
  if (!text.includes(RUNTIME)) return false;
  if (mentions(text, RUNTIME) && text.includes("defineOperator")) return true;
  return mentions(text, `${RUNTIME}/adapt`) || ADAPTERS.some(({ entry }) => mentions(text, entry));
}

function mayConvertNatively<N>({ token, operator, parts }: Item<N>): boolean {
  if (token === undefined || operator || parts.every(({ known }) => isPrimitive(known))) return false;
  if (token === "==" || token === "!=") return !parts.some(({ bare }) => isNullish(bare));
  return binaryOperators.has(token) || compoundOperators.has(token) || unaryOperators.has(token);
}

/** The class, or the `X.prototype`, that gets a method under this key. */
function holderOf<N>(key: Item<N>): Item<N> | undefined {
  // this[key] = …  and  X.prototype[key] = …
  const { consumer } = key;
  if (consumer?.kind === "member") {
    if (memberOn(key) || !isAssigned(consumer) || consumer.consumer!.token !== "=") return undefined;
    const object = consumer.parts[0].bare;
    return object.kind === "this" ? classAround(object) : prototypeIn(object);
  }
  // class { [key]() {} }
  const member = [consumer, consumer?.parent].find((each) => each && keyOfMember(each) === key);
  const owner = member?.parent?.kind === "other" ? member.parent.parent : member?.parent;
  if (owner?.kind === "class") return owner;
  // Object.assign(X.prototype, { [key]() {} })  and  Object.defineProperty(X.prototype, key, …)
  let call = member?.parent ?? consumer;
  while (call?.kind === "other" || call?.kind === "objectLiteral") call = call.consumer;
  const isDefined = call?.kind === "call" && DEFINERS.test(keyOf(call.parts[0]) ?? "");
  return isDefined ? prototypeIn(call!.parts[1].bare) : undefined;
}

function prototypeIn<N>(item: Item<N>): Item<N> | undefined {
  return keyOf(item) === "prototype" ? item : undefined;
}
