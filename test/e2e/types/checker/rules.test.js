// The types that `defineOperator` and `adapt` give by themselves, beyond test/fixtures/types/rules.mts.
const { EDITORS, startEditor } = require("../../../support/editors");
const { ejectable } = require("../../../support/eject");
const { lintedProject } = require("../../../support/eslint");
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const POINT = "export class Point { constructor(readonly x: number) {} }\n";
const rulesGiving = (result) => `import { defineOperator } from "symops";
import { Point } from "./point.js";
defineOperator("-", Point, Point, (a, b) => ${result});
`;
const MAIN = `import { Point } from "./point.js";
export const gap = new Point(5) - new Point(2);
`;
const files = { "src/point.ts": POINT, "src/rules.ts": rulesGiving("[a.x - b.x]"), "src/main.ts": MAIN };

describe.each(["tspc 5.9", "symops tsc 7"])("%s", (compiler) => {
  test("declarations carry the rules to another project, and stock tsc reads them", () => {
    const app = {
      ...tsconfig({ rootDir: "app", outDir: "app-out", declaration: true, skipLibCheck: false }),
      include: ["app"],
    };
    const project = typescriptProject(
      {
        ...files,
        "src/index.ts": 'import "./rules.js";\nexport * from "./point.js";',
        "tsconfig.json": tsconfig({ declaration: true }),
        "app.json": app,
        "app/main.ts": MAIN.replace("./point", "../out/index"),
      },
      { compiler },
    );
    project.build().build("-p", "app.json");
    for (const file of ["out/main.d.ts", "app-out/main.d.ts"])
      expect(project.read(file)).toContain("gap: number[]");
    expect(project.run("-p", 'require("./app-out/main.js").gap')).toBe("[ 3 ]\n");

    project.write({ "app/main.ts": 'import "../out/index.js";' });
    expect(project.node(project.bin("tsc"), "-p", "app.json").output).toBe("");
  });

  test("an edit of a rule reaches a file that does not import it", () => {
    const project = typescriptProject(
      { ...files, "tsconfig.json": tsconfig({ declaration: true, incremental: true }) },
      { compiler },
    );
    project
      .build()
      .write({ "src/rules.ts": rulesGiving('"far"') })
      .build();
    expect(project.read("out/main.d.ts")).toContain("gap: string");
    expect(project.write({ "src/rules.ts": "export {};" }).tsc().output).toMatch(/^src\/main.ts\(2,.*TS236/);
  });

  test("a rule in JavaScript gives its types too", () => {
    const project = typescriptProject(
      {
        "package.json": { type: "module" },
        "tsconfig.json": tsconfig({ declaration: true, allowJs: true, checkJs: true }),
        "src/point.ts": POINT,
        "src/rules.js": files["src/rules.ts"],
        "src/main.ts": MAIN,
      },
      { compiler },
    );
    expect(project.build().read("out/main.d.ts")).toContain("gap: number[]");
    expect(project.read("out/rules.js")).not.toContain("declare");
  });

  test("under isolatedDeclarations a rule builds, and needs an interface", () => {
    const config = tsconfig({ declaration: true, isolatedDeclarations: true });
    const project = typescriptProject(
      { ...files, "src/main.ts": "export {};", "tsconfig.json": config },
      { compiler },
    );
    expect(project.build().read("out/rules.d.ts")).toBe("export {};\n");
  });
});

test.each(Object.keys(EDITORS).slice(0, 3))(
  "%s shows a rule's types, and follows an edit of it",
  async (name) => {
    const editor = await startEditor(name, files);
    try {
      await editor.edit("src/main.ts", MAIN.replace("gap", "/*gap*/gap").replace("-", "/*minus*/-"));
      expect((await editor.hover("gap"))[1]).toBe("const gap: number[]");
      expect((await editor.hover("minus"))[1]).toContain("(a: Point, b: Point): number[]");
      await editor.edit("src/rules.ts", rulesGiving("a./*field*/x > b.x"));
      expect((await editor.hover("field"))[1]).toBe("(property) Point.x: number");
      expect((await editor.hover("gap"))[1]).toBe("const gap: boolean");
      for (const file of ["src/main.ts", "src/rules.ts"]) expect(await editor.errors(file)).toHaveLength(0);
      expect(editor.failures()).toEqual([]);
    } finally {
      await editor.stop();
    }
  },
);

test("the lint rules see a rule's types", () => {
  const project = lintedProject([], {
    ...files,
    "src/rules.ts": rulesGiving("a.x === b.x").replace('"-"', '"=="'),
    "src/main.ts": MAIN.replace("-", "==="),
  });
  expect(project.lint("src")["src/main.ts"].map(({ ruleId }) => ruleId)).toEqual(["symops/no-strict-equals"]);
});

test("eject keeps a rule's types for stock tsc", () => {
  const project = ejectable({
    ...files,
    "src/main.ts": `import "./rules.js";\n${MAIN}`,
    "tsconfig.json": tsconfig({ declaration: true }),
  });
  project.ejectAll();
  expect(project.stock()).toBe("");
  expect(project.read("out/main.d.ts")).toContain("gap: number[]");
  expect(project.run("-p", 'require("./out/main.js").gap')).toBe("[ 3 ]\n");
});
