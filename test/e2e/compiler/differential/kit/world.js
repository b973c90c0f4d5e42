// Runs a file of generated programs and records what each one does.
const vm = require("node:vm");
const { createModel } = require("./model");
const { createValues } = require("./values");

/** A seeded stream of choices. */
function chooser(seed) {
  let state = seed | 0;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return list[Math.floor(((state >>> 0) / 2 ** 32) * list.length)];
  };
}

/** The state of one run of one program. */
function createRun(seed, round, overloads) {
  const events = [];
  const labels = new Map();
  const choose = chooser(seed);
  const log = (event) => void events.push(event);
  const label = (object) => (labels.set(object, labels.get(object) ?? `#${labels.size}`), object);
  const show = (value) => {
    if (Object(value) === value) return labels.get(label(value));
    return Object.is(value, -0) ? "-0" : `${typeof value} ${String(value)}`;
  };
  const fail = (error) => log(`threw ${error.name}`);
  const callbacks = [];
  let callsLeft = 4;
  /** Called from every getter, conversion and method: it reassigns the operands or re-enters the program. */
  const called = () => {
    if (!callbacks.length || choose([true, true, false]) || callsLeft-- <= 0) return;
    try {
      choose(callbacks)();
    } catch (error) {
      fail(error);
    }
  };
  const { mixes, spy } = createValues({ choose, log, label, show, called }, overloads);
  const value = () => (log("value"), choose(mixes[round % mixes.length])());
  const accessor = (name) => ({
    configurable: true,
    get: () => (log(`get ${name}`), called(), value()),
    set: (next) => (log(`set ${name} ${show(next)}`), called()),
  });
  const withAccessors = (...names) =>
    Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, accessor(name)])));
  const see = (seen) => (log(`saw ${show(seen)}`), seen);
  const pending = [];
  let turns = 0;

  const names = {
    fail,
    see,
    value,
    holder: () =>
      spy(choose([0, 0, 0, 0, 0, 1]) ? Object.freeze({ p: 1 }) : withAccessors("p", "q", 0, 1, 2)),
    key: () => (
      log("key"),
      choose(["p", "q", 0, -0, Symbol.split, { toString: () => (log("key text"), "p") }])
    ),
    scope: () => spy(withAccessors(choose(["a", "n"]), choose(["b", "s", "box", "undefined"]))),
    onCall: (callback) => callbacks.push(callback),
    once: () => turns++ % 2 === 0,
    later: (start) => pending.push(start),
    interleave(start) {
      for (let runs = [start(), start()]; runs.length;) runs = runs.filter((run) => !resume(run));
    },
  };
  const resume = (generator) => {
    const result = generator.next(value());
    see(result.value);
    return result.done;
  };
  return { events, names, pending, callbacks, accessor };
}

const ROUNDS = 9;

/** For each round, the events of each program in the file. */
async function observe(code, { seed, overloads, unmatched }, load) {
  const file = vm.compileFunction(code, ["require", "exports"]);
  const rounds = [];
  let current;
  const outer = {
    configurable: true,
    get: () => current.accessor("outer").get(),
    set: (next) => current.accessor("outer").set(next),
  };
  Object.defineProperty(globalThis, "outer", outer);
  class Base {}
  Object.defineProperty(Base.prototype, "p", outer);

  for (let round = 0; round < ROUNDS; round++) {
    const runs = [];
    const begin = () => {
      delete globalThis.missing;
      runs.push((current = createRun(seed + 7919 * runs.length + 104729 * round, round, overloads)));
    };
    const run = (program) => {
      begin();
      const { value } = current.names;
      const start = () => program(value(), value(), value());
      current.callbacks.push(start);
      start();
    };
    const forwarded = Object.keys(createRun(0, 0).names).map((name) => [name, (x) => current.names[name](x)]);
    const world = { ...Object.fromEntries(forwarded), Base, begin, run, model: createModel(unmatched) };
    file((id) => (id === "world" ? world : load(id)), {});

    for (current of runs) {
      delete globalThis.missing;
      const { see, fail } = current.names;
      await Promise.all(
        current.pending.flatMap((start) => [start(), start()].map((each) => each.then(see, fail))),
      );
    }
    rounds.push(runs.map(({ events }) => events));
  }
  return rounds;
}

module.exports = { chooser, observe };
