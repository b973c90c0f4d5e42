// Where an in-place method has left the same object, its target need not take an assignment.
// `packages/runtime/src/store.ts` is what this calls.
import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import type { Emitter, Repeatable } from "./Emitter";

/** A `"constant"` certainly cannot be assigned, and a `"property"` may not. Any other is simply assigned. */
export function kindOfTarget<N>(site: Item<N>): "constant" | "property" | undefined {
  const [target] = site.parts;
  if (!site.operator!.inPlace || isPrimitive(target.known)) return undefined;
  const { binding, shape, parts } = target.bare;
  if (binding?.declaration.constant || binding?.declaration.imported) return "constant";
  if (shape.is !== "member" || parts[0].kind === "super") return undefined;
  if (parts[0].bare.binding?.declaration.imported?.isNamespace) return "constant";
  const isPrivate = parts.length < 2 && (shape.name ?? "#").startsWith("#");
  return isPrivate ? undefined : "property";
}

/**
 * c += v  →  keep0(c, c + v), with
 * function keep0(a, b) { return a === b && a && typeof a[add.inPlace] === "function" ? a : assignConstant(); }
 *
 * No assignment is written, since bundlers refuse one.
 */
export function keepConstant<N, E>(emit: Emitter<N, E>, site: Item<N>, old: E, value: E): E {
  const { build } = emit;
  const a = (): E => build.name("a");
  const method = build.index(a(), build.member(emit.imported(site, site.operator!.name), "inPlace"));
  const isKept = emit.all([build.binary("===", a(), build.name("b")), a(), emit.isType(method, "function")]);
  const body = build.conditional(isKept, a(), emit.callAt(site, emit.imported(site, "assignConstant"), []));
  return emit.callAt(site, build.name(emit.declare("keep", { parameters: ["a", "b"], body })), [old, value]);
}

interface Store<E> {
  /** The object and, if it is computed, the key. */
  readonly parts: readonly Repeatable<E>[];
  readonly old: E;
  readonly value: E;
  /** Whether the site is expected to meet objects often. */
  readonly isHot: boolean;
  /** Whether the types say that the property is read-only. */
  readonly isReadonly: boolean;
}

/**
 * o.p = value  →  store(add, (a, b) => a.p = b, o, 0, old, value)
 *
 * The assignment stays in the user's file, where it is as strict as the site, and where a minifier can rename `p`.
 */
export function storeProperty<N, E>(emit: Emitter<N, E>, site: Item<N>, store: Store<E>): E {
  const { build } = emit;
  const { old, value, isHot } = store;
  const [object] = store.parts;
  const key = store.parts.at(1);
  const parameters = key ? ["a", "b", "c"] : ["a", "b"];
  const place = build.retarget(site.parts[0].bare.node, build.name("a"), key && build.name("c"));
  const body = build.at(site.node, build.binary("=", place, build.name("b")));
  const set = isHot
    ? build.name(emit.declare("set", { parameters, body, isStrict: isStrict(site) }))
    : build.arrow(parameters, body);

  const isReadonly = store.isReadonly && isHot && !key;
  const name = isReadonly ? "storeReadonly" : isHot ? "storeOften" : "store";
  const third = isReadonly ? build.member(object(), "constructor") : (key?.() ?? build.literal(0));
  const operator = emit.imported(site, site.operator!.name);
  return emit.callAt(site, emit.imported(site, name), [operator, set, object(), third, old, value]);
}

/** Whether a node is strict code even if its file is not. */
function isStrict<N>({ parent }: Item<N>): boolean {
  for (let item = parent; item; item = item.parent) {
    const { shape } = item;
    if (shape.is === "class" || (shape.is === "function" && shape.directives.includes("use strict")))
      return true;
  }
  return false;
}
