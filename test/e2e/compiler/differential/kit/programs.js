// Programs: expressions in every kind of place, beside every way to change or hide a variable.
const fc = require("fast-check");
const { code, join, pick } = require("./code");
const { binary, expressions } = require("./expressions");

const e = expressions();
const member = expressions({ inClass: true });
const name = pick([3, "n"], [2, "s"], "u", "fixed", "undefined");
const assignable = pick("n", "s", "u");

/** Ways to give an object to a variable that starts as a primitive. */
const change = (x) =>
  pick(
    `[${x}] = [value()];`,
    `[, [${x} = value()]] = [0, []];`,
    `[...${x}] = [];`,
    `({ ${x} } = { ${x}: value() });`,
    `({ ${x} = value() } = {});`,
    `({ p: (${x}) } = box);`,
    `({ ...${x} } = {});`,
    `for (${x} of [value()]);`,
    `for ([${x}] of [[value()]]);`,
    `for (${x} in { 7: 0 });`,
    `(() => { ${x} = value(); })();`,
    `(function (p = (${x} = value())) {})();`,
    `new (class { p = (${x} = value()); })();`,
    `eval("${x} = value()");`,
    `(() => (eval)("${x} = value()"))();`,
    `onCall(() => { ${x} = value(); });`,
    `${x} = u; u = value(); ${x} = u;`,
  );

/** An expression that is likely to show whether `x` is taken for a primitive. */
const use = (x) => pick(binary("+", x, "1"), binary("==", x, "a"), binary("*", "2", x), e);

const inClass = (body) => code`new (class extends Base { #own = value(); ${body} })()`;
/** Places where a name means something other than the primitive outside. */
const hide = (x) =>
  pick(
    code`see(((${x}) => ${use(x)})(value()));`,
    code`see((function ${x}() { return ${use(x)}; })());`,
    code`try { throw value(); } catch (${x}) { see(${use(x)}); }`,
    code`try { throw [value()]; } catch ([${x}]) { see(${use(x)}); }`,
    code`for (const ${x} of [value()]) see(${use(x)});`,
    code`{ class ${x} {} see(${use(x)}); }`,
    code`switch (see(${use(x)})) { default: let ${x} = value(); see(${use(x)}); }`,
    code`(function () { see(${use(x)}); { var ${x} = ${pick('"s"', "value()")}; } see(${use(x)}); })();`,
    code`(function (n, p = () => ${use("n")}) { var n, s = value(); see(${use("n")}); see(p()); })(value());`,
    code`(function () { var n = 1; try { throw 1; } catch (n) { var n = value(); see(${use("n")}); } see(${use("n")}); })();`,
    code`(function () { see(${use("n")}); var n = 1; function n() {} })();`,
  );

const hideSloppily = (x) =>
  pick(
    code`(function () { var n = 1; with ({ n: 1 }) { var n = value(); see(${use("n")}); } see(${use("n")}); })();`,
    code`(function () { { function ${x}() {} } see(${use(x)}); })();`,
    code`(function () { var n = 1; if (once()) function n() {} see(${use("n")}); })();`,
    code`(function () { var n = 1; { label: function n() {} } see(${use("n")}); })();`,
    code`(function () { var arguments; see(${binary("*", "arguments", "2")}); })();`,
    code`(function () { eval("var ${x} = value()"); see(${use(x)}); })();`,
    code`(function (n, a) { n = 1; arguments[0] = value(); onCall(() => (arguments[1] = value())); see(${use("n")}); })(1, a);`,
  );

const placements = [
  [10, code`see(${e});`],
  [3, code`${e}; ${e}, ${e};`],
  [2, code`for (let turn of [0, 1]) see(${e});`],
  code`for (${e}; see(${e}), once(); ${e}) ${e};`,
  code`done: do { if (${e}) continue done; see(${e}); } while (once());`,
  code`switch (${e}) { case ${e}: see(1); default: see(${e}); }`,
  code`see((() => ${e})());`,
  code`see((() => // A comment that must not end a return.\n ${e})());`,
  [2, code`{ const f = (p = ${e}, { [${e}]: q = ${e} } = {}) => [p, q]; onCall(f); f().forEach(see); }`],
  code`{ const { p = ${e}, [${e}]: q } = {}; see(p); }`,
  code`see({ get p() { return ${e}; }, [${e}]() {} }.p);`,
  [2, code`{ const f = () => ${inClass(code`field = ${member};`)}.field; onCall(f); see(f()); }`],
  [3, code`see(${inClass(code`run() { ${member}; return ${member}; }`)}.run());`],
  code`${inClass(code`constructor() { super(see(${e})); see(${member}); }`)};`,
  code`(class { static p = see(${e}); static [${e}] = 0; static { see(${e}); } });`,
  [2, code`interleave(function* () { return ${expressions({ pause: "yield" })}; });`],
  [2, code`later(async () => ${expressions({ pause: "await" })});`],
  [11, name.chain(hide)],
];
const sloppyPlacements = [
  [3, code`with (scope()) see(${e});`],
  code`with (scope()) { with (scope()) ${e}; see(((p = ${e}) => ${e})()); }`,
  [7, name.chain(hideSloppily)],
];

const attempt = (statement) => code`try { ${statement} } catch (error) { fail(error); }`;

function program(isStrict, isTopLevel) {
  const statement = attempt(pick(...placements, ...(isStrict ? [] : sloppyPlacements)));
  const body = code`
  let n = 1, s = "s", u, big = 3n, box = holder(), made = new Object(value());
  const fixed = 2;
  onCall(() => { a = value(); b = value(); box = holder(); });
  ${pick(
    "",
    assignable.chain((x) => code`${change(x)} ${attempt(code`see(${use(x)});`)}`),
  )}
  ${statement}
  ${pick("", statement)}
  [a, b, c, n, s, u, big, made].forEach(see);
  let late = ${pick("1", "value()")};`;
  return isTopLevel
    ? code`{ begin(); let a = value(), b = value(), c = value(); ${body}\n}`
    : code`run(function (a, b, c) { ${isStrict ? '"use strict";' : ""} ${body}\n});`;
}

const programs = pick([4, program(true, false)], [5, program(false, false)], program(false, true));
const HEADER = `const { Base, begin, fail, holder, interleave, key, later, model, onCall, once, run, scope, see, value } = require("world");`;

/** `count` programs as one file, and each one's source. */
function generate(seed, count) {
  const samples = fc.sample(programs, { seed, numRuns: count, unbiased: true });
  const file = samples.reduce((text, sample) => join`${text}\n${sample}`, HEADER);
  return { ...file, programs: samples.map(({ source }) => source) };
}

module.exports = { generate };
