const babel = require("@babel/core");
const fc = require("fast-check");
const { mayNeedRewrite } = require("../../../../packages/syntax/transform/may-need-rewrite");

const ALL = { scope: "all" };

test.each([
  'import * as a from "./a-b.js";\nexport * from "../c";',
  "#!/usr/bin/env node\n// a + b, isn't it\n/* a * b */ f((a) => a === b && !c || d !== `e-f`);",
  "export const a = 'it\\'s + 1', b = \"\\\\\"; a ??= b; a ||= b;",
])("skips %j", (code) => expect(mayNeedRewrite(code, ALL)).toBe(false));

test("with the directive scope, only a directive or a key has a file parsed", () => {
  const sources = ["a + b", "'use operators'; a + b", "Symbol.add"];
  expect(sources.map((code) => mayNeedRewrite(code, { scope: "directive" }))).toEqual([false, true, true]);
});

test("never skips a file that the plugin would change", () => {
  const operand = fc.constantFrom(
    ...[
      "a",
      "from",
      "a.import",
      "'\\''",
      '"\\\\"',
      "'\"'",
      '"//"',
      "'/*'",
      "`'`",
      "`${a - b}`",
      "`\\``",
      "/'/",
      '/"/',
    ],
    ...[
      "/* ' */ a",
      '// "\u2028 a',
      "// `\n a",
      "<i>'</i>",
      "(a => a)",
      "!a",
      "-a",
      "~a",
      "Symbol.add",
      "\\u0053ymbol.add",
    ],
  );
  const tokens = ["+", "*", "/", "==", "!=", "<", ">", ">=", "&", "|", "^", "%", "+=", "|=", "**"];
  const joint = fc.oneof(fc.constantFrom(...tokens), {
    weight: 4,
    arbitrary: fc.constantFrom("===", "!==", "&&", "||", ",", ";", "\n"),
  });
  const program = fc
    .tuple(fc.array(fc.tuple(operand, joint), { maxLength: 3 }), operand)
    .map((parts) => parts.flat(2).join(""));
  const plugins = [require("../../../../packages/hosts/bundlers/babel")];
  const options = { configFile: false, babelrc: false, plugins, parserOpts: { plugins: ["jsx"] } };

  let compared = 0;
  for (const code of fc.sample(program, { seed: 1, numRuns: 3000 })) {
    if (mayNeedRewrite(code, ALL)) continue;
    let output;
    try {
      output = babel.transformSync(code, options).code;
    } catch (error) {
      if (error.code === "BABEL_PARSE_ERROR") continue;
      throw error;
    }
    compared++;
    expect([code, output.includes("symops")]).toEqual([code, false]);
  }
  expect(compared).toBeGreaterThan(200);
});
