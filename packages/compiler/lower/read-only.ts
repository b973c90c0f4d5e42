// Where an in-place method has left the same object, its target need not take an assignment.
// `packages/runtime/store.ts` is what this calls.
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

/** c += v  →  keep(add, c, c + v). No assignment is written, since bundlers refuse one. */
export function keepConstant<N, E>(emit: Emitter<N, E>, site: Item<N>, old: E, value: E): E {
  return emit.callAt(site, emit.imported(site, "keep"), [
    emit.imported(site, site.operator!.name),
    old,
    value,
  ]);
}

interface Store<E> {
  /** The object and, if it is computed, the key. */
  readonly parts: readonly Repeatable<E>[];
  readonly old: E;
  readonly value: E;
  /** Whether the site is expected to meet objects often. */
  readonly isHot: boolean;
}

/**
 * o.p = value  →  store(add, (a, b, c, d) => a.p = d, o, 0, old, value)
 *
 * The assignment stays in the user's file, where it is as strict as the site, and where a minifier can rename `p`.
 */
export function storeProperty<N, E>(emit: Emitter<N, E>, site: Item<N>, store: Store<E>): E {
  const { build } = emit;
  const [object] = store.parts;
  const key = store.parts.at(1);
  const operands = [object(), key?.() ?? build.literal(0), store.old, store.value];
  const parameters = ["a", "b", "c", "d"];
  const [holder, givenKey, old, value] = parameters.map((name) => () => build.name(name));
  const place = build.retarget(site.parts[0].bare.node, holder(), key && givenKey());
  const assignment = build.at(site.node, build.binary("=", place, value()));
  const call = (name: string, ...given: E[]): E =>
    emit.callAt(site, emit.imported(site, name), [emit.imported(site, site.operator!.name), ...given]);
  if (!store.isHot) return call("store", build.arrow(parameters, assignment), ...operands);

  // An assignment is many times faster than `store`, unless it throws. So it is tried until it has been refused once.
  // o.p = value  →  set0(o, 0, old, value), with
  // function set0(a, b, c, d) { try { return c === d && set0.wasRefused ? store(…) : a.p = d; } catch (e) { return forgive(…, e); } }
  const name = emit.nextName("set");
  const own = (): E[] => [name, ...parameters].map(build.name);
  const wasRefused = emit.all([
    build.binary("===", old(), value()),
    build.member(build.name(name), "wasRefused"),
  ]);
  const body = build.conditional(wasRefused, call("store", ...own()), assignment);
  const onError = ["e", call("forgive", ...own(), build.name("e"))] as const;
  emit.declare("set", { parameters, body, onError, isStrict: isStrict(site) });
  return emit.callAt(site, build.name(name), operands);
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
