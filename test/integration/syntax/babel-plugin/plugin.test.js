// What the Babel plugin promises beyond the shared fixtures.
const { babel } = require("../../../support/babel");
const { compiledName, fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");

const PROBE = `(Object({ [Symbol.for("+")]: () => "overloaded", toString: () => "native" }) + "")`;
const PLUGIN = { plugins: ["symops/babel"] };
const env = (options) => ["@babel/preset-env", { targets: "ie 11", ...options }];
const withOptions = (options) => ({ plugins: [["symops/babel", options]] });

// One process compiles every case, in place. A case is a file, its source and its Babel options.
const COMPILE = `
import { transformSync } from "@babel/core";
import { readFileSync, writeFileSync } from "node:fs";
const early = ({ types: t }) => ({
  visitor: { BinaryExpression(path) {
    if (path.node.operator === "**") path.replaceWith(t.callExpression(t.identifier("Math.pow"), [path.node.left, path.node.right]));
  } },
});
const errors = {};
for (const [filename, { passes = 1, ...options }] of Object.entries(JSON.parse(readFileSync("cases.json", "utf8")))) {
  options.plugins = options.plugins?.map((each) => (each === "lower-power" ? early : each));
  try {
    for (let pass = 1; pass <= passes; pass++) {
      const { code } = transformSync(readFileSync(filename, "utf8"), { filename, ...options });
      writeFileSync(filename.replace(".tsx", ".js"), code);
      if (pass < passes) writeFileSync(filename + ".first", code);
    }
  } catch (error) {
    errors[filename] = error.message;
  }
}
console.log(JSON.stringify(errors));`;

const CHAIN = `const [one, object] = [1, {}].concat();
function chain(a, b) {
  return a
    + a // a comment with a + in it
    *
      b
    - a;
}
function compound(box) {
  box.value
    -=
    object;
}
function unary() {
  return one + (
    -
    object);
}
function ordering() {
  return (one
  )
    < object;
}
const update = (box) => box
  .value++;
for (const run of [() => chain(one, object), () => compound({ value: 1 }), unary, ordering, () => update({ value: {} })]) {
  try { run(); } catch (error) { console.log(error.name, /stack\\.[mc]js:(\\d+)/.exec(error.stack)[1]); }
}`;

const POWER = `
let value = { [Symbol.exponentiate]: (n) => "power " + n };
const first = value ** 2;
value **= 3;
console.log(first, value, 2 ** [3][0]);`;

const JSX = `
const React = { createElement: (tag, props, ...children) => [props.a, ...children].join(" ") };
console.log(<p a={${PROBE}}>a + b{${PROBE}}</p>);`;
const react = ["@babel/preset-react", { runtime: "classic" }];
const ENUM = `enum E { A = 1 << 1, B = A | 1 }\nconst e: E = E.B;\nconsole.log(e + 1);${JSX}`;

const LOG = `console.log(${PROBE});`;
const MAPS = { ...PLUGIN, sourceMaps: "inline" };

/** [what it shows, file, source, Babel's options, what the program prints] */
const PROGRAMS = [
  [
    'scope: "directive" rewrites only under "use operators"',
    "directive.mjs",
    `function on() { "use operators"; return [${PROBE}, (() => ${PROBE})()]; }\nconsole.log(${PROBE}, ...on());`,
    withOptions({ scope: "directive" }),
    "native overloaded overloaded",
  ],
  [
    "a file can opt in",
    "opt-in.cjs",
    `"use strict";\n"use operators";\n${LOG}`,
    withOptions({ scope: "directive" }),
    "overloaded",
  ],
  [
    "a key loads the runtime even where nothing is rewritten",
    "key.mjs",
    "console.log(typeof Symbol.add);",
    withOptions({ scope: "directive" }),
    "symbol",
  ],
  [
    'unmatched: "native" does what JavaScript does',
    "unmatched.mjs",
    `let [a, b] = [{}, [2]];\nconsole.log(a + 1, b * 2, -a, a < 1, b++, ${PROBE});`,
    withOptions({ unmatched: "native" }),
    "[object Object]1 4 NaN false 2 overloaded",
  ],
  ["node_modules is left alone", "node_modules/installed/index.js", LOG, PLUGIN, "native"],
  ["a folder that only resembles node_modules is not", "my_node_modules/index.js", LOG, PLUGIN, "overloaded"],
  [
    "CommonJS in .js, under the default sourceType",
    "common.js",
    `module.exports = 1;\n${LOG}`,
    PLUGIN,
    "overloaded",
  ],
  ["CommonJS that only requires", "requires.js", `require("node:fs");\n${LOG}`, PLUGIN, "overloaded"],
  ["no module syntax, in a CommonJS package", "typed-commonjs/a.js", LOG, PLUGIN, "overloaded"],
  ["no module syntax, in a module package", "typed-module/a.js", LOG, PLUGIN, "overloaded"],
  [
    "no module syntax, unambiguous",
    "typed-module/b.js",
    LOG,
    { ...PLUGIN, sourceType: "unambiguous" },
    "overloaded",
  ],
  ["no module syntax, in .cjs", "typed-module/c.cjs", LOG, PLUGIN, "overloaded"],
  ["no module syntax, in .mjs", "typed-commonjs/d.mjs", LOG, PLUGIN, "overloaded"],
  [
    "a sloppy script stays sloppy",
    "sloppy.js",
    `with ({}) leaked = ${PROBE};\nconsole.log(leaked);`,
    { ...PLUGIN, sourceType: "script" },
    "overloaded",
  ],
  [
    "** is seen before preset-env makes it Math.pow",
    "power.js",
    POWER,
    { ...PLUGIN, presets: [env()] },
    "power 2 power 3 8",
  ],
  [
    "** is seen before a plugin listed earlier",
    "power-order.mjs",
    POWER,
    { plugins: ["lower-power", "symops/babel"] },
    "power 2 power 3 8",
  ],
  [
    "preset-env's lowered code is not rewritten",
    "lowered.js",
    "const o = { [Symbol.add]: () => 'overloaded', toString: () => 'native' };\nconsole.log(`${o}!`, o + '!');",
    { ...PLUGIN, presets: [env()], assumptions: { ignoreToPrimitiveHint: true } },
    "native! overloaded",
  ],
  ["JSX", "jsx.js", JSX, { ...PLUGIN, presets: [react] }, "overloaded a + b overloaded"],
  ...[
    ["before", [env(), react, "@babel/preset-typescript"]],
    ["after", ["@babel/preset-typescript", react, env()]],
  ].map(([order, presets]) => [
    `enums and JSX, with preset-env ${order} the others`,
    `order-${order}.tsx`,
    ENUM,
    { ...PLUGIN, presets },
    "4\noverloaded a + b overloaded",
  ]),
  ...[
    ["an ES module", "maps/stack.mjs", MAPS],
    ["CommonJS", "maps/stack.cjs", MAPS],
    [
      "preset-env's CommonJS",
      "maps/env/stack.cjs",
      { ...MAPS, presets: [env({ modules: "commonjs" })] },
      "export {};",
    ],
  ].map(([output, file, options, ending = ""]) => [
    `an OperatorError's stack has the operator's line, in ${output}`,
    file,
    CHAIN + ending,
    options,
    [5, 11, 16, 22, 25].map((line) => `OperatorError ${line}`).join("\n"),
  ]),
];

const HELPED = `
export class A extends Array { static #n; async *run({ a, ...rest }, ...more) { for (const x of more) yield [...x, await a]; } }`;
const UNNEEDED = {
  "unneeded/none.mjs": "export const same = (a, b) => a === b && !a;",
  "unneeded/literals.mjs": 'const n = 2 * 3;\nexport default [-n + 1, "a" + n];',
  "unneeded/native.mjs": '"use native operators";\nexport default (a, b) => a + b;',
  "unneeded/text.mjs": 'export default (name) => import("./" + name + ".js");',
  "unneeded/symbol.cjs": "module.exports = Symbol.iterator;",
};
const BAD_OPTIONS = [
  [
    { scop: "all" },
    'unknown option "scop". Valid options: "scope", "unmatched", "uncompiled", "fuse", "types".',
  ],
  [{ scope: "file" }, 'option "scope" cannot be "file". Valid values: "all", "directive".'],
  [
    { unmatched: true },
    'option "unmatched" cannot be true. Valid values: "throw", "native", "throw-if-overloading".',
  ],
];
const run = fixtures("run");

describe.each(["current", "next"])("Babel of the %s stack", (stack) => {
  let project, errors;
  beforeAll(() => {
    project = createProject({}, { stack });
    const runtime = (extension) => project.read(`../node_modules/symops/dist/runtime/internal.${extension}`);
    const cases = [
      ...PROGRAMS.map((row) => row.slice(1, 4)),
      ...BAD_OPTIONS.map(([options], index) => [`bad-${index}.js`, "", withOptions(options)]),
      ...Object.entries(UNNEEDED).map((entry) => [...entry, PLUGIN]),
      ...Object.entries(run.files).map(([file, source]) => [
        `again/${file}`,
        source,
        { ...PLUGIN, passes: 2 },
      ]),
      ["first.mjs", `#!/usr/bin/env node\n"use client";\n${LOG}`, PLUGIN],
      ["first.cjs", `#!/usr/bin/env node\n"use client";\n${LOG}`, PLUGIN],
      ["helpers/with.js", HELPED, { ...PLUGIN, presets: [env()] }],
      ["helpers/without.js", HELPED, { presets: [env()] }],
      // A package that is linked, so outside node_modules, and that finds itself by name.
      ["linked/index.mjs", runtime("mjs"), PLUGIN],
      ["linked/index.js", runtime("js"), PLUGIN],
      ...Object.entries(run.files).map(([file, source]) => [`linked/${file}`, source, PLUGIN]),
    ];
    project.write({
      ...Object.fromEntries(cases),
      "cases.json": Object.fromEntries(cases.map(([file, , options]) => [file, options])),
      "compile.mjs": COMPILE,
      "typed-commonjs/package.json": { type: "commonjs" },
      "typed-module/package.json": { type: "module" },
      "linked/package.json": {
        name: "symops",
        exports: Object.fromEntries(
          [".", "./internal"].map((path) => [path, { import: "./index.mjs", require: "./index.js" }]),
        ),
      },
    });
    errors = JSON.parse(project.run("compile.mjs"));
  });

  test("only bad options fail to compile", () => {
    expect(Object.entries(errors).filter(([file]) => !file.startsWith("bad-"))).toEqual([]);
  });

  test.each(BAD_OPTIONS.map((row, index) => [...row, index]))("%j is refused", (_, message, index) => {
    expect(errors[`bad-${index}.js`]).toContain(message);
  });

  test.each(PROGRAMS.map(([name, file, , , printed]) => [name, file, printed]))("%s", (_, file, printed) => {
    expect(project.node("--enable-source-maps", compiledName(file))).toMatchObject({
      status: 0,
      output: `${printed}\n`,
    });
  });

  test.each(["first.mjs", "first.cjs"])('the shebang and "use client" stay first in %s', (file) => {
    expect(project.read(file)).toMatch(/^#!\/usr\/bin\/env node\n\s*"use client";/);
    expect(project.run(file)).toBe("overloaded\n");
  });

  test.each(Object.keys(UNNEEDED))("%s gets no import", (file) => {
    expect(project.read(file)).not.toContain('"symops/internal"');
  });

  test("Babel's helpers are not rewritten", () => {
    expect(project.read("helpers/without.js")).toMatch(/function _\w+\(.*\+\+/);
    expect(project.read("helpers/with.js")).toBe(project.read("helpers/without.js"));
  });

  const runAll = (folder) => {
    const imports = run.programs.map((program) => `await import("./${folder}/src/${program}");`);
    return project.node("--input-type=module", "-e", imports.join("\n"));
  };

  test("its own output passes through unchanged", () => {
    const tokens = (file) => project.read(file).replace(/\s+/g, " ").replaceAll("*/ ", "*/");
    for (const file of Object.keys(run.files))
      expect(tokens(`again/${file}`)).toBe(tokens(`again/${file}.first`));
    expect(runAll("again")).toMatchObject({ status: 0, output: "" });
  });

  test("the built runtime still works after passing through", () => {
    expect(runAll("linked")).toMatchObject({ status: 0, output: "" });
  });

  test("preset-env to CommonJS keeps import cycles and exported bindings working", () => {
    const files = {
      "src/main.js": `
        import { early } from "./partner.js";
        import { add, total } from "./total.js";
        export function scale(box, k) { return (box.v *= k + 1); }
        add({ [Symbol.reverseAdd]: (left) => left + 10 });
        console.log(early, total);`,
      "src/partner.js": `
        import { scale } from "./main.js";
        export const early = scale({ v: { [Symbol.multiply]: (k) => "times " + k } }, 2);`,
      "src/total.js": "export let total = 0;\nexport function add(amount) { total++; total += amount; }",
    };
    const config = { ...PLUGIN, presets: [env({ modules: "commonjs" })] };
    expect(babel(createProject(files, { stack }), config).run("out/main.js")).toBe("times 3 11\n");
  });
});

test("a postfix update in a do expression gives the old value", () => {
  // With one statement, `do { a++ }` is `a++`.
  const unwrap = `module.exports = () => ({ visitor: { DoExpression: { exit: (path) => void path.replaceWith(path.node.body.body[0].expression) } } });`;
  const project = createProject({
    "unwrap.cjs": unwrap,
    "src/main.mjs": "console.log(((a) => do { a++; })(5));",
  });
  const config = { plugins: ["symops/babel", "./unwrap.cjs"], parserOpts: { plugins: ["doExpressions"] } };
  expect(babel(project, config).run("out/main.mjs")).toBe("5\n");
});
