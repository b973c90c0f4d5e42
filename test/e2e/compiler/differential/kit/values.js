// The operands of generated programs. Objects report all that is done to them.
const NotImplemented = Symbol.for("symops.NotImplemented");
const ARITHMETIC = "+ - * / % ** & | ^ << >> >>>".split(" ");
const KEYS = [
  ...ARITHMETIC.flatMap((token) => [token, `reverse ${token}`, `${token}=`]),
  ..."minus plus ~ ++ -- == != < <= > >= <=> coerce".split(" "),
].map((name) => Symbol.for(name));

const NUMBERS = [0, -0, 1, 2, 3, -1, 0.1, 7.5, NaN, Infinity, 2 ** 31, 2 ** 53];
// Small, so that a tower of `**` stays cheap.
const BIGINTS = [0n, 1n, -1n];
const STRINGS = ["", "1", "2", " 3 ", "0x10", "p", "1e3"];
const OTHERS = [null, undefined, true, false, Symbol("operand"), Symbol.iterator];

/** `world` gives `choose`, `log`, `label`, `show`, `value`, and `called`, which may re-enter the program. */
function createValues(world, overloads) {
  const { choose, log, label, show, called } = world;
  const primitive = () => choose(choose([NUMBERS, NUMBERS, NUMBERS, BIGINTS, STRINGS, OTHERS]));
  const raise = () => {
    throw new URIError("thrown by an operand");
  };
  const method = (name, results) =>
    function (...operands) {
      log(`${show(this)}.${name}(${operands.map(show)})`);
      called();
      return choose(results)(this, ...operands);
    };
  const number = () => choose(NUMBERS);
  const conversion = (name) =>
    method(name, [...Array(8).fill(number), primitive, primitive, (self) => self, raise]);

  /** Logs every trap, but for the look-ups of an operator's key and, inside `with`, of the model. */
  const spy = (target) => {
    const trap =
      (name) =>
      (object, key, ...rest) => {
        if (!(name === "get" && KEYS.includes(key)) && key !== "model")
          log(`${show(proxy)} ${name} ${show(key)} ${name === "set" ? show(rest[0]) : ""}`);
        return Reflect[name](object, key, ...rest);
      };
    const traps = ["get", "set", "has", "deleteProperty", "getPrototypeOf", "ownKeys"];
    const proxy = new Proxy(target, Object.fromEntries(traps.map((name) => [name, trap(name)])));
    return label(proxy);
  };
  const revoked = () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  };

  const ordinary = [
    ...Array(5).fill(() => ({ valueOf: conversion("valueOf") })),
    () => ({ toString: conversion("toString") }),
    () => ({ valueOf: conversion("valueOf"), toString: conversion("toString") }),
    () => ({ [Symbol.toPrimitive]: conversion("toPrimitive") }),
    () => Object.assign(() => {}, { valueOf: conversion("valueOf") }),
    () => choose([new Date(5), Object(2), Object("3"), Object(1n), [], [4], {}, Object.create(null)]),
  ];
  // Looking for a conversion is itself visible, and only `unmatched: "native"` promises not to.
  const watched = [
    () => spy({ valueOf: conversion("valueOf") }),
    () => spy({ [Symbol.toPrimitive]: conversion("toPrimitive") }),
    () => Object.defineProperty({}, "valueOf", { get: method("get valueOf", [() => conversion("valueOf")]) }),
    () => choose([revoked, () => spy({}), () => spy([])])(),
  ];

  const decline = () => NotImplemented;
  const answers = [overloading, overloading, overloading, number, number, decline, decline, decline];
  const rareAnswers = [
    raise,
    primitive,
    () => undefined,
    () => OTHERS[4],
    (self) => self,
    (_, other) => other,
  ];
  const answer = [...answers, ...answers, ...rareAnswers];
  const methods = KEYS.map((key) => method(key.description, answer));
  const prototypes = [];
  function overloading() {
    if (prototypes.length < 3) {
      const prototype = choose([{}, {}, { valueOf: conversion("valueOf") }]);
      const odds = choose([[true], [true, true, false], [true, false, false]]);
      KEYS.forEach((key, index) => choose(odds) && (prototype[key] = methods[index]));
      prototypes.push(prototype);
    }
    const prototype = choose(prototypes);
    return label(choose([0, 0, 0, 0, 0, 1]) ? Object.assign(() => {}, prototype) : Object.create(prototype));
  }

  const plain = () => label(choose(overloads ? ordinary : [...ordinary, ...watched])());
  const object = overloads ? () => choose([overloading, overloading, overloading, plain])() : plain;
  /** Each run of a program draws from one of these, so that guards pass in some and fail in others. */
  const mixes = [
    [number],
    [object],
    [number, object],
    [number, number, number, object],
    [primitive, object],
    [primitive],
    [object, object, number],
    [() => choose(BIGINTS)],
    [() => choose(STRINGS), object],
  ];
  return { mixes, spy };
}

module.exports = { createValues };
