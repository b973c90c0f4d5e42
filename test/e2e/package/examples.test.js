const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, readFolder, root } = require("../../support/project");

const sources = Object.entries(readFolder("examples", "examples/")).filter(
  ([file]) => !/\/(dist|node_modules|orbits|shader)\//.test(file),
);
const TSCONFIGS = ["first", "units", "ray-tracer", "mixer"].map((name) => `examples/${name}/tsconfig.json`);

let project;
/** The lines that each example printed, by its heading. */
const printed = {};

beforeAll(() => {
  const config = fs.readFileSync(path.join(root, "babel.config.js"));
  project = createProject({ ...Object.fromEntries(sources), "babel.config.js": config });
  // As the comment in that file says to.
  for (const file of TSCONFIGS)
    project.write({ [file]: project.read(file).replace(/"\.\.\/[^"]+"/, '"symops/typescript"') });
  for (const section of project.run("examples/run.mjs").split(/^== /m).slice(1)) {
    const [heading, ...lines] = section.trim().split("\n");
    printed[heading.replace(" ==", "")] = lines;
  }
});

const undefinedPairing = (pairing) => expect.stringContaining(`OperatorError: ${pairing} is not defined`);

test("vectors", () => {
  expect(printed.vectors).toEqual([
    `way: <${7 - 1}, ${10 - 2}>`,
    `half way: (${(1 + 7) / 2}, ${(2 + 10) / 2})`,
    `five times as far: (${1 + 5 * 6}, ${2 + 5 * 8})`,
    "back home: true",
    undefinedPairing("Point + Point"),
  ]);
});

test("fractions: the 20th harmonic number, and a Pell approximation", () => {
  expect(665857n ** 2n - 2n * 470832n ** 2n).toBe(1n);
  expect(printed.fractions).toEqual([
    "0.1 + 0.2 == 0.3 in numbers: false",
    "0.1 + 0.2 == 0.3 in fractions: true",
    "1 + 1/2 + ... + 1/20 = 55835135/15519504",
    "between 3 and 4: true",
    "the square root of 2 is about 665857/470832",
  ]);
});

test("money", () => {
  expect(printed.money).toEqual([
    `bill: ${(2 * 320 + 475) / 100} EUR`,
    `change: ${(2000 - 2 * 320 - 475) / 100} EUR`,
    "RangeError: Cannot mix EUR and USD",
    undefinedPairing("Money + number"),
  ]);
});

test("quantity", () => {
  const count = 40 + 25 - 1;
  expect(printed.quantity).toEqual([
    `on the shelf: ${count} items`,
    `room for: ${100 - count} items`,
    "running low: false",
    `RangeError: A shelf holds 0 to 100 items, not ${count - 70}`,
    `still on the shelf: ${count} items`,
  ]);
});

test("complex: the set is symmetric, and holds -2 to 1/4 and i", () => {
  const [square, product, quotient, ...rows] = printed.complex;
  expect([square, product, quotient]).toEqual([
    "i * i == -1: true",
    "(3 + 2i)(1 - 4i) = 11 - 10i",
    "25 / (3 + 4i) = 3 - 4i",
  ]);
  expect(rows).toEqual([...rows].reverse());
  expect(rows[8]).toBe("#".repeat(2.25 * 16 + 1) + "....");
  expect(rows[0].indexOf("#")).toBe(2 * 16);
});

test("dates: Apollo 11 landed on 20 July at 20:17", () => {
  expect(printed.dates).toEqual([
    "landing: 1969-07-20T20:17:00.000Z",
    `hours on the way: ${4 * 24 + 6.75}`,
    "a week before launch: 1969-07-09T13:32:00.000Z",
    'stages: ["launch","orbit","landing"]',
    "after undo: OperatorError",
  ]);
});

test("matrix", () => {
  expect(printed.matrix).toEqual([
    "total + step is [[2,3],[4,4]], and total is still [[1,2],[3,4]]",
    "after +=, total is [[2,3],[4,4]], and so is its alias: [[2,3],[4,4]]",
    "step to the 10th holds Fibonacci numbers: [[89,55],[55,34]]",
    "step is still [[1,1],[1,0]]",
  ]);
});

test("generic", () => {
  expect(printed.generic).toEqual([
    `sum: 9, ${2n ** 64n + 1n}, rgb(240 240 0)`,
    "average: 3, rgb(80 80 80)",
    "lerp: 12.5, rgb(180 0 60)",
  ]);
});

test("query", () => {
  expect(printed.query).toEqual([
    "SELECT * FROM orders WHERE ((((price * quantity) > ?) OR (country <> ?)) AND (NOT (status = ?)))",
    '[1000,"NZ","cancelled"]',
  ]);
});

test("invoice: the same as in whole cents", () => {
  const halfUp = (top, bottom) => (2n * top + bottom) / (2n * bottom);
  const lines = [halfUp(3n * 1005n, 10n), 2n * 8999n, halfUp(15n * 6435n, 10n)];
  const subtotal = lines[0] + lines[1] + lines[2];
  const discount = halfUp(subtotal * 5n, 100n);
  const tax = halfUp((subtotal - discount) * 19n, 100n);
  const cents = printed.invoice.slice(0, -1).map((line) => BigInt(line.split(" ").pop().replace(".", "")));
  expect(cents).toEqual([...lines, subtotal, -discount, tax, subtotal - discount + tax]);
  expect(printed.invoice.at(-1)).toContain("3.01");
});

test("n-body: the energies that the Benchmarks Game gives for 1000 steps", () => {
  expect(printed["n-body"]).toEqual([
    "energy with operators: -0.169075164, then -0.169087605",
    "energy with methods: -0.169075164, then -0.169087605",
    "every position and velocity is the same, bit for bit: true",
  ]);
  expect(
    project.read("examples/dist/n-body/operators.mjs").match(/function _\$unfused/g).length,
  ).toBeGreaterThan(3);
});

// That it built at all shows that its three marked mistakes are compile errors.
test("units", () => {
  expect(project.read("examples/units/src/main.ts").match(/@ts-expect-error/g)).toHaveLength(3);
  const energy = (1200 * 25 ** 2) / 2;
  expect(printed.units).toEqual([
    `speed: ${90 / 3.6} m/s`,
    `energy: ${energy} J`,
    `stopping distance: ${energy / 7500 + 25 * 1.2} m`,
    "stops within 100 m: true",
  ]);
});

test("mixer", () => {
  expect(project.read("examples/mixer/dist/main.js").match(/function _\$fill/g)).toHaveLength(1);
  expect(printed.mixer[0]).toMatch(/^fade 0.00 {2}peak 0.90 /);
  expect(printed.mixer[4]).toMatch(/^fade 1.00 {2}peak 0.30 /);
});

test("ray-tracer", () => {
  const algebra = project.read("examples/ray-tracer/src/algebra.ts");
  expect(algebra.match(/^define\(|either\);$/gm)).toHaveLength(17);
  expect(algebra.split("\n").length).toBeLessThanOrEqual(25);
  // The lamp is at the upper left of both spheres.
  expect(printed["ray-tracer"][6]).toMatch(/^ +\*+\++=+-+:+\.+ +\*+\++=+-+:+\.+$/);
  expect(printed["ray-tracer"].at(-1)).toMatch(/^OperatorError: Point \+ Point is not defined/);
});

test("the README lists every example", () => {
  const listed = [...project.read("examples/README.md").matchAll(/^\| \[(.+?)\]/gm)].map((match) => match[1]);
  const present = sources
    .map(([file]) => file.split(/[/.]/)[1])
    .filter((name) => !/^(README|run)$/.test(name));
  expect(listed).toEqual(Object.keys(printed));
  expect(new Set(present)).toEqual(new Set(listed));
});

test("an unknown name is an error that lists the examples", () => {
  const { status, stdout, stderr } = project.node("examples/run.mjs", "money", "monkey");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/"monkey".*vectors, fractions/);
});

test("named examples run in the repository itself, where symops is not in node_modules", () => {
  const args = ["examples/run.mjs", "invoice", "units"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(stdout.split("\n").filter(Boolean)).toEqual([
    "== invoice ==",
    ...printed.invoice,
    "== units ==",
    ...printed.units,
  ]);
});
