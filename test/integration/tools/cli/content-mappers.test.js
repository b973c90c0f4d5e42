// A content mapper turns another kind of file into TypeScript, as those of Vue and Svelte do.
const fs = require("node:fs");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAPPER = `const connection = require(${JSON.stringify(require.resolve("vscode-jsonrpc/node"))}).createMessageConnection(process.stdin, process.stdout);
connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "box" }));
connection.onRequest("openProject", () => ({}));
connection.onRequest("closeProject", () => null);
connection.onRequest("transform", ({ content }) => {
  const [head, start] = ["// generated\\n\\n", content.indexOf("<script>") + 8];
  const code = content.slice(start, content.indexOf("</script>"));
  const diagnostics = content.startsWith("bad") ? [{ messageText: "A bad word.", start: 0, length: 3, code: 7 }] : [];
  return { text: head + code, extension: ".ts", mappings: [[head.length, code.length, start, code.length, 0]], diagnostics };
});
connection.listen();`;

const box = (sum) =>
  `<p></p>\n<script>\nimport { Vec } from "./vec.js";\nexport const sum = ${sum};\n</script>`;
const create = (module = "preserve") =>
  typescriptProject(
    {
      "package.json": { type: "module" },
      "node_modules/mapper/package.json": {
        name: "mapper",
        version: "1.0.0",
        typescript: { contentMapper: { exec: ["node", "server.js"] } },
      },
      "node_modules/mapper/server.js": MAPPER,
      "tsconfig.json": {
        ...tsconfig({ module, declaration: true }),
        contentMappers: [{ package: "mapper", extensions: [".box"] }],
      },
      "src/vec.ts": VEC,
      "src/App.box": box("new Vec(1) + new Vec(2)"),
      "src/main.ts": 'import { sum } from "./App.box";\nexport const twice = sum + sum;',
    },
    { compiler: "symops tsc 7" },
  );

test.each(["preserve", "nodenext"])(
  "with module %s, operators are typed in a mapped file and in its importer",
  (module) => {
    const project = create(module).build("--runExternalCode");
    expect(fs.readdirSync(project.path("out")).sort()).toEqual([
      "App.d.box.ts",
      "main.d.ts",
      "main.js",
      "vec.d.ts",
      "vec.js",
    ]);
    expect(project.read("out/App.d.box.ts")).toContain("sum: Vec;");
    expect(project.read("out/main.d.ts")).toMatch(/twice: import\(.*\).Vec;/);
  },
);

test("errors are placed in the user's file, also after an edit", async () => {
  const project = create();
  const watcher = project.watch("--runExternalCode");
  try {
    expect(await watcher.next()).toContain("Found 0 errors");
    project.write({ "src/App.box": box("new Vec(1) + 2") });
    expect(await watcher.next()).toContain(
      "src/App.box(4,20): error TS2365: Operator '+' cannot be applied to types 'Vec' and 'number'.",
    );
  } finally {
    watcher.stop();
  }
});

test("a mapper's own error reads as in tsc, and no mapper runs without the flag", () => {
  const project = create().write({ "src/App.box": `bad ${box("1")}` });
  const { status, stdout } = project.node(project.bin("tsc"), "--runExternalCode");
  expect(stdout).toContain("A bad word.");
  expect(project.tsc("--runExternalCode")).toMatchObject({ status, stdout });
  expect(project.tsc()).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^error TS18068: .*--runExternalCode.*\n$/),
  });
});
