// One project on Windows, from `init` to each tool's output. The tests follow on from each other.
const { prints, PROBE } = require("../../support/bundlers");
const { hasNodes } = require("../../support/nodes");
const { VEC } = require("../../support/tsc");
const { createWindowsProject } = require("../../support/wine");

const scripts = {
  build: "tsc",
  bundle: "vite build --ssr js/main.js",
  babel: "babel js -d lib",
  start: "node js/main.js",
};
const OVERLOADED = prints("overloaded\n");

(hasNodes() ? describe : describe.skip)("under Wine", () => {
  let project;
  beforeAll(() => {
    project = createWindowsProject();
    project.write({
      "package.json": { ...JSON.parse(project.read("package.json")), type: "module", scripts },
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "nodenext", types: [], outDir: "out", skipLibCheck: true },
        include: ["src"],
      },
      "vite.config.js": "export default {\n  logLevel: 'warn',\n};",
      "babel.config.json": {},
      "src/vec.ts": VEC,
      "src/main.ts": 'import { Vec } from "./vec.js";\nconsole.log((new Vec(1) +\n  2 * new Vec(2)).x);',
      "js/value.js": `export default ${PROBE};`,
      "js/main.js": 'import value from "./value.js";\nconsole.log(value);',
    });
  });
  afterAll(() => project?.stop());

  test("the doctor fails each script, init mends them, and line ends stay", () => {
    const before = project.command("symops", "doctor");
    expect([before.status, before.output.match(/^FAIL +script .*not set up/gm)]).toEqual([
      1,
      Array(4).fill(expect.any(String)),
    ]);
    expect(project.command("symops", "init", "--yes")).toMatchObject({
      status: 0,
      output: expect.stringMatching(/All \d+ checks passed/),
    });
    for (const file of ["package.json", "tsconfig.json", "vite.config.js"])
      expect(project.read(file)).not.toMatch(/[^\r]\n/);
  });

  test("symops tsc", () => {
    expect(project.command("symops", "tsc")).toMatchObject(prints(""));
    expect(project.node("out/main.js")).toMatchObject(prints("5\n"));
  });

  test("Babel", () => {
    expect(project.command("babel", "js", "-d", "lib").status).toBe(0);
    expect(project.node("lib/main.js")).toMatchObject(OVERLOADED);
  });

  test("the loader, by its flag and under symops exec", () => {
    expect(project.node("--import", "symops/register", "js/main.js")).toMatchObject(OVERLOADED);
    expect(project.command("symops", "exec", "node", "js/main.js")).toMatchObject(OVERLOADED);
  });

  test("Vite, with an include, from a working directory in another letter case", () => {
    project.write({
      "build.js": `import { build } from "vite";
import symops from "symops/vite";
const root = process.cwd();
process.chdir(root.toLowerCase());
await build({ root, configFile: false, logLevel: "warn", plugins: [symops({ include: "JS" })], build: { ssr: "js/main.js" } });`,
    });
    expect(project.node("build.js")).toMatchObject(prints(""));
    expect(project.node("dist/main.js")).toMatchObject(OVERLOADED);
  });
});
