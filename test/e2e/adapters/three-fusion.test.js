// Three's vectors are fused with the formulas of the installed copy, to the bits that its own methods give.
const { install } = require("../../support/libraries");
const { createProject } = require("../../support/project");
const { tsconfig } = require("../../support/tsc");
const { countFailedGuards, notesIn } = require("../fusion/support");

const CHAINS = {
  "a + b * k - c / k": "a.clone().add(b.clone().multiplyScalar(k)).sub(c.clone().divideScalar(k))",
  "k * (a - k) + -b": "a.clone().subScalar(k).multiplyScalar(k).add(b.clone().negate())",
  "(k - a) * b + k": "a.clone().setScalar(k).sub(a).multiply(b).addScalar(k)",
  "(a - b).dot(c)": "a.clone().sub(b).dot(c)",
  "(a - b).normalize() * k": "a.clone().sub(b).normalize().multiplyScalar(k)",
  "(a + b).length()": "a.clone().add(b).length()",
};

const sitesFor = (type) =>
  Object.entries(CHAINS).map(([sum, chain]) => {
    const head = `(a: ${type}, b: ${type}, c: ${type}, k: number) =>`;
    return `compare(${type}, ${head} ${sum}, ${head} ${chain});`;
  });

const MAIN = `import assert from "node:assert/strict";
import { Object3D, Quaternion, Vector2, Vector3, Vector4 } from "three";
import "symops/three/in-place";

type Site<V> = (a: V, b: V, c: V, k: number) => unknown;
function compare<V>(Type: new (...parts: number[]) => V, fused: Site<V>, byHand: Site<V>) {
  for (const k of [0.3, -0, 7, NaN]) {
    const operands = () => [new Type(0.1, -2, 3, k), new Type(4, 0.7, -0, 1), new Type(1e300, 1, 2, 3)] as const;
    const given = operands();
    assert.deepEqual(fused(...given, k), byHand(...operands(), k));
    assert.deepEqual(given, operands());
  }
}
${["Vector2", "Vector3", "Vector4"].flatMap(sitesFor).join("\n")}

function step(mesh: Object3D, velocity: Vector3, turn: Quaternion, dt: number) {
  const turned = velocity.clone().applyQuaternion(turn);
  mesh.position += turned * dt;
}
const [mesh, velocity, turn] = [new Object3D(), new Vector3(1, 2, 3), new Quaternion(0.5, 0.5, 0.5, 0.5)];
const { position } = mesh;
for (let i = 0; i < 2; i++) step(mesh, velocity, turn, 0.25);
assert.equal(mesh.position, position);
assert.deepEqual(position, velocity.clone().applyQuaternion(turn).multiplyScalar(0.5));
assert.equal(Reflect.get(globalThis, "unfused"), undefined);

// A patch is obeyed.
Vector3.prototype.multiplyScalar = function () { return this.set(1, 1, 1); };
step(mesh, velocity, turn, 0.25);
assert.deepEqual(position.toArray(), [2.5, 1.5, 2]);
`;

test.each([
  ["the newest three, as an ES module", "module", "current"],
  ["the newest three, as CommonJS", "commonjs", "current"],
  ["the oldest three", "commonjs", "oldest"],
])("%s", (_, type, stack) => {
  const files = {
    "package.json": { type },
    "tsconfig.json": tsconfig({ types: ["node"] }),
    "src/main.ts": MAIN,
  };
  const project = install(createProject(files, { stack }), "@types/three");
  expect(project.run("node_modules/symops/dist/tools/cli/main.js", "tsc")).toBe("");
  expect(new Set(notesIn(project.read("out/main.js")))).toEqual(new Set(["fused"]));
  expect(countFailedGuards(project.path("out/main.js"))).toBe(19);
  expect(project.node("--no-warnings", "out/main.js")).toMatchObject({ status: 0, output: "" });
});

test("a bundle is fused though it is minified, and not where its copy of three differs from the compiler's", () => {
  const project = install(
    createProject({
      "tsconfig.json": tsconfig({ types: ["node"], module: "preserve", moduleResolution: "bundler" }),
      "src/main.ts": `import { Vector3 } from "three";
        import "symops/three";
        const move = (a: Vector3, b: Vector3, k: number) => a + b * k;
        console.log(move(new Vector3(1, 1, 1), new Vector3(2, 2, 2), 3).x, Reflect.get(globalThis, "unfused"));`,
      "bundle.js": `const [from, to] = process.argv.slice(2);
        const patch = ({ path }) => ({ contents: require("node:fs").readFileSync(path, "utf8").replaceAll(from, to) });
        const plugins = [{ name: "patch", setup: (build) => build.onLoad({ filter: /three.core.js$/ }, patch) }];
        require("esbuild").build({ entryPoints: ["out/main.js"], bundle: true, minify: true, outfile: "bundled.js", plugins });`,
    }),
    "@types/three",
  );
  project.run("node_modules/symops/dist/tools/cli/main.js", "tsc");
  expect(countFailedGuards(project.path("out/main.js"))).toBe(1);
  const patched = (from, to) => (project.run("bundle.js", from, to), project.run("bundled.js").trim());
  expect(patched("REVISION", "REVISION")).toBe("7 undefined");
  expect(patched("this.x += v.x;", "this.x += 2 * v.x;")).toBe("13 1");
  expect(patched("this.x = x;", "this.x = x + 1;")).toBe("15 1");
});
