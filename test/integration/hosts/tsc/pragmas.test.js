const { tsconfig, typescriptProject } = require("../../../support/tsc");

const PRAGMA = "/** @jsxImportSource preact */";
const view = "export const view = (n: any, m: any) => <b>{n + m}</b>;";

test.each(["symops tsc 5.9", "symops tsc 7"])(
  "%s keeps a pragma above the first statement, once",
  (compiler) => {
    const sources = {
      plain: `${PRAGMA}\n${view}`,
      header: `// A header.\n\n${PRAGMA}\n/** The view. */\n${view}`,
      detached: `${PRAGMA}\n\n${view}`,
      elided: `${PRAGMA}\nimport type {} from "./plain";\n${view}`,
    };
    const files = Object.fromEntries(
      Object.entries(sources).map(([name, text]) => [`src/${name}.tsx`, text]),
    );
    const options = { jsx: "preserve", module: "esnext", moduleResolution: "bundler", noCheck: true };
    const project = typescriptProject({ ...files, "tsconfig.json": tsconfig(options) }, { compiler }).build();
    for (const name of Object.keys(sources)) {
      const output = project.read(`out/${name}.jsx`);
      expect(output.match(/@jsxImportSource|import \{/g)).toEqual(["@jsxImportSource", "import {"]);
    }
    expect(project.read("out/header.jsx")).toMatch(/A header[^]*The view. \*\/\s*export/);
  },
);
