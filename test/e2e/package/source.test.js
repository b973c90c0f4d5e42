// The checks that keep the source in shape can fail.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const ts = require("typescript");
const { root } = require("../../support/project");

/** The files that fail the type check once the operator table has this row too. */
function failingWith(row) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    path.join(root, "tsconfig.json"),
    {},
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    ts.sys.readFile(file)?.replace(/^ +arithmetic\("\+"/m, (first) => `${row},${first}`);
  const program = ts.createProgram(fileNames, options, host);
  const failing = fileNames.filter(
    (file) => program.getSemanticDiagnostics(program.getSourceFile(file)).length,
  );
  return failing.map((file) => path.basename(file)).sort();
}

test.each([
  ['prefix("unary", "!", "not", (a) => !a)', []],
  [
    'comparison("equality", "of", "within", (a, b) => a in b, "contains")',
    ["reader.ts", "reader.ts", "tokens.ts"],
  ],
])("the row %s fails the type check wherever it needs more", (row, more) => {
  expect(failingWith(row)).toEqual(["functions.ts", "keys.ts", "may-need-rewrite.ts", ...more]);
});

test("the linter keeps the layers apart", () => {
  const input = ["../runtime", "../runtime/keys", "../system", "node:fs"]
    .map((source) => `import "${source}";`)
    .join("\n");
  const eslint = [path.join(root, "node_modules/eslint/bin/eslint.js"), "--stdin", "--format", "json"];
  const { stdout } = spawnSync(
    process.execPath,
    [...eslint, "--stdin-filename", "packages/compiler/new.ts"],
    { cwd: root, input },
  );
  expect(JSON.parse(stdout)[0].messages.map(({ line }) => line)).toEqual([2, 3, 4]);
});
