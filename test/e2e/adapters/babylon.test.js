const { buildSync } = require("esbuild");
const { prints } = require("../../support/bundlers");
const { install } = require("../../support/libraries");
const { createProject } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { countFailedGuards, notesIn } = require("../fusion/support");
const { typedSources, withOld } = require("./support");

const NEWEST = ["@babylonjs/core", "babylon"];
const OLDEST = ["@babylonjs/core", "old-libraries"];

const LINEAR = {
  "a + b * k - c / k": "a.add(b.scale(k)).subtract(c.scale(1 / k))",
  "k * (a - b) * c": "a.subtract(b).scale(k).multiply(c)",
};
const VECTOR = {
  ...LINEAR,
  "-a / b + c": "a.negate().divide(b).add(c)",
  "(a - b).dot(c)": "a.subtract(b).dot(c)",
  "(a + b).length()": "a.add(b).length()",
};
const CHAINS = {
  Vector2: VECTOR,
  Vector3: {
    ...VECTOR,
    "(a - b).cross(c).normalize() * k": "a.subtract(b).cross(c).normalize().scale(k)",
  },
  Color3: LINEAR,
  Color4: LINEAR,
};
const SITES = Object.entries(CHAINS).flatMap(([type, chains]) =>
  Object.entries(chains).map(([sum, chain]) => {
    const head = `(a: ${type}, b: ${type}, c: ${type}, k: number) =>`;
    return `compare(${type}, ${head} ${sum}, ${head} ${chain});`;
  }),
);

// Another file imports the adapters. Three has a Vector3 too.
const FUSED = `import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import * as three from "three";
import "./adapters.js";
declare const assert: { deepStrictEqual(a: unknown, b: unknown): void };

type Site<V> = (a: V, b: V, c: V, k: number) => unknown;
function compare<V>(Type: new (...parts: number[]) => V, fused: Site<V>, byHand: Site<V>) {
  for (const k of [0.3, -0, 7, NaN]) {
    const operands = () => [new Type(0.1, -2, 3, k), new Type(4, 0.7, -0, 1), new Type(1e30, 1, 2, 3)] as const;
    const given = operands();
    assert.deepStrictEqual(fused(...given, k), byHand(...operands(), k));
    assert.deepStrictEqual(given, operands());
  }
}
${SITES.join("\n")}
compare(three.Vector3, (a, b, c, k) => a + b * k, (a, b, c, k) => a.clone().add(b.clone().multiplyScalar(k)));

const move = (at: Vector3, by: Vector3) => at + by * 2;
const one = Vector3.One();
assert.deepStrictEqual(move(one, one).asArray(), [3, 3, 3]);
assert.deepStrictEqual(Reflect.get(globalThis, "unfused"), undefined);

// A patch is obeyed.
Vector3.prototype.scale = () => Vector3.Zero();
assert.deepStrictEqual(move(one, one).asArray(), [1, 1, 1]);`;

test.each([
  ["the newest", "symops tsc 5.9", NEWEST],
  ["the newest", "symops tsc 7", NEWEST],
  ["the oldest", "symops tsc 7", OLDEST],
])("%s Babylon.js is typed by %s, and fused to the bits of its own methods", (age, compiler, library) => {
  const files = {
    ...(age === "the newest" && typedSources("babylon", "ts", "cts")),
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ lib: ["es2022", "dom"] }),
    "src/adapters.ts": 'import "symops/babylon";\nimport "symops/three";\nimport "symops/adapt";',
    "src/fused.ts": FUSED,
  };
  const project = install(typescriptProject(files, { compiler }), library, "three", "@types/three").build();
  expect(new Set(notesIn(project.read("out/fused.js")))).toEqual(new Set(["fused"]));
  expect(countFailedGuards(project.path("out/fused.js"))).toBe(SITES.length + 2);
  // Node gives the script of -e its built-in modules as globals.
  expect(project.node("-e", 'import("./out/fused.js")')).toMatchObject(prints(""));
});

test("an error names the adapter that is missing", () => {
  const main =
    'import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";\nexport const v = Vector3.One() * 2;';
  const project = typescriptProject({ "src/main.mts": main }, { compiler: "symops tsc 7" });
  expect(install(project, NEWEST).tsc().stdout).toContain('Add: import "symops/babylon";');
});

test.each([
  ["newest", NEWEST],
  ["oldest", OLDEST],
])("a bundle has the maths of the %s Babylon.js, and none of its engine", (_, library) => {
  const maths = `import { Color3 } from "@babylonjs/core/Maths/math.color.js";
    import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
    import { multiply } from "symops";
    console.log(multiply(2, Vector3.One()).x, multiply(Color3.Red(), 3).r);`;
  const project = createProject({ "without.js": maths, "with.js": `import "symops/babylon";\n${maths}` });
  install(project, library);
  const [without, adapted] = ["without", "with"].map((name) => {
    const options = { absWorkingDir: project.dir, bundle: true, minify: true, metafile: true };
    const { outputs } = buildSync({ ...options, entryPoints: [`${name}.js`], outdir: "out" }).metafile;
    const { bytes, inputs } = outputs[`out/${name}.js`];
    return {
      bytes,
      files: Object.keys(inputs)
        .filter((file) => file.includes("@babylonjs"))
        .sort(),
    };
  });
  expect(adapted.files).toEqual(without.files);
  expect(adapted.bytes - without.bytes).toBeLessThan(32_000);
  expect(project.node("out/with.js")).toMatchObject(prints("2 3\n"));
});

test("the engine sees what the operators assign", () => {
  const main = `import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
    import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
    import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
    import { Scene } from "@babylonjs/core/scene.js";
    import "symops/babylon";
    const node = new TransformNode("node", new Scene(new NullEngine()));
    node.computeWorldMatrix();
    node.position += 2 * Vector3.RightReadOnly;
    node.scaling *= 3;
    console.log(String(Vector3.One() * node.computeWorldMatrix()), String(Vector3.RightReadOnly));`;
  const project = createProject({ "main.mjs": main }, { stack: "babylon" });
  expect(project.run("--import", "symops/register", "main.mjs")).toContain(
    "{X: 5 Y: 3 Z: 3} {X: 1 Y: 0 Z: 0}",
  );
});

test.each([
  ["newest", NEWEST],
  ["oldest", OLDEST],
])("the plain methods of the %s Babylon.js give what their operators give", (_, library) => {
  const main = `import * as colors from "@babylonjs/core/Maths/math.color.js";
    import * as vectors from "@babylonjs/core/Maths/math.vector.js";
    import "symops/babylon";
    import table from "./node_modules/symops/dist/types/checker/plain-methods/table.js";
    const classes = { ...colors, ...vectors };
    const make = (name, k) => classes[name]?.FromArray(Array.from({ length: 16 }, (_, i) => k * (i + 1) ** 2)) ?? (name && k);
    const rows = table.TABLE.filter(({ adapter }) => adapter === "babylon");
    const different = rows.filter(({ owner, operand, key, copy, names: [name] }) => {
      const outcome = (run) => {
        const [a, b] = [make(owner, 0.3), make(operand, 7)];
        return String([run(a, b), a, b].map((each) => each?.asArray?.() ?? each));
      };
      return outcome((a, b) => a[Symbol[key]](b)) !== outcome((a, b) => (copy ? a[copy]() : a)[name](b));
    });
    console.log(rows.length > 40, different);`;
  expect(install(createProject({ "main.mjs": main }), library).run("main.mjs")).toBe("true []\n");
});

test("the oldest Babylon.js", () => {
  const project = withOld("@babylonjs/core");
  expect(project.node("--import", "symops/register", "babylon.mjs")).toMatchObject(prints(""));
});

test("Babylon.js 6 is refused", () => {
  const { stderr } = withOld("@babylonjs/core", "babylon-6").node("-e", 'import("symops/babylon")');
  expect(stderr).toContain("symops/babylon needs @babylonjs/core 7 or later.");
});
