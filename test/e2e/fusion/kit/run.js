// node run.js folder seed worlds: prints a line for each compiled site in each situation, with all that can be seen of it.
const { defineOperator } = require("symops");
const { randomOf } = require("./random");

const [folder, seed, worlds] = process.argv.slice(2);
const { log } = require(`./${folder}/log.js`);
const ODD = [0, -0, 1, NaN, Infinity, -Infinity, 1e308, 5e-324, 150, -70, 2 ** 53];
const KEYS = [
  "add",
  "subtract",
  "multiply",
  "reverseMultiply",
  "divide",
  "negate",
  "compare",
  "equals",
  "addAssign",
];
const METHODS = [...KEYS.map((name) => Symbol[name]), "plus", "dot", "unit", "clone"];

/** Replaces a property, and returns what puts it back. */
function replace(holder, key, descriptor) {
  const before = Object.getOwnPropertyDescriptor(holder, key);
  Reflect.defineProperty(holder, key, { configurable: true, ...descriptor });
  return () => (before ? Reflect.defineProperty(holder, key, before) : Reflect.deleteProperty(holder, key));
}

function trySet(holder, key, value) {
  if (!Object.isFrozen(holder)) holder[key] = value;
}

function spy(holder, key) {
  const real = holder[key];
  const value = function (...operands) {
    log.push(`spy ${String(key)}`);
    return real ? real.apply(this, operands) : this;
  };
  return replace(holder, key, { value, writable: true });
}

/** Each changes the operands or the class, and may return what undoes that. */
const SITUATIONS = {
  plain() {},
  "odd numbers": ({ all, fields, random }) =>
    all.forEach((each) => trySet(each, random.pick(...fields), random.pick(...ODD))),
  "an odd factor": ({ given, random }) => void (given.k = random.pick(...ODD)),
  "one object twice": ({ given }) => void (given.b = given.box.v = given.list[1] = given.a),
  "a subclass": ({ V, make, put, random }) => {
    const Sub = class extends V {};
    if (random.chance(0.5)) spy(Sub.prototype, random.pick(...METHODS));
    put(make(Sub));
  },
  "an own method": ({ all, random }) =>
    all.forEach((each) => random.chance(0.5) && spy(each, random.pick(...METHODS))),
  "a spy": ({ V, random }) => spy(V.prototype, random.pick(...METHODS)),
  "a new method": ({ V, random }) =>
    spy(
      V.prototype,
      random.pick(Symbol.subtractAssign, Symbol.lessThan, Symbol.notEquals, Symbol.lessThanOrEqual),
    ),
  "a static spy": ({ V }) => spy(V, "of"),
  "other constants": ({ V, shift }) => (shift(3), (V.SCALE = 0.3), () => (shift(0.25), (V.SCALE = 1.5))),
  "a later rule": ({ V, random }) =>
    defineOperator(
      random.pick("+", "-", "*", "+="),
      V,
      random.pick(V, Number, Object),
      (left) => (log.push("rule"), left),
    ),
  "a hasInstance": ({ V }) => replace(V, Symbol.hasInstance, { value: () => false }),
  "frozen operands": ({ all, given }) => [...all, given.box, given.list].forEach(Object.freeze),
  "no instance": ({ put, random }) => put(random.pick(null, undefined, 3, "4", { x: 1, y: 2, z: 3 })),
  "no number": ({ all, given, random }) => {
    const value = random.pick("4", 5n, undefined, null, { valueOf: () => (log.push("valueOf"), 6) });
    if (random.chance(0.5)) given.k = given.box.k = value;
    else trySet(random.pick(...all), "x", value);
  },
  "a getter that changes the others": ({ all, given }) => {
    given.box.onRead = () => {
      for (const each of all) trySet(each, "x", each.x + 1);
      given.box.k++;
    };
  },
  "a getter that sets a spy": ({ V, given, random }) => {
    let undo;
    const key = random.pick(...METHODS);
    given.box.onRead = () => (undo ??= spy(V.prototype, key));
    return () => undo?.();
  },
  "a spy that changes the others": ({ V, given, make, share, random }) => {
    const [key, other] = [random.pick(...METHODS), make(V)];
    const real = V.prototype[key];
    const value = function (...operands) {
      share((given.box.v = given.list[1] = other));
      given.box.k++;
      return real.apply(this, operands);
    };
    return real && replace(V.prototype, key, { value, writable: true });
  },
  "a setter that clamps": ({ all }) =>
    all.forEach((each) => {
      let { x } = each;
      if (Object.hasOwn(each, "x")) replace(each, "x", { get: () => x, set: (to) => (x = Math.min(to, 1)) });
    }),
  "a setter that changes the others": ({ given: { a, b, box }, fields }) => {
    let { x } = a;
    const set = (to) => (
      (x = to),
      log.push("set"),
      [b, box.v].forEach((each) => trySet(each, fields.at(-1), 9))
    );
    if (Object.hasOwn(a, "x")) replace(a, "x", { get: () => x, set });
  },
  "proxies that round": ({ given, fields }) => {
    const set = (target, key, to) => (log.push(`set ${key}`), Reflect.set(target, key, Math.round(to)));
    // A proxy has no private fields.
    if (fields.some((name) => name in { ...given.a }))
      for (const [holder, key] of [
        [given, "a"],
        [given, "b"],
        [given.box, "v"],
      ])
        holder[key] = new Proxy(holder[key], { set });
  },
  "a proxy of another operand": ({ given }) =>
    void ("x" in { ...given.a } && (given.b = given.box.v = new Proxy(given.a, {}))),
  "another accessor": ({ V }) => {
    const { get, set } = Object.getOwnPropertyDescriptor(V.prototype, "x") ?? {};
    const rounded = function () {
      return Math.round(get.call(this));
    };
    return get && replace(V.prototype, "x", { get: rounded, set });
  },
};

function trial({ V, fields, shift }, share, site, situation, random) {
  const make = (Type) => new Type(...fields.map(() => random.next() * 8 - 2));
  const all = Array.from({ length: 8 }, () => make(V));
  const read = (label, value) => (log.push(label), box.onRead?.(), value);
  const box = {
    v: all[3],
    k: 0.7,
    i: 0,
    get fixed() {
      return all[4];
    },
    get sly() {
      return read("sly", all[5]);
    },
    take: () => read("take", all[6]),
  };
  const given = { a: all[0], b: all[1], c: all[2], k: random.next() * 3, box, list: all.slice(6) };
  share(all[7]);
  const put = (value) =>
    void (random.chance(0.7) ? (given[random.pick("a", "b", "c")] = value) : (box.v = value));
  const undo = situation({ V, fields, shift, share, all, given, make, put, random });

  log.length = globalThis.unfused = 0;
  let result;
  try {
    result = site(...Object.values(given));
  } catch (error) {
    // The engine's own messages quote the code.
    result = error.constructor === TypeError ? "TypeError" : `${error.name}: ${error.message}`;
  }
  const seen = log.join();
  if (typeof undo === "function") undo();
  const met = [...all];
  const describe = (value) => {
    if (Array.isArray(value)) return `[${value.map(describe)}]`;
    if (!(value instanceof V))
      return Object.is(value, -0)
        ? "-0"
        : typeof value === "object"
          ? "object"
          : `${typeof value} ${String(value)}`;
    if (!met.includes(value)) met.push(value);
    return `${met.indexOf(value)}${value.constructor.name}${Object.isFrozen(value)}(${Object.keys(value)}: ${fields.map((name) => describe(value[name]))})`;
  };
  return `${describe(result)} | ${seen} | ${describe([...all, box.v, ...given.list])}`;
}

const lines = [];
let [plain, quick] = [0, 0];
for (let world = 0; world < Number(worlds); world++) {
  const { sites, share } = require(`./${folder}/${world}/sites.js`);
  const exported = require(`./${folder}/${world}/class.js`);
  const random = randomOf(Number(seed) * 1000 + world);
  for (const [name, situation] of Object.entries(SITUATIONS)) {
    for (const [index, site] of sites.entries()) {
      for (let round = 0; round < 3; round++) {
        lines.push(
          `${world}/sites.ts site${index}, ${name}: ${trial(exported, share, site, situation, random)}`,
        );
        if (name === "plain") [plain, quick] = [plain + 1, quick + !globalThis.unfused];
      }
    }
  }
}
require("node:fs").writeFileSync(`${folder}.json`, JSON.stringify({ lines, quick: quick / plain }));
