// Each start-up check refuses a tool that has changed.
const babel = require("@babel/core");
const { default: Binding } = require("@babel/traverse/lib/scope/binding");
const ts = require("typescript");
const symops = require("../../../packages/hosts/bundlers/babel");
const { checkInternals, runCommandLine } = require("../../../packages/types/typescript-5/internals");

const without = (member) => ({
  ...ts,
  createProgram: (...rest) => ({ ...ts.createProgram(...rest), [member]: undefined }),
});

test.each([
  ["ts.getEmitModuleKind", checkInternals, { ...ts, getEmitModuleKind: undefined }],
  ["Program.getFileIncludeReasons", checkInternals, without("getFileIncludeReasons")],
  ["Program.getBindAndCheckDiagnostics", checkInternals, without("getBindAndCheckDiagnostics")],
])("TypeScript without %s", (member, check, changed) => {
  expect(() => check({ ...ts })).not.toThrow();
  expect(() => check(changed)).toThrow(new RegExp(`TypeScript ${ts.version} has changed .*: ${member}\\.`));
});

test("Babel without Binding.reassign", () => {
  const { reassign } = Binding.prototype;
  delete Binding.prototype.reassign;
  try {
    expect(() => babel.transformSync("a + b", { configFile: false, plugins: [symops] })).toThrow(
      /Babel .* has changed .*: Binding.reassign\./,
    );
  } finally {
    Binding.prototype.reassign = reassign;
  }
});

test("TypeScript without ts.executeCommandLine", () => {
  expect(() => runCommandLine({ ...ts, executeCommandLine: undefined }, [])).toThrow(
    /has changed .*executeCommandLine/,
  );
});
