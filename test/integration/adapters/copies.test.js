// An adapter extends the copy of the library that the user loaded, in Node and in a tree-shaken bundle.
const { createProject } = require("../../support/project");

const MODULES = [
  ["{ add, bitwiseOr, multiply }", "symops"],
  ["Decimal", "decimal.js"],
  ["Big", "big.js"],
  ["BigNumber", "bignumber.js"],
  ["{ Vector3 }", "three"],
  ...["decimal.js", "big.js", "bignumber.js", "three", "collections"].map((name) => [
    undefined,
    `symops/${name}`,
  ]),
  [undefined, "temporal-polyfill/global"],
  [undefined, "symops/temporal"],
];
const BODY = `
console.log(JSON.stringify([
  add(0.1, new Decimal("0.2")),
  add(0.1, new Big("0.2")),
  add(0.1, new BigNumber("0.2")),
  multiply(2, new Vector3(1, 2, 3)).toArray(),
  add([1], [2]),
  [...bitwiseOr(new Set([1]), new Set([2]))],
  add(Temporal.PlainDate.from("2024-02-28"), Temporal.Duration.from("P2D")),
]));`;
const EXPECTED = `${JSON.stringify(["0.3", "0.3", "0.3", [2, 4, 6], [1, 2], [1, 2], "2024-03-01"])}\n`;

const esm = MODULES.map(([names, id]) => `import ${names ? `${names} from` : ""} "${id}";`).join("\n");
const cjs = MODULES.map(([names, id]) => `${names ? `const ${names} =` : ""} require("${id}");`).join("\n");

// Each bundles `entry` into `out`, as for production.
const BUNDLERS = {
  esbuild: `
    const { build } = await import("esbuild");
    await build({ entryPoints: [entry], outfile: out, bundle: true, minify: true });`,
  vite: `
    const { build } = await import("vite");
    const output = { entryFileNames: out, format: "iife" };
    await build({ logLevel: "error", build: { outDir: ".", rollupOptions: { input: entry, output } } });`,
  webpack: `
    const { default: webpack } = await import("webpack");
    const output = { path: process.cwd(), filename: out };
    const config = { mode: "production", entry, output, optimization: { minimize: false }, performance: false };
    webpack(config, (error, stats) => console.log(error ?? stats.toString({ all: false, errors: true, warnings: true })));`,
};

let project;
beforeAll(() => {
  project = createProject({ "app.mjs": esm + BODY, "app.cjs": cjs + BODY });
});

test.each(["app.mjs", "app.cjs"])("Node runs %s", (entry) => {
  expect(project.run(entry)).toBe(EXPECTED);
});

test("the two copies of a library are extended apart, and their decimals mix", () => {
  project.write({
    "both.mjs": `
      import { createRequire } from "node:module";
      import Decimal from "decimal.js";
      import { add } from "symops";
      import "symops/decimal.js";
      const require = createRequire(import.meta.url);
      const Required = require("decimal.js");
      console.log(Symbol.add in Decimal.prototype, Symbol.add in Required.prototype);
      require("symops/decimal.js");
      const [a, b] = [new Decimal("0.1"), new Required("0.2")];
      console.log(add(a, b).toString(), add(b, a).toString());`,
  });
  expect(project.run("both.mjs")).toBe("true false\n0.3 0.3\n");
});

test.each([
  ["esbuild", "app.mjs"],
  ["esbuild", "app.cjs"],
  ["vite", "app.mjs"],
  ["webpack", "app.mjs"],
])("%s bundles %s", (bundler, entry) => {
  const out = `${bundler}-${entry}.js`;
  project.write({ "build.mjs": `const [entry, out] = process.argv.slice(2);${BUNDLERS[bundler]}` });
  expect(project.run("build.mjs", `./${entry}`, out).trim()).toBe("");
  expect(project.run(out)).toBe(EXPECTED);
  // The adapter does not hold on to the rest of three.
  // webpack leaves dropping unused code to its minifier.
  if (entry === "app.mjs" && bundler !== "webpack")
    expect(project.read(out).includes("isWebGLRenderer")).toBe(false);
});

test("a rule for a subclass that was defined before an adapter is still asked first", () => {
  const script = `
    const { add, defineOperator } = require("symops");
    class List extends Array {}
    defineOperator("+", Array, List, () => "list");
    require("symops/collections");
    console.log(add([1], new List()), add([1], [2]).length);`;
  expect(project.run("-e", script)).toBe("list 2\n");
});
