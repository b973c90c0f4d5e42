const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { resolveOptions } = require("../../../../packages/compiler");

jest.mock("../../../../packages/syntax/transform/rewrite", () => ({
  rewrite: jest.fn(jest.requireActual("../../../../packages/syntax/transform/rewrite").rewrite),
}));
const { rewrite } = require("../../../../packages/syntax/transform/rewrite");
const { compile } = require("../../../../packages/syntax");

let folder;
beforeEach(() => {
  process.env.SYMOPS_CACHE = folder = fs.mkdtempSync(path.join(os.tmpdir(), "symops-cache-"));
});
afterEach(() => {
  delete process.env.SYMOPS_CACHE;
  fs.rmSync(folder, { recursive: true });
});

const entries = () =>
  fs.readdirSync(folder).flatMap((name) => (name.endsWith(".entry") ? path.join(folder, name) : []));

function attempt({ text = '"use operator"; a * b', source, settings } = {}, compileWith = compile) {
  rewrite.mockClear();
  const warnings = [];
  const described = { file: "/a.js", language: "js", system: "module", ...source };
  const compiled = compileWith(text, described, { ...resolveOptions(), ...settings }, (each) =>
    warnings.push(each),
  );
  return { compiled, warnings, isHit: rewrite.mock.calls.length === 0 };
}

test("a hit gives the same code, map and warnings", () => {
  const first = attempt();
  expect(first).toMatchObject({ isHit: false, warnings: [expect.stringContaining("has no effect")] });
  expect(attempt()).toEqual({ ...first, isHit: true });
});

test.each([
  { text: '"use operator"; a - b' },
  { source: { system: "commonjs" } },
  { settings: { unmatched: "native" } },
  { settings: { constants: ["a", "b"] } },
  { source: { typeAt: () => "number" } },
])("%p is a miss", (change) => {
  const { compiled } = attempt();
  expect(attempt(change).compiled?.code).not.toBe(compiled.code);
});

test("another build does not take the entry", () => {
  attempt();
  jest.isolateModules(() => {
    jest.doMock("../../../../packages/system/package", () => ({
      PACKAGE_ROOT: "/",
      VERSION: "9",
      BUILD: "9+a",
    }));
    attempt({}, require("../../../../packages/syntax").compile);
  });
  expect(entries()).toHaveLength(2);
});

test.each([
  ["empty", () => ""],
  ["cut short", (entry) => entry.slice(0, -5)],
  ["altered", (entry) => entry.replaceAll("multiply", "subtract")],
])("an entry that is %s is replaced", (_, damage) => {
  const first = attempt();
  const [file] = entries();
  fs.writeFileSync(file, damage(fs.readFileSync(file, "utf8")));
  expect([attempt(), attempt()]).toEqual([first, { ...first, isHit: true }]);
});

test("a folder that cannot be made costs only time", () => {
  const first = attempt();
  process.env.SYMOPS_CACHE = path.join(entries()[0], "below-a-file");
  expect([attempt(), attempt()]).toEqual([first, first]);
});

test("the oldest entries go when the folder is too large, and no other file", () => {
  const names = [`${"a".repeat(40)}.entry`, `${"b".repeat(40)}.entry`, "other"];
  names.forEach((name, age) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, "");
    fs.truncateSync(file, 200 * 2 ** 20);
    fs.utimesSync(file, 1000 - age, 1000 - age);
  });
  attempt();
  expect(names.map((name) => fs.existsSync(path.join(folder, name)))).toEqual([true, false, true]);
});
