// node compare.js <suite> <variants>: prints, for each variant, how its programs differ from the reference.
const { compile } = require("./compile");
const { checkConditions } = require("./conditions");
const { generate } = require("./programs");
const { observe } = require("./world");

// A function's text is the one thing that a compiler has to change.
Function.prototype.toString = () => "function";

/** The programs that behave differently, shortest first, each with the events around its first difference. */
function differences(programs, expected, actual) {
  const found = new Map();
  expected.forEach((runs, round) =>
    runs.forEach((wanted, index) => {
      const got = actual[round][index];
      const at = [...wanted, undefined].findIndex((event, position) => event !== got[position]);
      const around = (events) => events.slice(Math.max(0, at - 3), at + 3).join(" | ");
      if (at >= 0)
        found.set(index, { program: programs[index], expected: around(wanted), actual: around(got) });
    }),
  );
  return [...found.values()].sort((a, b) => a.program.length - b.program.length);
}

async function main(suite, variants) {
  const { source, model, programs } = generate(suite.seed, suite.count);
  const expected = await observe(suite.overloads ? checkConditions(model) : source, suite, require);
  const results = [];
  for (const variant of variants) {
    const code = variant.host === "model" ? model : compile(source, { ...suite, ...variant });
    const found = differences(programs, expected, await observe(code, suite, require));
    results.push({ differing: found.length, shortest: found.slice(0, 3) });
  }
  console.log(JSON.stringify(results));
}

main(...process.argv.slice(2).map((argument) => JSON.parse(argument)));
