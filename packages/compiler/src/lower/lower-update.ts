import type { Item } from "../analyse/Item";
import type { Emitter, Repeatable, Value } from "./Emitter";
import type { Form } from "./form";
import { combine, lowerTerm } from "./lower-operation";
import { type Leaf, survives, type Term } from "./operation";

/** Lowers a compound assignment, `++` or `--`. `termOf` gives what is lowered of a node inside it. */
export function lowerUpdate<N, E>(
  emit: Emitter<N, E>,
  site: Item<N>,
  form: Form,
  termOf: (item: Item<N>) => Term<N, E>,
): Value<E> {
  const { build } = emit;
  const [targetItem, operandItem] = site.parts;
  const target = targetItem.bare;
  const operand = operandItem ? [termOf(operandItem)] : [];

  // f()[g()] += v  →  o = f(), k = g(), o[k] = o[k] + v. A part is not saved if nothing runs before its uses.
  const parts = target.parts.map(termOf);
  const savedCount = parts.findLastIndex((part) => !("repeat" in part)) + 1;
  const isSaved = (index: number): boolean =>
    index < savedCount &&
    target.parts[index].shape.is !== "super" &&
    !survives(parts[index], parts.slice(index + 1));
  const steps: E[] = [];
  let temporaries = 0;
  const [object, key] = parts.map((part, index): Repeatable<E> => {
    if (!isSaved(index)) return (part as Leaf<N, E>).repeat!;
    const value = lowerTerm(emit, part);
    const holder = emit.variable(`${index ? "k" : "o"}${updatesAround(site)}`);
    steps.push(...value.steps, emit.save(holder, value.code));
    temporaries = Math.max(temporaries, value.temporaries);
    return holder;
  });
  const place: Repeatable<E> = () =>
    object ? build.retarget(target.node, object(), key?.()) : build.copy(target.node);
  const store = (code: E): E => build.at(site.node, build.binary("=", place(), code));

  // x++  →  x = (t = increment.postfix(x))[1], t[0]
  if (site.shape.is === "unary" && site.shape.postfix && !isDiscarded(site)) {
    const [old, pair] = [emit.temporary(0), emit.temporary(1)];
    const part = (code: E, index: number): E => build.index(code, build.literal(index));
    const both = (code: E): E => emit.callRuntime(site, [code], "postfix");
    if (!form.guarded) {
      steps.push(store(part(emit.save(old, both(place())), 1)));
      return { steps, code: part(old(), 0), temporaries: Math.max(temporaries, 1) };
    }
    const next = build.conditional(
      emit.isType(old(), "number"),
      build.binary(site.operator!.token[0], old(), build.literal(1)),
      build.sequence([emit.save(pair, both(old())), emit.save(old, part(pair(), 0)), part(pair(), 1)]),
    );
    steps.push(store(build.sequence([emit.save(old, place()), next])));
    return { steps, code: old(), temporaries: Math.max(temporaries, 2) };
  }

  // x += v  →  x = x + v, lowered with the in-place method first
  const current: Leaf<N, E> = target.binding
    ? { item: targetItem, repeat: place }
    : { item: targetItem, value: { steps: [], code: place(), temporaries: 0 } };
  const result = lowerTerm(emit, combine(emit, site, form, [current, ...operand]));
  return { steps, code: store(emit.join(result)), temporaries: Math.max(temporaries, result.temporaries) };
}

/** Numbers a site's saved object and key, which must outlast those of the sites inside it. */
function updatesAround<N>(site: Item<N>): number {
  let count = 0;
  for (let item = site.parent; item?.place.frame === site.place.frame; item = item.parent) {
    if (item.isUpdate) count++;
  }
  return count;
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
