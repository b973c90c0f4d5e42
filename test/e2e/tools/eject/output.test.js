// What each operator becomes, and that it computes the same, with the same side effects in the same order.
const { ejectable } = require("../../../support/eject");
const { install } = require("../../../support/libraries");
const { tsconfig } = require("../../../support/tsc");
const { ASSIGNMENTS, EXPRESSIONS, HEAD, LIBRARY } = require("./cases");

const CASES = { expressions: EXPRESSIONS, assignments: ASSIGNMENTS };
const [OPEN, CLOSE] = ["async function () {\n", "\n},\n"];
const fileOf = (cases) =>
  `${HEAD}export default [\n${cases.map(([text]) => OPEN + text + CLOSE).join("")}];\n`;

const MAIN = `import assignments from "./assignments.js";
import expressions from "./expressions.js";
import { log } from "./library.js";
declare const console: { log(text: string): void };
for (const run of [...expressions, ...assignments]) console.log(JSON.stringify([await run(), log.splice(0)]));
`;

describe.each(["5.9", "7"])("on TypeScript %s", (version) => {
  let project, before;
  beforeAll(() => {
    const files = {
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig({ lib: ["es2022"] }),
      "src/library.ts": LIBRARY,
      "src/main.ts": MAIN,
      ...Object.fromEntries(Object.entries(CASES).map(([name, cases]) => [`src/${name}.ts`, fileOf(cases)])),
    };
    project = install(ejectable(files, version), "big.js", "three", "@types/big.js", "@types/three");
    before = project.build().run("out/main.js");
    project.ejectAll();
  });

  test.each(Object.entries(CASES))("the text of %s", (name, cases) => {
    const bodies = project.read(`src/${name}.ts`).split(`export default [\n${OPEN}`)[1];
    const texts = bodies.slice(0, -`${CLOSE}];\n`.length).split(CLOSE + OPEN);
    expect(texts).toEqual(cases.map((each) => each.at(-1)));
  });

  test("stock tsc builds it, and it computes the same", () => {
    expect(project.stock()).toBe("");
    expect(project.run("out/main.js").split("\n")).toEqual(before.split("\n"));
  });
});
