const { createProject } = require("../../../support/project");
const { prints, PROBE } = require("../../../support/bundlers/index");

const probe = `export default ${PROBE};`;
const script = (options, rest = "await esbuild.build(options);") => `
  import * as esbuild from "esbuild";
  import symops from "symops/esbuild";
  const options = { bundle: true, platform: "node", outfile: "out.cjs", plugins: [symops()], ...${JSON.stringify(options)} };
  ${rest}`;

function bundle(files, options) {
  const project = createProject({ ...files, "build.mjs": script(options) });
  expect(project.node("build.mjs")).toMatchObject(prints(""));
  return project.node(options.outfile ?? "out.cjs");
}

test("esbuild's loaders decide what a file is", () => {
  const files = {
    "main.js": `
      import custom from "./custom.es";
      import text from "./a.text.js";
      import attribute from "./plain.js" with { type: "text" };
      import "./sloppy.js";
      const h = (tag, props) => props.a;
      console.log(<i a={${PROBE}} />, custom, sloppy, text, attribute);`,
    "custom.es": `const value: string = ${PROBE};\nexport default value;`,
    "a.text.js": probe,
    "plain.js": probe,
    "sloppy.js": `with ({}) globalThis.sloppy = ${PROBE};`,
  };
  const loader = { ".js": "jsx", ".es": "ts", ".text.js": "text" };
  const result = bundle(files, { entryPoints: ["main.js"], loader, jsxFactory: "h" });
  expect(result).toMatchObject(prints(`overloaded overloaded overloaded ${probe} ${probe}\n`));
});

test("newer syntax and comments with a meaning reach the host", () => {
  const files = {
    "main.ts": `/*! licence */
      import data from "./data.json" with { type: "json" };
      import old from "./data.json" assert { type: "json" };
      import legacy from "./legacy/index.ts";
      import early from "./early.cts";
      const seen = [];
      const note = (_: unknown, { kind }: DecoratorContext) => void seen.push(kind);
      export @note class A { @note accessor x = ${PROBE}; }
      @note export class B {}
      {
        using resource = { [Symbol.dispose]: () => seen.push("disposed") };
      }
      /* @__PURE__ */ console.log("a pure call is dropped");
      console.log(await new A().x, data.a + old.a, legacy, early.value, ...seen);`,
    "data.json": { a: 1 },
    "legacy/tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
    "legacy/index.ts": `
      let seen;
      const inject = (value) => () => void (seen = value);
      class Service { constructor(@inject(${PROBE}) readonly part: string) {} }
      export default seen;`,
    "early.cts": `exports.value = ${PROBE};\nif (exports.value) return;\nthrow 1;`,
  };
  const options = {
    entryPoints: ["main.ts"],
    format: "esm",
    target: "node20",
    outfile: "out.mjs",
    minify: true,
  };
  expect(bundle(files, options)).toMatchObject(
    prints("overloaded 2 overloaded overloaded accessor class class disposed\n"),
  );
});

test("an ES module bundle imports an external runtime from a file with no module syntax", () => {
  const options = { entryPoints: ["main.js"], format: "esm", packages: "external", outfile: "out.mjs" };
  expect(bundle({ "main.js": `console.log(${PROBE});` }, options)).toMatchObject(prints("overloaded\n"));
});

test("watch mode sees a rewritten file change, break and mend", () => {
  const edits = ["1 +* 2", `console.log("mended", ${PROBE});`];
  const watch = `
    import { writeFileSync } from "node:fs";
    const edits = ${JSON.stringify(edits)};
    const edit = ({ errors }) => {
      console.log(errors.length);
      if (edits.length) writeFileSync("main.js", edits.shift());
      else context.dispose();
    };
    options.plugins.push({ name: "edit", setup: (build) => build.onEnd(edit) });
    const context = await esbuild.context(options);
    await context.watch();`;
  const project = createProject({
    "main.js": `console.log(${PROBE});`,
    "build.mjs": script({ entryPoints: ["main.js"], logLevel: "silent" }, watch),
  });
  expect(project.node("build.mjs")).toMatchObject(prints("0\n1\n0\n"));
  expect(project.node("out.cjs")).toMatchObject(prints("mended overloaded\n"));
});

test("a later plugin gets its files, and what it makes of them is rewritten", () => {
  const later = `
  import fs from "node:fs";
  const later = { name: "later", setup(build) {
    build.onLoad({ filter: /(plain|sum)\\.js$|\\.custom$/ }, ({ path }) => ({ contents: fs.readFileSync(path, "utf8").replace("NAME", '"later"') }));
  } };
  const idle = Object.freeze({ name: "idle", setup() {} });
  await esbuild.build({ ...options, outfile: "alone.cjs", plugins: [later] });
  await esbuild.build({ ...options, plugins: [symops(), later, idle] });
  await esbuild.build({ ...options, outfile: "alone.cjs", plugins: [later] });`;
  const project = createProject({
    "main.js": `import a from "./plain.js"; import b from "./sum.js"; import c from "./a.custom"; console.log(a, ...b, c, ${PROBE});`,
    "plain.js": "export default NAME;",
    "sum.js": `export default [NAME, ${PROBE}];`,
    "a.custom": probe,
    "build.mjs": script({ entryPoints: ["main.js"] }, later),
  });
  expect(project.node("build.mjs")).toMatchObject(prints(""));
  expect(project.run("out.cjs")).toBe("later later overloaded overloaded overloaded\n");
  expect(project.run("alone.cjs")).toBe("later later native native native\n");
});

test("a module that an earlier plugin has loaded fails the build, if it has operators", () => {
  const earlier = `
  import fs from "node:fs";
  const earlier = { name: "earlier", setup: (build) => build.onLoad({ filter: /lib/ }, ({ path }) => ({ contents: fs.readFileSync(path) })) };
  await esbuild.build({ ...options, plugins: [earlier, symops()] });`;
  const project = createProject({
    "main.js": `import "./lib/plain.js"; import sum from "./lib/sum.js"; console.log(sum, ${PROBE});`,
    "lib/plain.js": "export {};",
    "lib/sum.js": probe,
    "build.mjs": script({ entryPoints: ["main.js"] }, earlier),
  });
  expect(project.node("build.mjs")).toMatchObject({
    status: 1,
    output: expect.stringMatching(
      /with 1 error[^]*an earlier plugin has loaded \S+sum.js.* List symops\(\) first/,
    ),
  });
});

describe("include and exclude", () => {
  const files = {
    "app/main.js":
      'import a from "./src/[id]/a.js"; import b from "./src/(group)/b.js"; import c from "./lib/c.js"; console.log(a, b, c);',
    "app/src/[id]/a.js": probe,
    "app/src/(group)/b.js": probe,
    "app/lib/c.js": probe,
  };
  const build = (options, more) => {
    const rest = `await esbuild.build({ ...options, absWorkingDir: process.cwd() + "/app", plugins: [symops(${options})] });`;
    const project = createProject({
      ...files,
      ...more,
      "build.mjs": script({ entryPoints: ["main.js"] }, rest),
    });
    const { stderr } = project.node("build.mjs");
    return [project.run("app/out.cjs").trim(), stderr];
  };

  test.each([
    ['{ include: "app/src" }', "overloaded overloaded native"],
    ['{ include: ["./src/", "lib/*.js"] }', "overloaded overloaded overloaded"],
    ['{ include: "src/[id]/*.js" }', "overloaded native native"],
    ['{ exclude: ["src/(group)", /node_modules/] }', "overloaded native overloaded"],
  ])("%s", (options, output) => {
    expect(build(options)).toEqual([output, ""]);
  });

  test("a pattern that matches no file gets a warning", () => {
    const [, stderr] = build('{ include: ["src", "scr/**", /\\.vue$/] }', {
      "symops.config.json": { exclude: ["app/src/[id]", "old"] },
    });
    expect(stderr.match(/\S+ in "\w+" matches no file/g)).toEqual([
      '"scr/**" in "include" matches no file',
      '/\\.vue$/ in "include" matches no file',
      '"old" in "exclude" matches no file',
    ]);
  });
});
