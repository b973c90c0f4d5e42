const { createProject } = require("../../../support/project");

const PARTS = {
  setup: "/dist/tools/setup/",
  editor: "/dist/hosts/editor/",
  tsc: "/dist/hosts/tsc/",
  oxc: "/oxc-parser/",
  "cross-spawn": "/cross-spawn/",
};

test.each([
  ["--version", []],
  ["tsc", ["tsc"]],
  ["exec tsc", ["tsc", "cross-spawn"]],
  ["init --yes", ["setup", "cross-spawn"]],
])("symops %s loads only %j", (command, expected) => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { types: [], lib: ["es2022"], skipLibCheck: true, noEmit: true } },
    "main.ts": "export const sum = 1 + 1;",
    "record.cjs": `process.on("exit", () => require("fs").writeFileSync("loaded", Object.keys(require.cache).join("\\n")));`,
  });
  project.run("--require", "./record.cjs", project.bin("symops"), ...command.split(" "));
  const loaded = project.read("loaded").replaceAll("\\", "/");
  expect(Object.keys(PARTS).filter((name) => loaded.includes(PARTS[name]))).toEqual(expected);
});
