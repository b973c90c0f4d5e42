// The entry points themselves: how they load, what they refuse, and their types.
const { createProject } = require("../../../support/project");
const { HOSTS, prints, PROBE } = require("../../../support/bundlers/index");

/** The message that each host's plugin throws for each of these options, or "ok". */
function failures(project, options) {
  const script = `
    const attempt = (host, options) => {
      try { return require("symops/" + host)(options) && "ok"; } catch (error) { return error.message; }
    };
    console.log(JSON.stringify(${JSON.stringify(HOSTS)}.map((host) => ${options}.map((each) => attempt(host, each)))));`;
  return JSON.parse(project.run("-e", script));
}

test("options are checked when the plugin is made", () => {
  const options = `[undefined, { include: /a/, exclude: ["b", /c/] }, { only: 1 }, { scope: "some" }, { include: [1] }, null]`;
  const valid = 'Valid options: "scope", "unmatched", "uncompiled", "fuse", "types", "include", "exclude".';
  const expected = [
    "ok",
    "ok",
    `symops: unknown option "only". ${valid}`,
    'symops: option "scope" cannot be "some". Valid values: "all", "directive".',
    'symops: option "include" must be a glob, a regular expression, or an array of those.',
    `symops: the options must be an object. ${valid}`,
  ];
  expect(failures(createProject(), options)).toEqual(HOSTS.map(() => expected));
});

test("no other package is needed", () => {
  const files = {
    "app.mjs": `console.log(${PROBE});`,
    "broken.mjs": '"é😀"; a +* 2;',
    "flow.mjs": "// @flow\nconst a: number = b + 1;",
  };
  const project = createProject(files, { stack: "bare" });
  const start = (...args) => project.node("--import", "symops/register", ...args);
  expect(start("--no-addons", "app.mjs").stderr).toMatch(/cannot load oxc-parser to read .*app.mjs/);
  expect(start("app.mjs")).toMatchObject(prints("overloaded\n"));
  expect(start("broken.mjs").stderr).toContain("broken.mjs:1:11: Unexpected token");
  expect(start("flow.mjs").stderr).toMatch(/flow.mjs:\d+:\d+: .*Flow.*"symops\/babel"/);
  expect(project.run(project.bin("symops"), "show", "app.mjs")).toContain("_$add");
  expect(failures(project, "[{}]")).toEqual(HOSTS.map(() => ["ok"]));
});

describe("types", () => {
  const tsc = createProject().resolve("typescript/lib/tsc.js");
  const imports = HOSTS.map((host) => `import ${host} from "symops/${host}";`).join("\n");
  const check = (source, stack, skipLibCheck) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "nodenext",
      lib: ["es2022"],
      types: [],
      skipLibCheck,
    };
    return createProject(
      { "tsconfig.json": { compilerOptions }, "config.mts": `${imports}\n${source}` },
      { stack },
    ).node(tsc);
  };

  test("need no bundler, Babel or Node types", () => {
    const source = `
      vite({ scope: "directive", include: ["a", /b/] });
      // @ts-expect-error
      esbuild({ scope: "some" });`;
    expect(check(source, "bare", false)).toMatchObject(prints(""));
  });

  test("fit each host's plugin type", () => {
    const source = `
      export const a: import("vite").Plugin = vite();
      export const b: import("rollup").Plugin = rollup();
      export const c: import("webpack").WebpackPluginInstance = webpack();
      export const d: import("esbuild").Plugin = esbuild();`;
    expect(check(source, "current", true)).toMatchObject(prints(""));
  });
});
