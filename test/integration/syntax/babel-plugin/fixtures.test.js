const { babel } = require("../../../support/babel");
const { compiledName, fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");

const run = fixtures("run");
const typescript = fixtures("typescript");
const env = ["@babel/preset-env", { modules: false, targets: "ie 11" }];

describe.each(["current", "next"])("Babel of the %s stack", (stack) => {
  describe.each([
    ["alone", run, {}],
    ["beside preset-env", run, { presets: [env] }],
    ["with parenthesised expressions", run, { parserOpts: { createParenthesizedExpressions: true } }],
    ["beside preset-typescript", typescript, { presets: ["@babel/preset-typescript"] }],
    ["beside both presets", typescript, { presets: [env, "@babel/preset-typescript"] }],
  ])("%s", (_, { files, programs }, config) => {
    let project;
    beforeAll(() => {
      project = babel(createProject(files, { stack }), { plugins: ["symops/babel"], ...config });
    });
    test.each(programs)("%s", (program) => {
      expect(project.node(`out/${compiledName(program)}`)).toMatchObject({ status: 0, output: "" });
    });
  });
});
