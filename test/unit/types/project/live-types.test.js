const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const ts = require("typescript");
const { LiveTypes } = require("../../../../packages/types");
const { engineOf5 } = require("../../../../packages/types/typescript-5/engine");
const { changeProject, SOURCES } = require("../../../support/changing-project");
const { isLong, seed } = require("../../../support/mode");

const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-types-")));
afterAll(() => {
  delete process.env.SYMOPS_CACHE;
  fs.rmSync(dir, { recursive: true });
});

const compiler = { name: "5", start: (settings) => engineOf5(ts, settings) };

/** Each has a cache of its own, which it finds by the variable whenever it reads a project. */
function summariesOf(types, cache) {
  process.env.SYMOPS_CACHE = cache === "off" ? cache : path.join(dir, ".cache", cache);
  const files = SOURCES.map((name) => path.join(dir, name));
  const found = files.map((file) => [
    path.basename(file),
    types.summaryOf(file, fs.readFileSync(file, "utf8")),
  ]);
  types.save();
  return Object.fromEntries(found);
}

test("after each random edit, the types that last and those that are stored are those of a new project", () => {
  const create = () => new LiveTypes(compiler, dir, undefined, {});
  let [lasting, before] = [];
  let round = 0;
  const deadline = Date.now() + 20 * 60_000;
  for (const step of changeProject(dir, seed, isLong ? 5000 : 25)) {
    const cold = summariesOf(create(), "off");
    expect({ step, ...summariesOf(create(), "restarted") }).toEqual({ step, ...cold });
    if (lasting) {
      lasting.refresh();
      const stale = lasting.takeDiffering().map((file) => path.basename(file));
      const differs = (name) =>
        cold[name].digest === before[name].digest && cold[name].fingerprint !== before[name].fingerprint;
      expect([step, ...stale.sort()]).toEqual([step, ...Object.keys(cold).filter(differs).sort()]);
      expect({ step, ...summariesOf(lasting, "lasting") }).toEqual({ step, ...cold });
    }
    if (round++ % 8 === 0) summariesOf((lasting = create()), "lasting");
    before = cold;
    if (Date.now() > deadline) break;
  }
  if (isLong) console.log(`${round} edits, from seed ${seed}`);
}, 1_500_000);

test("a stored answer is dropped when a file appears that a comment refers to", () => {
  const root = path.join(dir, "referring");
  const main = path.join(root, "main.ts");
  const text =
    '/// <reference path="../late.d.ts" />\ninterface Row extends Base {}\ninterface Base { it: number }\nconst f = (row: Row) => row.it * 2;';
  fs.mkdirSync(root);
  fs.writeFileSync(
    path.join(root, "tsconfig.json"),
    '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
  );
  fs.writeFileSync(main, text);
  process.env.SYMOPS_CACHE = path.join(dir, ".cache");
  const needsNothing = () => {
    const types = new LiveTypes(compiler, root, undefined, {});
    const summary = types.summaryOf(main, text);
    types.save();
    return !!summary.needsNothingWith;
  };
  expect([needsNothing(), needsNothing()]).toEqual([true, true]);
  fs.writeFileSync(path.join(dir, "late.d.ts"), "interface Row { it: any }");
  expect(needsNothing()).toBe(false);
});
