// Marks a class, or a function of `defineOperator`, as the one whose formulas fused code was made from.
// `packages/runtime/stamp.ts` is what it calls.
import type { Emitter, Item } from "../../compiler";
import { type ClassFormulas, isClass, type RuleFormulas } from "../follow/formula";
import type { Placed } from "../follow/guesses";

/** The classes and the calls that these definitions describe. One that another tool has changed may not be found. */
export function findStamps<N>(
  items: readonly Item<N>[],
  definitions: readonly Placed[],
  startOf: (node: N) => number,
): Map<Item<N>, Placed> {
  const stamps = new Map<Item<N>, Placed>();
  for (const placed of definitions) {
    const { definition, start } = placed;
    const isIt = (item: Item<N>): boolean =>
      isClass(definition)
        ? item.kind === "class" &&
          item.shape.declares?.[0]?.name === definition.name &&
          !item.place.scope.parent!.parent
        : item.kind === "call" && startOf(item.node) === start;
    const holder = items.find(isIt);
    if (holder) stamps.set(holder, placed);
  }
  return stamps;
}

/** The keys of the operator methods of stamped classes that have to be spelt anew, with their arguments to `Symbol.for`. */
export function findKeys<N>(
  stamps: ReadonlyMap<Item<N>, Placed>,
  startOf: (node: N) => number,
): Map<Item<N>, string> {
  const keysIn = ({ kind, shape, parts }: Item<N>): Item<N>[] =>
    kind === "function"
      ? parts.slice(0, shape.outside ?? 0)
      : kind === "class" || kind === "other"
        ? parts.flatMap(keysIn)
        : [];
  const found = [...stamps].flatMap(([holder, { keys }]) => {
    const texts = new Map(keys);
    const keyed = keysIn(holder).filter(({ kind, node }) => kind !== "call" && texts.has(startOf(node)));
    return keyed.map((key) => [key, texts.get(startOf(key.node))!] as const);
  });
  return new Map(found);
}

/** [Symbol.add]  →  [Symbol.for("+")]. Rolldown drops a class together with its stamp only if it knows every key. */
export function respellKey<N, E>({ build }: Emitter<N, E>, key: Item<N>, text: string): void {
  build.replace(
    key.node,
    key.parent!.node,
    build.call(build.member(build.name("Symbol"), "for"), [build.literal(text)]),
  );
}

function readersOf<N, E>({ build }: Emitter<N, E>, { node }: Item<N>, { definition }: Placed): E[] {
  return definition.outer.map((name) => build.arrow([], build.nameAt(name, node)));
}

/** defineOperator("+", A, B, f)  →  defineOperator("+", A, B, stampRule(f, "symops$…", link, () => A, () => B)), before `refresh` */
export function stampRule<N, E>(emit: Emitter<N, E>, call: Item<N>, stamp: Placed): void {
  const { build } = emit;
  const { node } = call.parts[(stamp.definition as RuleFormulas).types.length + 2];
  const operands = [
    build.keep(node),
    build.literal(stamp.text),
    writeLink(emit, stamp.definition as RuleFormulas),
    ...readersOf(emit, call, stamp),
  ];
  build.replace(node, call.node, build.call(emit.imported(call, "stampRule"), operands));
}

/** The runtime's `linkNumber` or `linkClass`, with the test of a class that spares V8 its temporaries. */
function writeLink<N, E>(emit: Emitter<N, E>, { types }: RuleFormulas): E {
  const { build } = emit;
  const [outer, inner] = [
    ["a", "b", "c", "d"],
    ["e", "f", "g"],
  ];
  const [next, run, declined, type, self, operand, result] = [...outer, ...inner].map(
    (name) => () => build.name(name),
  );
  const takes = types.includes("Number")
    ? emit.isType(operand(), "number")
    : build.binary("||", emit.isExactly(operand, type()), build.binary("instanceof", operand(), type()));
  const answers = build.binary(
    "||",
    emit.isType(emit.save(result, build.call(run(), [self(), operand()])), "symbol", "!=="),
    build.binary("!==", result(), declined()),
  );
  const body = build.conditional(
    emit.all([takes, answers]),
    result(),
    build.call(next(), [self(), operand()]),
  );
  return build.arrow(outer, build.arrow(inner, body));
}

// class Vec { static symops$…$(give) { return give(stampOfVec, () => EPSILON); } … }
// var stampOfVec = /* @__PURE__ */ stamp(Vec, "symops$…");
//
// Only the class mentions the variable. So a bundler keeps the call for as long as it keeps the class, and no longer.
// Call this after `refresh`. It returns what is left to do once the whole file is lowered.
export function stampClass<N, E>(emit: Emitter<N, E>, item: Item<N>, placed: Placed): () => void {
  const { build } = emit;
  const { stamp, text, after, runsCode } = placed;
  const { name } = placed.definition as ClassFormulas;
  const variable = `${emit.prefix}stampOf${name}`;
  const parameter = `${emit.prefix}give`;
  const body = build.call(build.name(parameter), [build.name(variable), ...readersOf(emit, item, placed)]);
  build.addStatic(item.node, `${stamp}$`, parameter, body);

  const flags = runsCode ? [1] : [];
  const operands = [build.name(name), ...[text, ...flags].map(build.literal)];
  const value = build.pure(build.call(emit.imported(item, "stamp"), operands));
  const program = item.parent!.parent ?? item.parent!;
  const declares = ({ kind, shape, parts }: Item<N>): boolean =>
    !!shape.declares?.some((each) => each.name === after && each.scope === "lexical") ||
    ((kind === "module" || kind === "other") && parts.some(declares));
  return () => build.declareAfter(program.parts.findLast(declares)!.node, program.node, [variable, value]);
}
