// Whole programs, which must compute after `eject` and stock tsc what they did under symops.
const { ejectable } = require("../../../support/eject");
const { seed } = require("../../../support/mode");
const { readFolder } = require("../../../support/project");
const { tsconfig } = require("../../../support/tsc");
const { generate } = require("../../types/checker/typed-programs/kit/generate");

const failing = (project, folder, skipped = /^$/) =>
  Object.keys(project.sources(folder))
    .filter((name) => /^\w+\/[^/]+\.[cm]js$/.test(name) && !skipped.test(name))
    .filter((name) => project.node(name).status !== 0)
    .sort();

describe("the fixtures, which check themselves and their types", () => {
  const create = (set, options) =>
    ejectable({
      "tsconfig.json": tsconfig({ types: ["node"], ...options }),
      ...readFolder(`test/fixtures/${set}`, "src/"),
      ...readFolder("test/fixtures/typescript", "src/"),
    });

  test("by their types, only those with places that are listed go wrong", () => {
    const project = create("types");
    const listed = project.ejectAll("--all");
    expect(project.stock()).toBe("");
    const wrong = [
      "after-errors",
      "annotations",
      "false-types",
      "imported-operands",
      "stale-types",
      "syntax",
      "unions",
    ];
    expect(failing(project, "out")).toEqual(wrong.map((name) => `out/${name}.mjs`));
    for (const name of wrong) expect(listed).toMatch(new RegExp(`src/${name}.mts:\\d+:\\d+`));

    // The places that were left can be rewritten later.
    project.ejectAll("--thorough");
    expect(project.stock()).toBe("");
    expect(failing(project, "out")).toEqual([]);
    expect(project.ejectAll("--thorough")).toMatch(/^No file needs a change/);
  });

  test("JavaScript with no annotations, under --thorough", () => {
    const project = create("run", { allowJs: true });
    project.ejectAll("--thorough");
    // It uses `+=` on frozen objects that no type shows, and the assignment then throws. And only compiled
    // code checks its conditions.
    expect(failing(project, "src")).toEqual(["src/read-only.mjs", "src/refusals.mjs"]);
    expect(project.node("src/read-only.mjs").stderr).toContain("Cannot assign to read only property");
  });
});

describe(`generated programs of seed ${seed}`, () => {
  const PRINT = `const results = {};
    for (const file of ["file0", "file1"])
      for (const [name, run] of Object.entries(require("./out/" + file)))
        results[name] = require("node:util").inspect(run(), { depth: 5 });
    console.log(JSON.stringify(results));`;
  const { ops } = generate(seed, { files: 2, size: 40 });
  // The generator's deliberate mistakes would be refused.
  const isMistake = (text) => /return typeof v\d+;/.test(text);
  const sources = Object.entries(ops).map(([name, text]) => [
    name,
    text
      .split(/^(?=export function)/m)
      .filter((each) => !isMistake(each))
      .join(""),
  ]);
  const create = (version) =>
    ejectable(
      {
        "tsconfig.json": tsconfig({ declaration: true }),
        "print.cjs": PRINT,
        "src/library.ts": readFolder("test/e2e/types/checker/typed-programs/kit")["library.ts"],
        ...Object.fromEntries(sources),
      },
      version,
    );
  /** The order of a union's members follows the order in which the checker met them. */
  const typesOf = (project) =>
    ["file0", "file1"]
      .flatMap((name) => project.read(`out/${name}.d.ts`).match(/^export declare.*/gm))
      .map((line) => line.match(/\w+/g).sort().join(" "));

  test.each(["5.9", "7"])("keep their values and their types on TypeScript %s", (version) => {
    const project = create(version).build();
    const [values, types] = [JSON.parse(project.run("print.cjs")), typesOf(project)];
    project.ejectAll("--thorough");
    expect(project.stock()).toBe("");
    expect(JSON.parse(project.run("print.cjs"))).toEqual(values);
    expect(typesOf(project)).toEqual(types);
  });

  test("without --thorough, each function whose value changes has a place that is listed", () => {
    const project = create("7").build();
    const before = JSON.parse(project.run("print.cjs"));
    const places = [...project.ejectAll("--all").matchAll(/(src\/file\d\.ts):(\d+):\d+/g)];
    const texts = Object.fromEntries(sources);
    const listed = places.map(([, file, line]) =>
      texts[file]
        .split("\n")
        .slice(0, Number(line))
        .join("\n")
        .match(/(?<=^export function )\w+/gm)
        .at(-1),
    );
    expect(project.stock()).toBe("");
    const after = JSON.parse(project.run("print.cjs"));
    const changed = Object.keys(before).filter((name) => before[name] !== after[name]);
    expect(changed.length).toBeGreaterThan(0);
    expect(changed.filter((name) => !listed.includes(name))).toEqual([]);
  });
});
