// An adapter that is imported in another file, or nowhere, and values of another copy or realm.
const { createBundled, prints } = require("../../support/bundlers");
const { startEditor } = require("../../support/editors");
const { createProject } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { install } = require("../../support/libraries");

const LIBRARIES = [
  "big.js",
  "@types/big.js",
  "decimal.js",
  "three",
  "@types/three",
  "temporal-polyfill",
  "temporal-spec",
];
const show = (code) => `declare const console: any;\nconsole.log(String(${code}));`;
const ELSEWHERE = {
  "package.json": { type: "module" },
  "src/main.ts": ["big.js", "decimal.js", "three", "collections", "temporal"]
    .map((name) => `import "symops/${name}";`)
    .join("\n"),
  "src/big.ts": `import Big from "big.js";\n${show("new Big(10) + new Big(9)")}`,
  "src/decimal.ts": `import { Decimal } from "decimal.js";\n${show("new Decimal(9) < new Decimal(10)")}`,
  "src/heir.ts": `import { Vector2 } from "three";\nclass Size extends Vector2 {}\n${show("(2 * new Size(1, 2)).y")}`,
  "src/tuple.ts": `const pair: [number, number] = [1, 2];\n${show("(pair + pair).length")}`,
  "src/late.ts": `import "temporal-polyfill/global";\nimport { Temporal } from "temporal-polyfill";
${show('Temporal.Duration.from("P2D") + Temporal.PlainDate.from("2024-02-28")')}`,
  "src/text.ts": "export const same = (a: number[], b: number[]) => a == b;",
};
const ALONE = { big: "19", decimal: "true", heir: "4", tuple: "4", late: "2024-03-01" };

describe.each(["symops tsc 5.9", "symops tsc 7"])("%s", (compiler) => {
  const create = (files) => install(typescriptProject(files, { compiler }), ...LIBRARIES);

  test("a file loads the adapters that its operators rest on", () => {
    const project = create(ELSEWHERE).build();
    for (const [name, value] of Object.entries(ALONE))
      expect(project.run(`out/${name}.js`)).toBe(`${value}\n`);
    expect(
      project.run("--input-type=module", "-e", 'import "./out/text.js"; console.log(Symbol.add in [])'),
    ).toBe("false\n");
  });

  test.each(["big", "decimal", "heir", "tuple"])("so does %s.ts, with no other adapter about", (name) => {
    const adapter = { big: "big.js", decimal: "decimal.js", heir: "three", tuple: "collections" }[name];
    const file = `src/${name}.ts`;
    const files = { "package.json": { type: "module" }, "src/main.ts": `import "symops/${adapter}";` };
    const project = create({ ...files, [file]: ELSEWHERE[file] }).build();
    expect(project.run(`out/${name}.js`)).toBe(`${ALONE[name]}\n`);
  });

  test("an error names the adapter that is missing, and a comparison gets a warning", () => {
    const main = `import Big from "big.js";
import { Vector3 } from "three";
import { Temporal } from "temporal-polyfill";
declare const a: Big, v: Vector3, day: Temporal.PlainDate;
export const errors = [a + a, 2 * v, day - day];
export const warned = [a < a];
export const fine = [a + "", new Date() < new Date(), a == a];`;
    const { stdout, stderr } = create({ "package.json": { type: "module" }, "src/main.ts": main }).tsc();
    expect(stdout.match(/(?<=Add: import ").*(?=";)/g)).toEqual(
      ["big.js", "three", "temporal", "temporal"].map((name) => `symops/${name}`),
    );
    expect(stderr).toMatch(
      /^symops: \S+main.ts:6:24: warning: '<' does not compare .* import "symops\/big.js";\n$/,
    );
  });
});

test("a bundler with types loads them too", () => {
  const project = install(
    createBundled("esbuild", { ...ELSEWHERE, "tsconfig.json": tsconfig() }),
    ...LIBRARIES,
  );
  const entries = Object.keys(ALONE).map((name) => `${name}.ts`);
  expect(project.build({ name: "typed", entries, options: { types: true } }).output).toBe("");
  for (const [name, value] of Object.entries(ALONE))
    expect(project.execute("typed", `${name}.ts`)).toMatchObject(prints(`${value}\n`));
});

test.each(["tsserver 5.9", "symops lsp"])("%s shows the warning", async (name) => {
  const editor = await startEditor(name, {
    "node_modules/big.js/index.d.ts": "export default class Big { private c: unknown }",
  });
  try {
    await editor.edit("src/main.ts", 'import Big from "big.js";\nexport const less = new Big() < new Big();');
    expect(await editor.warnings("src/main.ts")).toEqual([
      [2, expect.stringContaining('import "symops/big.js"')],
    ]);
  } finally {
    await editor.stop();
  }
});

test("values of a copy or a realm that has no adapter borrow the operators", () => {
  const main = `import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { Matrix4, Vector3 } from "three";
import Big from "big.js";
import "symops/three"; import "symops/big.js"; import "symops/decimal.js"; import "symops/collections";
const require = createRequire(import.meta.url);
const contents = 'export { Vector3 } from "three"';
buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, format: "cjs", outfile: "copy.cjs" });
const [own, other] = [new Vector3(1, 2, 3), new (require("./copy.cjs").Vector3)(1, 2, 3)];
console.log((own + other).x, (other + own).y, (2 * other).z, (-other).x, own == other, other != own, (new Matrix4() * other).z);
const [OtherBig, OtherDecimal] = [require("big.js"), require("decimal.js")];
console.log(OtherBig === Big, \`\${new OtherBig(10) + new Big(9)} \${new Big(10) - new OtherBig(9)} \${0.1 + new OtherDecimal("0.2")}\`, new OtherBig(9) < new OtherBig(10));
const [list, set] = runInNewContext("[[1], new Set([1])]");
console.log(JSON.stringify([list + [2], [2] + list, list + list, [...(set | new Set([2]))], set < new Set([1, 2])]));
const { proxy, revoke } = Proxy.revocable([], {});
revoke();
console.log(proxy == list, { isVector3: true, x: 1, y: 2, z: 3 } == own);`;
  expect(
    createProject({ "main.mjs": main }).run("--import", "symops/register", "main.mjs").split("\n"),
  ).toEqual([
    "2 4 6 -1 true false 3",
    "false 19 1 0.3 true",
    "[[1,2],[2,1],[1,1],[1,2],true]",
    "false false",
    "",
  ]);
});
