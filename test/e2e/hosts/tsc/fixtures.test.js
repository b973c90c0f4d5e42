const { compiledName, fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");
const { COMPILERS, tsconfig, typescriptProject } = require("../../../support/tsc");

const sets = ["run", "typescript", "types"].map(fixtures);
const files = Object.assign({}, ...sets.map((set) => set.files));
const programs = sets.flatMap((set) => set.programs);
const passes = (project, program) =>
  expect(project.node(`out/${compiledName(program)}`)).toMatchObject({ status: 0, output: "" });

describe.each(Object.keys(COMPILERS))("%s", (compiler) => {
  let project;
  beforeAll(() => {
    const options = { allowJs: true, declaration: true, types: ["node"], noUnusedParameters: false };
    project = typescriptProject({ ...files, "tsconfig.json": tsconfig(options) }, { compiler }).build();
  });
  test.each(programs)("%s", (program) => passes(project, program));

  test("declarations have the inferred types", () => {
    const declarations = project.read("out/lib/geometry.d.mts");
    expect(declarations).toContain("export declare const twice: Vec;");
    expect(declarations).toContain("export declare const lengthOf: (v: Vec) => number;");
  });
});

describe.each([
  ["current", "ES2022"],
  ["current", "ES2015"],
  ["next", "ES2022"],
])("transpileModule of the %s stack, to %s", (stack, target) => {
  let project;
  beforeAll(() => {
    const script = `
      const fs = require("node:fs");
      const ts = require("typescript");
      const { transformer } = require("symops/transpile");
      fs.mkdirSync("out/lib", { recursive: true });
      for (const fileName of ${JSON.stringify(Object.keys(files))}) {
        const compilerOptions = { target: "${target}", module: "esnext" };
        const options = { fileName, compilerOptions, transformers: { before: [transformer()] } };
        const { outputText } = ts.transpileModule(fs.readFileSync(fileName, "utf8"), options);
        fs.writeFileSync(fileName.replace("src", "out").replace(/ts$/, "js"), outputText);
      }`;
    project = createProject({ ...files, "compile.cjs": script }, { stack });
    project.run("compile.cjs");
  });
  test.each(programs)("%s", (program) => passes(project, program));
});
