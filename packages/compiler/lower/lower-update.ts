import type { Item } from "../analyse/Item";
import type { FileFusion } from "../host/fusion";
import type { Emitter, Lowered, Repeatable } from "./Emitter";
import type { Form } from "./form";
import { combine, lowerTerm, splitGuarded } from "./lower-operation";
import { type Leaf, nativeOperator, type Operation, survives, type Term } from "./operation";
import { keepConstant, kindOfTarget, storeProperty } from "./read-only";

/** An assignment's target, which can be read and written with no further effect once `steps` have run. */
interface Target<E> {
  readonly steps: E[];
  readonly place: Repeatable<E>;
  /** For a member: its object and, if it is computed, its key. */
  readonly parts: Repeatable<E>[];
  /** The temporaries that `place` reads. */
  readonly holders: Repeatable<E>[];
}

interface Update<N, E> {
  readonly site: Item<N>;
  readonly form: Form;
  /** What is lowered of a node inside it. */
  readonly termOf: (item: Item<N>) => Term<N, E>;
  /** Set if the site is fused. */
  readonly fusion: FileFusion<N> | undefined;
}

/** Lowers a compound assignment, `++` or `--`. */
export function lowerUpdate<N, E>(emit: Emitter<N, E>, update: Update<N, E>): Lowered<E> {
  const { build } = emit;
  const { site, form, termOf } = update;
  const [item] = site.parts;
  if (site.shape.is === "unary" && site.shape.postfix && !isDiscarded(site))
    return lowerPostfix(emit, site, form, lowerTarget(emit, item.bare, termOf, []));
  const kind = kindOfTarget(site);
  if (kind === "property") return lowerOnProperty(emit, update);

  // x += v  →  x = x + v, lowered with the in-place method first
  const { steps, place } = lowerTarget(emit, item.bare, termOf);
  const current: Leaf<N, E> = item.bare.binding
    ? { item, repeat: place }
    : { item, value: { steps: [], code: place() } };
  const result = emit.join(lowerTerm(emit, resultOf(emit, update, current)));
  if (kind === "constant") return { steps, code: keepConstant(emit, site, place(), result) };
  return { steps, code: build.at(site.node, build.binary("=", place(), result)) };
}

/** The new value, from the old one. */
function resultOf<N, E>(
  emit: Emitter<N, E>,
  { site, form, termOf, fusion }: Update<N, E>,
  current: Leaf<N, E>,
): Term<N, E> {
  const termAt = (item: Item<N>): Term<N, E> => (item === site.parts[0] ? current : termOf(item));
  if (fusion) return { item: site, value: fusion.write(emit, site, termAt) };
  return combine(emit, site, form, site.parts.map(termAt));
}

// o.p += v  →  t = o.p, typeof t === "number" && typeof v === "number" ? o.p = t + v : store(…, o, t, add.assign(t, v))
function lowerOnProperty<N, E>(emit: Emitter<N, E>, update: Update<N, E>): Lowered<E> {
  const { build } = emit;
  const { site, form, termOf, fusion } = update;
  const [item, operand] = site.parts;
  const isGuarded = form.guarded && !fusion;
  const target = lowerTarget(emit, item.bare, termOf, isGuarded ? [operand] : undefined);
  const isHot = form.call === "dispatcher" || !!fusion;
  const store = (old: E, value: E): E =>
    storeProperty(emit, site, { parts: target.parts, old, value, isHot });
  const old = emit.temporary(0);

  if (!isGuarded) {
    // Nothing runs between the temporary's assignment and its one use.
    const result = lowerTerm(emit, resultOf(emit, update, { item, repeat: old, isSaved: true }));
    return { steps: target.steps, code: store(emit.save(old, target.place()), emit.join(result)) };
  }
  // The old value is the first leaf, and so goes to the first temporary.
  const operation = resultOf(emit, update, { item, value: { steps: [], code: target.place() } }) as Operation<
    N,
    E
  >;
  const { steps, test, native, calls } = splitGuarded(emit, operation, target.holders);
  const assignment = build.at(site.node, build.binary("=", target.place(), native));
  return {
    steps: [...target.steps, ...steps],
    code: build.conditional(test, assignment, store(old(), calls)),
  };
}

/**
 * f()[g()]  →  o = first(f(), k = g()), o[k]
 *
 * A part is not saved if nothing runs before its uses. With `between`, those nodes or a method run between two of them.
 */
function lowerTarget<N, E>(
  emit: Emitter<N, E>,
  target: Item<N>,
  termOf: (item: Item<N>) => Term<N, E>,
  between?: readonly Item<N>[],
): Target<E> {
  const { build } = emit;
  const parts = target.parts.map(termOf);
  const lastEffect = parts.findLastIndex((part) => !("repeat" in part));
  const isSaved = (index: number): boolean =>
    (!!between || index <= lastEffect) &&
    !["super", "this"].includes(target.parts[index].bare.shape.is) &&
    !survives(parts[index], [...parts.slice(index + 1), ...(between ?? []).map((item) => ({ item }))]);

  const saved: [Repeatable<E>, E][] = [];
  const [object, key] = parts.map((part, index): Repeatable<E> => {
    if (!isSaved(index)) return (part as Leaf<N, E>).repeat!;
    const holder = emit.variable(index ? "k" : "o");
    saved.push([holder, emit.join(lowerTerm(emit, part))]);
    return holder;
  });
  const steps = saved.length ? [emit.saveTogether(target, saved)] : [];
  // `super[f()]` and `this[f()]` throw before `f` runs, if `this` is not there yet.
  if (steps.length && ["super", "this"].includes(target.parts[0].bare.shape.is) && mayPrecedeSuper(target))
    steps.unshift(build.thisValue());

  const place = (): E => (object ? build.retarget(target.node, object(), key?.()) : build.copy(target.node));
  return { steps, place, parts: [object, key].filter(Boolean), holders: saved.map(([holder]) => holder) };
}

/** Only code in a class can run before `super()` has. */
function mayPrecedeSuper<N>(target: Item<N>): boolean {
  let item = target.parent;
  while (item && item.shape.is !== "class") item = item.parent;
  return !!item;
}

function lowerPostfix<N, E>(
  emit: Emitter<N, E>,
  site: Item<N>,
  form: Form,
  { steps, place, holders }: Target<E>,
): Lowered<E> {
  const { build } = emit;
  const held = emit.temporary(0);
  const part = (index: number): E => build.index(held(), build.literal(index));
  /** t = code, with the target's object and key intact after it */
  const hold = (code: E): E =>
    emit.saveTogether(site, [...holders.map((holder) => [holder, holder()] as const), [held, code]]);
  /** first(old, x = next), since a setter may run. For a variable, (x = next, old). */
  const store = (old: E, next: E): Lowered<E> => {
    const assignment = build.at(site.node, build.binary("=", place(), next));
    return site.parts[0].bare.binding
      ? { steps: [assignment], code: old }
      : { steps: [], code: emit.first(site, old, assignment) };
  };
  // One flat sequence: webpack 5.114's minifier can drop every bracket of `(a, (b, c))` in a list.
  const dispatch = (operand: E): Lowered<E> => {
    const stored = store(part(0), part(1));
    return { ...stored, steps: [hold(emit.callRuntime(site, [operand], "postfix")), ...stored.steps] };
  };

  // x++  →  t = increment.postfix(x), x = t[1], t[0]
  if (!form.guarded) {
    const dispatched = dispatch(place());
    return { ...dispatched, steps: [...steps, ...dispatched.steps] };
  }

  // x++  →  t = x, typeof t === "number" ? (x = t + 1, t) : (t = increment.postfix(t), x = t[1], t[0])
  steps.push(hold(place()));
  const native = emit.join(store(held(), nativeOperator(build, site, [held()])));
  return {
    steps,
    code: build.conditional(emit.isType(held(), "number"), native, emit.join(dispatch(held()))),
  };
}

/** Whether nothing uses a node's value. */
function isDiscarded<N>(item: Item<N>): boolean {
  for (let { parent } = item; parent; item = parent, { parent } = item) {
    const { shape } = parent;
    if (shape.is === "statement") return !mayGiveValue(parent);
    if (shape.is === "loop") return !!shape.discards?.includes(item.node);
    if (shape.is !== "wrapper" && shape.is !== "sequence" && parent.token !== ",") return false;
    if (parent.parts.at(-1) !== item) return true;
  }
  return false;
}

/** A statement may give the value of a script, or of a `do` expression. */
function mayGiveValue<N>(statement: Item<N>): boolean {
  for (let item = statement.parent; item; item = item.parent) {
    if (item.shape.is === "do") return true;
    if (item.shape.is === "function") return false;
  }
  return true;
}
