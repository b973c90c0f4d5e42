// `symops exec`, under tools that are built on TypeScript's API. test/e2e/tools/setup/scaffolds has vue-tsc, svelte-check and Next.js.
const fs = require("node:fs");
const { prints, PROBE } = require("../../../support/bundlers/index");
const { createProject } = require("../../../support/project");

const VEC = `
import { NotImplemented } from "symops";
export class Vec {
  constructor(readonly x: number) {}
  [Symbol.add](other: Vec): Vec { return other instanceof Vec ? new Vec(this.x + other.x) : NotImplemented; }
  [Symbol.multiply](k: number): Vec { return typeof k === "number" ? new Vec(this.x * k) : NotImplemented; }
}`;
const FILES = {
  "package.json": { name: "vectors", type: "module", dependencies: { symops: "*" } },
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      module: "preserve",
      target: "es2022",
      types: [],
      skipLibCheck: true,
      ignoreDeprecations: "6.0",
    },
    include: ["src"],
  },
  "src/vec.ts": VEC,
  "src/index.ts":
    'import { Vec } from "./vec";\nexport const sum = new Vec(1) + new Vec(2);\nexport const twice = (v: Vec) => v * 2;',
};
const WRONG = { "src/index.ts": `${FILES["src/index.ts"]}\nexport const wrong = sum + 1;` };
const REFUSAL = /index\.ts\W{1,8}4\W{1,8}22\b[^]*Operator '\+' cannot be applied to types 'Vec' and 'number'/;

function create(files, stack = "hosts") {
  const project = createProject({ ...FILES, ...files }, { stack });
  return { ...project, exec: (...command) => project.node(project.bin("symops"), "exec", ...command) };
}

const CONFIGS = {
  tsdown: `
    import symops from "symops/rolldown";
    export default { entry: "src/index.ts", dts: true, fixedExtension: false, plugins: [symops({ types: true })] };`,
  tsup: `
    import symops from "symops/esbuild";
    export default { entry: ["src/index.ts"], format: "esm", dts: true, esbuildPlugins: [symops({ types: true })] };`,
};

test.each(Object.keys(CONFIGS))("%s writes the overloaded types, and refuses a wrong pairing", (tool) => {
  const project = create({ [`${tool}.config.js`]: CONFIGS[tool] });
  expect(project.node(project.bin(tool))).toMatchObject({
    status: 1,
    output: expect.stringContaining(`symops exec ${tool}`),
  });
  expect(project.exec(tool)).toMatchObject({ status: 0, stderr: expect.not.stringContaining("symops: ") });
  expect(project.read("dist/index.d.ts")).toMatch(/sum: Vec;[^]*twice: \(v: Vec\) => Vec;/);
  const use = 'import("./dist/index.js").then(({ sum, twice }) => console.log(twice(sum).x))';
  expect(project.node("-e", use)).toMatchObject(prints("6\n"));

  project.write(WRONG);
  expect(project.exec(tool)).toMatchObject({ status: 1, output: expect.stringMatching(REFUSAL) });
});

test.each(["current", "typescript7"])("a tool that starts the tsc of %s gets symops tsc", (stack) => {
  const project = create({}, stack);
  const tool = `process.exit(require("node:child_process").spawnSync("tsc", process.argv.slice(2), { stdio: "inherit" }).status);`;
  const compilerOptions = { ...FILES["tsconfig.json"].compilerOptions, ignoreDeprecations: undefined };
  project.write({ "tool.cjs": tool, "tsconfig.json": { compilerOptions, include: ["src"] } });
  expect(project.exec("node", "tool.cjs", "--noEmit")).toMatchObject(prints(""));
  expect(project.exec("node", "tool.cjs", "--showConfig").stdout).toContain('"strict": true');
  project.write(WRONG);
  expect(project.exec("node", "tool.cjs", "--noEmit").stdout).toMatch(REFUSAL);
});

test("on TypeScript 7, a tool that needs the older API is refused", () => {
  const project = create({}, "typescript7");
  expect(project.exec("vue-tsc")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/vue-tsc cannot be shown overloaded types.*Install typescript@6/),
  });
  expect(project.exec("node", "-e", "0")).toMatchObject(prints(""));
});

test("a TypeScript that is too old is refused", () => {
  expect(create({}, "refused").exec("tsc").stderr).toContain("TypeScript 5.8.3 is not supported");
});

test("the command's status is passed on, and a missing command is named", () => {
  const project = create({}, "current");
  expect(project.exec("node", "-e", 'require("typescript"); process.exit(7)')).toMatchObject({
    status: 7,
    output: "",
  });
  expect(project.exec("no-such-tool").stderr).toBe('symops: cannot find the command "no-such-tool".\n');
  expect(project.exec().stderr).toContain("Usage: symops exec");
});

test("the loader rewrites the project's files, and leaves those of a package manager", () => {
  const elsewhere = `${process.env.SYMOPS_TEST_WORK}/tool.cjs`;
  fs.writeFileSync(elsewhere, `console.log(${PROBE});`);
  const project = create(
    { "main.js": `console.log(${PROBE});`, ".yarn/releases/yarn.cjs": `console.log(${PROBE});` },
    "current",
  );
  const outputs = ["main.js", ".yarn/releases/yarn.cjs", elsewhere].map(
    (file) => project.exec("node", file).output,
  );
  expect(outputs).toEqual(["overloaded\n", "native\n", "native\n"]);
});
