// The round trip on Excalibur's geometry: methods become operators, and operators become methods again.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { lintedProject } = require("../../../support/eslint");
const { install } = require("../../../support/stacks");

const ROUND_TRIP = /^(Math\/|Collision\/(BoundingBox|Colliders\/))/;

/** What a team adds to `Vector`. */
const OPERATORS = `
  [Symbol.add](other: Vector): Vector { return other instanceof Vector ? this.add(other) : NotImplemented; }
  [Symbol.subtract](other: Vector): Vector { return other instanceof Vector ? this.sub(other) : NotImplemented; }
  [Symbol.multiply](k: number): Vector { return typeof k === "number" ? this.scale(k) : NotImplemented; }
  [Symbol.negate](): Vector { return this.negate(); }
`;

/**
 * The package has its sources in its source map. Those of the geometry go into src/. The rest of the engine is there as
 * declarations, and in out/ as JavaScript.
 */
function filesOfExcalibur() {
  const folder = path.join(install("published"), "excalibur/build/esm");
  const files = {};
  for (const name of fs.readdirSync(folder, { recursive: true }).filter((each) => each.endsWith(".d.ts"))) {
    files[`src/${name}`] = fs.readFileSync(path.join(folder, name), "utf8");
    // The map lacks the files that have only types.
    files[`out/${name.replace(/d\.ts$/, "js")}`] = "";
  }
  const { sources, sourcesContent } = JSON.parse(fs.readFileSync(`${folder}/excalibur.js.map`, "utf8"));
  for (const [index, source] of sources.entries()) {
    const [name, text] = [/^webpack:\/\/\/\.\/(.*)\.ts$/.exec(source)?.[1], sourcesContent[index]];
    if (!name) continue;
    if (ROUND_TRIP.test(name)) {
      delete files[`src/${name}.d.ts`];
      files[`src/${name}.ts`] = text;
    } else files[`out/${name}.js`] = ts.transpile(text, { module: "commonjs", target: "es2020" });
  }
  const vector = files["src/Math/vector.ts"].replace(/export class Vector .*/, `$&${OPERATORS}`);
  return { ...files, "src/Math/vector.ts": `import { NotImplemented } from 'symops';\n${vector}` };
}

/** Moves shapes through each other, and prints their contacts, their closest lines and where rays hit them. */
const WORKLOAD = `
const Module = require("node:module"), { _load } = Module;
Module._load = (name, ...rest) => (/\\.(glsl|css|png)$/.test(name) ? {} : _load(name, ...rest));
globalThis.window = globalThis;
const { Ray, Shape, Transform, vec } = require("./out/index");
const shapes = () => [Shape.Circle(9), Shape.Box(14, 8), Shape.Polygon([vec(-8, 6), vec(0, -9), vec(9, 5)]), Shape.Edge(vec(-9, -2), vec(9, 3))];
const point = (at) => at && [at.x, at.y];
for (let step = 0; step < 40; step++) {
  const [fixed, moving] = [shapes(), shapes()];
  const place = Object.assign(new Transform(), { pos: vec(step - 20, Math.sin(step) * 9), rotation: step / 7 });
  for (const each of fixed) each.update(new Transform());
  for (const each of moving) each.update(place);
  for (const a of fixed) for (const b of moving) {
    const contacts = a.collide(b).map(({ mtv, normal, points }) => [mtv, normal, ...points].map(point));
    const line = a.getClosestLineBetween(b);
    const hit = b.rayCast(new Ray(vec(-30, 1), vec(1, 0.02)));
    console.log(JSON.stringify([contacts, point(line.begin), point(line.end), point(hit?.point), point(b.getFurthestPoint(vec(1, 2)))]));
  }
}`;

test("Excalibur computes the same with methods, with operators, and ejected", () => {
  const options = { strict: false, lib: ["es2022", "dom"], declaration: false, target: "es2020" };
  const project = lintedProject(
    ["prefer-operators"],
    { ...filesOfExcalibur(), "run.cjs": WORKLOAD },
    options,
  );
  const names = fs
    .readdirSync(project.path("src"), { recursive: true })
    .filter((name) => /(?<!\.d)\.ts$/.test(name));
  const countCalls = () =>
    names.flatMap((name) => project.read(`src/${name}`).match(/\.(add|sub|scale|negate)\(/g) ?? []).length;
  const buildWith = (...command) => {
    expect(project.node(project.bin(command[0]), ...command.slice(1)).output).toBe("");
    return project.run("run.cjs");
  };
  const [results, calls] = [buildWith("tsc"), countCalls()];
  expect(results.match(/^\[\[\[/gm).length).toBeGreaterThan(100);

  project.lint("--fix", ...names.map((name) => `src/${name}`));
  expect(countCalls()).toBeLessThan(calls / 2);
  expect(buildWith("symops", "tsc")).toBe(results);

  project.run(project.bin("symops"), "eject", "--yes");
  expect(countCalls()).toBe(calls);
  expect(buildWith("tsc")).toBe(results);
});
