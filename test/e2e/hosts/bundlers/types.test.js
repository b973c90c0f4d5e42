// The option `types` of the bundler plugins.
const fs = require("node:fs");
const { createBundled, HOSTS, prints } = require("../../../support/bundlers/index");
const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");
const { tsconfig, useTypeScript, VEC } = require("../../../support/tsc");

const config = (options) =>
  tsconfig({
    module: "preserve",
    noEmit: true,
    allowImportingTsExtensions: true,
    rootDir: undefined,
    outDir: undefined,
    types: ["node"],
    ...options,
  });
const PLAIN = 'import { size } from "./size.ts";\nexport const area = (k: number) => size.w * size.h * k;\n';
const FILES = {
  "tsconfig.json": config(),
  "src/vec.ts": VEC,
  "src/size.ts": "export const size: { w: number; h: number } = { w: 2, h: 3 };",
  "src/plain.ts": PLAIN,
  "src/wrong.ts": 'import { Vec } from "./vec.ts";\nexport const wrong = () => new Vec(1) - 1;',
  "src/main.ts": `import { area } from "./plain.ts";\nimport { Vec } from "./vec.ts";\nimport { wrong } from "./wrong.ts";
export const move = (p: Vec, v: Vec) => p + area(1) * v;
try { wrong(); } catch (error) { console.log(move(new Vec(1), new Vec(2)).x, (error as Error).name); }`,
};

test.each([...HOSTS.map((host) => [host, "typescript7"]), ["vite", "current"], ["webpack", "next"]])(
  "%s, with the TypeScript of %s",
  (host, stack) => {
    const project = useTypeScript(createBundled(host, FILES), stack);
    expect(
      project.build({ name: "typed", entries: ["main.ts", "plain.ts"], options: { types: true } }),
    ).toMatchObject(prints(""));
    expect(project.execute("typed", "main.ts")).toMatchObject(prints("13 OperatorError\n"));
    const [bundle] = fs.readdirSync(project.path("out/typed/plain.ts")).filter((name) => /js$/.test(name));
    expect(project.read(`out/typed/plain.ts/${bundle}`)).not.toContain("NotImplemented");
  },
);

/** What the Rollup plugin makes of each file. `change` stands for an earlier plugin. */
function transformed(files, options, stack = "typescript7", change = "(code) => code") {
  const script = `const plugin = require("symops/rollup")(${JSON.stringify(options)});
plugin.buildStart();
const names = process.argv.slice(1).map((name) => path.resolve(name));
const codes = names.map((name) => plugin.transform.handler.call(console, (${change})(fs.readFileSync(name, "utf8")), name)?.code ?? null);
console.log(JSON.stringify(codes));`;
  const project = useTypeScript(createProject(files), stack);
  return Object.assign((...names) => JSON.parse(project.run("-e", script, ...names)), { project });
}

describe.each(["current", "typescript7"])("with the TypeScript of %s", (stack) => {
  test("a solution's projects are followed, and read each other's sources", () => {
    const files = {
      "config/all.json": { files: [], references: [{ path: "../app" }] },
      "app/tsconfig.json": { ...config(), references: [{ path: "../lib" }] },
      "app/src/main.ts":
        'import { twice, two } from "../../lib/src/vec";\nexport const sum = [twice + twice, two + two];',
      "app/src/plain.ts": 'import { two } from "../../lib/src/vec";\nexport const sum = two + two;',
      "lib/tsconfig.json": tsconfig({ composite: true, module: "preserve" }),
      "lib/src/vec.ts": `${VEC}export const twice = 2 * new Vec(1), two: number = twice.x;`,
      "outside.ts": "export const sum = (a: { n: number }) => a.n + a.n;",
    };
    const [main, plain, outside] = transformed(files, { types: "config/all.json" }, stack)(
      "app/src/main.ts",
      "app/src/plain.ts",
      "outside.ts",
    );
    expect([main.includes("two + two"), main.includes("twice + twice"), plain]).toEqual([true, false, null]);
    expect(outside).toContain("symops");
  });

  test("a text that an earlier plugin has changed is compiled without types", () => {
    expect(transformed(FILES, { types: true }, stack, "(code) => code + ';'")("src/plain.ts")[0]).toContain(
      "symops",
    );
  });

  test("JavaScript is left as written only where checked JSDoc says that it may be", () => {
    const typed = "/** @param {{ n: number }} a */\nexport const twice = (a) => a.n * 2;";
    const files = {
      "src/bare.js": "export const sum = (a = JSON.parse('1')) => a + a;",
      "src/typed.js": typed,
      "src/marked.js": `// @ts-check\n${typed}`,
      "src/unchecked.js": `// @ts-nocheck\n${typed}`,
    };
    const rewritten = (options) =>
      transformed(
        { ...files, "tsconfig.json": config(options) },
        { types: true },
        stack,
      )(...Object.keys(files)).map((code) => code !== null);
    expect(rewritten({ allowJs: true })).toEqual([true, true, false, true]);
    expect(rewritten({ allowJs: true, checkJs: true })).toEqual([true, false, false, true]);
  });
});

test("overloaded sites come out as through tsc", () => {
  const run = transformed(
    {
      ...FILES,
      "src/main.ts":
        'import { Vec } from "./vec.ts";\nexport const move = (p: Vec, v: Vec, k: number[]) => p + k[0] * k[1] * v;',
    },
    { types: true },
  );
  const shown = run.project.run(run.project.bin("symops"), "show", "src/main.ts");
  const dispatchers = (code) => code.replace(/[\s();]/g, "").match(/function_\$\w+.*?\}/g);
  expect(dispatchers(run("src/main.ts")[0])).toEqual(dispatchers(shown));
  expect(dispatchers(shown).length).toBeGreaterThan(0);
});

test.each(["esbuild", "vite"])("the typed fixtures run through %s", (host) => {
  const { files, programs: all } = fixtures("types");
  // Vite leaves the `accessor` in that one as it is, and Node cannot run it.
  const programs = all.filter((name) => host !== "vite" || name !== "surroundings.mts");
  const sources = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll('.mjs"', '.mts"')]),
  );
  const project = useTypeScript(
    createBundled(host, { ...sources, "tsconfig.json": config() }),
    "typescript7",
  );
  expect(project.build({ name: "typed", entries: programs, options: { types: true } }).status).toBe(0);
  for (const program of programs) expect(project.execute("typed", program)).toMatchObject(prints(""));
});

test.each([
  [{ types: "missing.json" }, "cannot find"],
  [{ types: true }, 'the option "types" needs a tsconfig.json'],
  [{ types: 1 }, 'option "types" must be true, false, or the path of a tsconfig'],
])("%j is refused", (options, message) => {
  expect(() => transformed({ "a.ts": "" }, options)("a.ts")).toThrow(message);
});

test("Vitest", () => {
  const project = createProject({
    ...FILES,
    "vitest.config.mjs":
      'import symops from "symops/vite";\nexport default { plugins: [symops({ types: true })], test: { globals: true } };',
    "src/main.test.ts": `import { area } from "./plain.ts";\nimport { Vec } from "./vec.ts";
test("typed", () => expect([(new Vec(1) + 2 * new Vec(2)).x, String(area).includes("typeof")]).toEqual([5, false]));`,
  });
  expect(useTypeScript(project, "typescript7").run(project.bin("vitest"), "run")).toContain("1 passed");
});
