// What real projects hold, through each bundler.
const { createBundled, FURTHER_HOSTS, HOSTS, prints, PROBE } = require("../../../support/bundlers/index");

const probe = `export default ${PROBE};`;
const SOURCES = {
  "src/main.js": `
    import plain from "./plain.js";
    import query from "./query.js?variant=1";
    import marked from "./marked.js";
    import legacy from "./legacy/old.js";
    import installed from "../node_modules/installed/index.js";
    import directive from "./directive.js";
    import spaced from "./with space/é.js";
    import listed from "./_virtual_list/_virtual_row.js";
    import "./neutral.js";
    console.log(plain, query, marked, legacy, installed, directive, spaced, globalThis.neutral, listed);`,
  "src/plain.js": probe,
  "src/query.js": probe,
  "src/_virtual_list/_virtual_row.js": probe,
  "src/marked.js": `\uFEFF${probe}`,
  "src/legacy/old.js": probe,
  "src/with space/é.js": probe,
  "node_modules/installed/index.js": probe,
  "src/directive.js": `"use operators";\n${probe}`,
  "src/neutral.js": `globalThis.neutral = ${PROBE};`,
  "src/unmatched.js": `const pair = [{}, 1];\nconsole.log(pair[0]\n\n  * pair[1]);\nexport {};`,
  "src/view.tsx": `
    /** @jsxRuntime classic */
    /** @jsx h */
    import decorated from "./decorated.ts";
    import item from "./item.jsx";
    const h = (tag: string, props: object, ...children: unknown[]) => [tag, props, ...children];
    const enum Size { Small = 1 << 1, Large = Small * 2 }
    const same = <T,>(value: T) => value;
    console.log(JSON.stringify([<p size={Size.Large + 1}>it's {same(${PROBE})}</p>, item, decorated]));`,
  "src/item.jsx": `/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (tag, props) => props.a;\nexport default <i a={${PROBE}} />;`,
  "src/decorated.ts": `
    class Box { constructor(readonly value: unknown) {} declare other: number; }
    export default <string>new Box(${PROBE}).value;`,
};
const [O, N] = ["overloaded", "native"];

describe.each([...HOSTS, ...FURTHER_HOSTS])("%s", (host) => {
  let project;
  beforeAll(() => {
    // Rollup and Rolldown resolve no query.
    const main = host.startsWith("roll")
      ? SOURCES["src/main.js"].replace("?variant=1", "")
      : SOURCES["src/main.js"];
    project = createBundled(host, { ...SOURCES, "src/main.js": main });
    const entries = ["main.js"];
    const built = project.build(
      { name: "default", entries: ["main.js", "unmatched.js", "view.tsx"] },
      { name: "exclude", entries, options: { exclude: ["src/legacy/**", "**/query.js"] } },
      { name: "include", entries, options: { include: "src/{query,plain}.js" } },
      { name: "directive", entries, options: { scope: "directive" } },
      { name: "native", entries: ["unmatched.js"], options: { unmatched: "native" } },
    );
    expect(built).toMatchObject(prints(""));
  });

  test.each([
    ["default", [O, O, O, O, N, O, O, O, O]],
    ["exclude", [O, N, O, N, N, O, O, O, O]],
    ["include", [O, O, N, N, N, N, N, N, N]],
    ["directive", [N, N, N, N, N, O, N, N, N]],
  ])("the %s options choose the files", (name, expected) => {
    expect(project.execute(name, "main.js")).toMatchObject(prints(`${expected.join(" ")}\n`));
  });

  test("TypeScript and JSX are left to the host", () => {
    const expected = [["p", { size: 5 }, "it's ", O], O, O];
    expect(project.execute("default", "view.tsx")).toMatchObject(prints(`${JSON.stringify(expected)}\n`));
  });

  // Bun takes no source map from a plugin.
  const testMap = host === "bun" ? test.skip : test;

  testMap("the bundle's source map leads to the operator", () => {
    const { stderr } = project.execute("default", "unmatched.js", "--enable-source-maps");
    expect(stderr).toMatch(/OperatorError: Object \* number[^]*src\/unmatched\.js:4:3\b/);
  });

  testMap("the bundle's source map holds the user's text", () => {
    const file = `out/default/unmatched.js/main.${["webpack", "rspack"].includes(host) ? "cjs" : "mjs"}.map`;
    expect(JSON.parse(project.read(file)).sourcesContent).toContain(SOURCES["src/unmatched.js"]);
  });

  test('unmatched: "native"', () => {
    expect(project.execute("native", "unmatched.js")).toMatchObject(prints("NaN\n"));
  });

  test("a syntax error names the file and line", () => {
    project.write({ "src/broken.js": "export const a = [1] + 2;\n\nexport const b = a +* 2;" });
    const { status, output } = project.build({ name: "broken", entries: ["broken.js"] });
    expect(status).toBe(1);
    expect(output).toMatch(/src\/broken\.js:3:2[01]/);
  });

  test("the host's own error keeps the user's line", () => {
    const lines = ["/**", " * A product.", " */", "export const f = (a, b) => a.x * b.x + a.y;"];
    project.write({ "src/missing.mjs": [...lines, 'import { gone } from "./plain.js"; gone();'].join("\n") });
    const { status, output } = project.build({ name: "missing", entries: ["missing.mjs"] });
    expect(status).toBe(1);
    expect(output).toMatch(/missing\.mjs\W{1,3}5:/);
  });
});
