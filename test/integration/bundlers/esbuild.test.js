const { createProject } = require("../../support/project");
const { prints, PROBE } = require("../../support/bundlers/index");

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
