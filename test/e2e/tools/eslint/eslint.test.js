const fs = require("node:fs");
const { readFolder } = require("../../../support/project");
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const VEC = `import { NotImplemented } from "symops";
export class Vec {
  constructor(readonly x: number) {}
  [Symbol.add](other: Vec): Vec { return other instanceof Vec ? new Vec(this.x + other.x) : NotImplemented; }
  [Symbol.reverseMultiply](k: number): Vec { return typeof k === "number" ? new Vec(k * this.x) : NotImplemented; }
  [Symbol.negate](): Vec { return -1 * this; }
  [Symbol.equals](other: Vec): boolean { return this === other || (other instanceof Vec && this.x === other.x); }
  async load(): Promise<void> { await Promise.resolve(); }
}
`;
const header = 'import { Vec } from "./vec";\nconst a = new Vec(1), b = new Vec(2);\n';

/** `--no-color`, which changes nothing in JSON output, leaves symops out. */
const config = (parserOptions, more = "") => `
import { defineConfig } from "eslint/config";
import symops from "symops/eslint";
import tseslint from "typescript-eslint";
export default defineConfig(
  tseslint.configs.strictTypeChecked,
  process.argv.includes("--no-color") ? {} : symops.configs.recommended,
  { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} }, rules: { eqeqeq: "error" } },
  ${more}
);`;

function lint(project, ...args) {
  const { stdout, stderr, status } = project.node(project.bin("eslint"), "--format", "json", ...args);
  if (status > 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Each finding as its rule and the text that it marks. */
function findings(project, ...args) {
  return lint(project, ...args).flatMap(({ filePath, messages }) => {
    const lines = fs.readFileSync(filePath, "utf8").split("\n");
    return messages.map(
      ({ ruleId, message, line, column, endLine, endColumn }) =>
        `${ruleId?.replace("@typescript-eslint/", "") ?? message}: ${lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)}`,
    );
  });
}

describe.each([
  ["projectService", { projectService: true }],
  ["project", { project: "tsconfig.json" }],
])("with %s", (_name, parserOptions) => {
  const create = (files) =>
    typescriptProject({ "eslint.config.mjs": config(parserOptions), "src/vec.ts": VEC, ...files });

  test("true findings keep their place, false ones go, and fixes edit the user's text", () => {
    const project = create({
      "src/sum.ts": `${header}export const sum = 2 * a + -b;`,
      "src/main.ts": `${header}import { sum } from "./sum";
declare const loose: any, maybe: Vec | undefined, n: number, s: string;
export let c = sum + a;
c += 2 * c;
export const same = c == a, sure = a + (maybe ?? b), x = (c + sum).x.toFixed();
(2 * a + b).load();
export const cast = (a + 2 * b) as Vec, native = n == 1, glued = "at " + (a + b), member = loose.x;
export const count = 2 * a + b ? 1 : 0, minus = -s, identical = a + b === c, absent = maybe === undefined;`,
    });
    expect(findings(project, "src")).toEqual([
      "no-explicit-any: any",
      "no-floating-promises: (2 * a + b).load();",
      "no-unnecessary-type-assertion: (a + 2 * b) as Vec",
      "eqeqeq: ==",
      "restrict-plus-operands: a + b",
      "no-base-to-string: a + b",
      "no-unsafe-assignment: member = loose.x",
      "no-unsafe-member-access: x",
      "no-unnecessary-condition: 2 * a + b",
      "no-unsafe-unary-minus: -s",
      "symops/no-strict-equals: ===",
    ]);
    const before = project.read("src/main.ts");
    lint(project, "src", "--fix");
    expect(project.read("src/main.ts")).toBe(before.replace("(a + 2 * b) as Vec", "(a + 2 * b)"));
  });
});

test("nothing false on the examples", () => {
  const project = typescriptProject({
    ...readFolder("examples/units/src", "src/"),
    ...Object.fromEntries(
      Object.entries(readFolder("examples", "js/")).filter(([name]) =>
        /^js\/(n-body\/)?\w+\.mjs$/.test(name),
      ),
    ),
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "eslint.config.mjs": config(
      { projectService: true },
      '{ files: ["js/**"], extends: [tseslint.configs.disableTypeChecked], rules: { eqeqeq: "off" } }',
    ),
  });
  expect(findings(project, "src", "--no-color").length).toBeGreaterThan(8);
  // It prints numbers in templates, and ends with mistakes that are there on purpose.
  expect(
    findings(project, "src").filter((each) => !each.startsWith("restrict-template-expressions")),
  ).toEqual(["no-unsafe-return: [", "restrict-plus-operands: distance", "restrict-plus-operands: second"]);
  expect(findings(project, "js").filter((each) => each.startsWith("symops"))).toEqual([]);
});

test("our own rules need no types, but for that on ===", () => {
  const project = typescriptProject({
    "eslint.config.mjs": 'import symops from "symops/eslint";\nexport default [symops.configs.recommended];',
    "src/money.js": `import "symops";
"use operators";
export class Money {
  [Symbol.add](other) { "use operator"; return new Money(this.cents + other.cents); }
  [Symbol.multiply] = (k) => new Money(Math.round(this.cents * k));
  [Symbol.subtract]({ cents }) { return new Money(this.cents - cents); }
  [Symbol.reverseMultiply](k) { "use operators"; return this * k; }
  [Symbol.divide](k) { assertNumber(k); return new Money(this.cents / k); }
  [Symbol.equals](other) { return other instanceof Money && this.cents === other.cents; }
  [Symbol.compare](other) { return other?.cents === undefined ? NotImplemented : this.cents - other.cents; }
  [Symbol.iterator](other) { return other.cents; }
}
Money.prototype[Symbol.coerce] = function (cents) { return new Money(cents); };`,
  });
  expect(findings(project, "src")).toEqual([
    'symops/directive: "use operators"',
    "symops/check-operand: other",
    'symops/directive: "use operator"',
    "symops/check-operand: k",
    "symops/check-operand: { cents }",
    "symops/check-operand: cents",
  ]);
});

test("a referenced project is read from its sources", () => {
  const project = typescriptProject({
    "eslint.config.mjs": config({ projectService: true }),
    "tsconfig.json": { ...tsconfig(), references: [{ path: "lib" }] },
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/vec.ts": `${VEC}export const twice = new Vec(1) + new Vec(1);`,
    "src/main.ts":
      'import { twice } from "../lib/src/vec";\nexport const x = (twice + twice).x;\n(twice + twice).load();',
  });
  expect(findings(project, "src")).toEqual(["no-floating-promises: (twice + twice).load();"]);
});

// A view moves everything after its first overloaded operator, and has nodes of its own for the whole file.
test("on real code below an overloaded operator, every rule finds and fixes what it does without symops", () => {
  const first = "export const moved = [2 * new MovedVec(1), -new MovedVec(1)].length;";
  const files = Object.entries({
    ...readFolder("packages/types/view"),
    ...readFolder("node_modules/rxjs/src/internal/util", "util/"),
  });
  const project = typescriptProject({
    "eslint.config.mjs": config(
      { projectService: true },
      '{ plugins: { "@typescript-eslint": tseslint.plugin }, rules: tseslint.configs.all.at(-1).rules }',
    ),
    "src/vec.ts":
      VEC.replaceAll("Vec", "MovedVec").replace("export class", "class") +
      "declare global { const MovedVec: typeof Own }\nconst Own = MovedVec;",
    ...Object.fromEntries(files.map(([name, text]) => [`src/real/${name}`, `${first}\n${text}`])),
  });
  const below = (...args) =>
    lint(project, "src/real", ...args).flatMap(({ filePath, messages }) =>
      messages.filter(({ line }) => line > 1).map((each) => ({ filePath, ...each })),
    );
  const stock = below("--no-color");
  expect(new Set(stock.map(({ ruleId }) => ruleId)).size).toBeGreaterThan(25);
  expect(below()).toEqual(stock);
});

describe("--fix swaps no operator that may be overloaded", () => {
  const rules = [
    "operator-assignment",
    "no-unneeded-ternary",
    "prefer-template",
    "yoda",
    "prefer-exponentiation-operator",
  ];
  const own = `import symops from "symops/eslint";
export default (parserOptions) => [symops.configs.recommended, { languageOptions: { parserOptions }, rules: ${JSON.stringify(Object.fromEntries(rules.map((name) => [name, "error"])))} }];`;
  const main = (typed) => `${header}declare const unknown: any;
let v = a, w = unknown, n = 1, x = a.x;
v = v + b;
v = (v + b);
w = w * 2;
${typed[0]};
${typed[1]};
export const all = [v, w, n, x, a == b ? false : true, unknown + "!", 1 < unknown, ${typed[2]}];
`;
  const before = main(["n = n + 1", "x = x + (a + b).x", "Math.pow(x, 2)"]);

  test.each([
    ["with types", "{ projectService: true }", main(["n += 1", "x = x + (a + b).x", "x**2"]), 5],
    ["without", "{}", main(["n += 1", "x = x + (a + b).x", "Math.pow(x, 2)"]), 8],
  ])("%s", (_name, parserOptions, after, left) => {
    const project = typescriptProject({
      "own.mjs": own,
      "eslint.config.mjs": `import own from "./own.mjs";\nexport default own(${parserOptions});`,
      "src/vec.ts": VEC,
      "src/main.ts": before,
    });
    expect(findings(project, "--fix", "src/main.ts")).toHaveLength(left);
    expect(project.read("src/main.ts")).toBe(after);
  });
});

describe("an in-place operator is no assignment", () => {
  const RULES = [
    "no-const-assign",
    "no-import-assign",
    "no-param-reassign",
    "no-useless-assignment",
    "no-unused-vars",
  ];
  const run = (parserOptions, main) => {
    const project = typescriptProject({
      "eslint.config.mjs": `import symops from "symops/eslint";
        const rules = ${JSON.stringify(Object.fromEntries(RULES.map((rule) => [rule, "error"])))};
        export default [symops.configs.recommended, { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} }, rules }];`,
      "src/sum.ts": `export class Sum {
          n = 0;
          [Symbol.addAssign](n: number): void { this.n += n; }
          [Symbol.subtract](n: number): Sum { return Object.assign(new Sum(), { n }); }
        }
        export const shared = new Sum();`,
      "src/main.ts": `import "symops";\nimport { shared, Sum } from "./sum";\n${main}`,
    });
    return findings(project, "src/main.ts");
  };

  test("with types", () => {
    const main = `export function all(given: Sum) {
      const own = new Sum(), count = 1;
      own += 1; shared += 1; given += 1;
      own -= 2; count += 3;
      return [own, count];
    }`;
    expect(run({ projectService: true }, main)).toEqual(["no-const-assign: own", "no-const-assign: count"]);
  });

  test("without them, unless it looks like arithmetic on numbers", () => {
    const main = `export function all(step: Sum, read: () => number) {
      const own = new Sum(), total = read(), count = 1;
      own += 1; shared += step;
      total += 1; count += step;
      return [own, total, count];
    }`;
    expect(run({}, main)).toEqual(["no-const-assign: total", "no-const-assign: count"]);
  });
});
