// Generated code comes in two spellings: `source` has operators, `model` has calls of model.js in their place.
const fc = require("fast-check");

const isArbitrary = (part) => part instanceof fc.Arbitrary;
const spell = (part, spelling) => (typeof part === "string" ? part : part[spelling]);

/** A template tag that joins text and code. */
function join(texts, ...parts) {
  const text = (spelling) => String.raw({ raw: texts }, ...parts.map((part) => spell(part, spelling)));
  return { source: text("source"), model: text("model") };
}

/** The same tag, for parts that are arbitraries. */
function code(texts, ...parts) {
  const arbitraries = parts.map((part) => (isArbitrary(part) ? part : fc.constant(part)));
  return fc.tuple(...arbitraries).map((values) => join(texts, ...values));
}

/** One of the choices. `[weight, choice]` makes one likelier. */
function pick(...choices) {
  const weighted = choices.map((choice) => (Array.isArray(choice) ? choice : [1, choice]));
  return fc.oneof(
    ...weighted.map(([weight, each]) => ({
      weight,
      arbitrary: isArbitrary(each) ? each : fc.constant(each),
    })),
  );
}

const both = (source, model) => ({ source: spell(source, "source"), model: spell(model, "model") });

module.exports = { both, code, join, pick };
