/* eslint-disable no-const-assign, no-useless-assignment -- an in-place operator changes its node */
import assert from "node:assert/strict";
import fc from "fast-check";
import "symops/three";
import "symops/three/tsl";
import * as tsl from "three/tsl";
import { Color, Matrix4, Vector3 } from "three/webgpu";
import { assertUndefined, forAll } from "./check.mjs";
import { shadersOf } from "./shaders.mjs";

const { array, float, Fn, If, int, Loop, mat4, select, uint, uniform, uv, vec2, vec3, vec4 } = tsl;

function assertSameShaders(operators, chain) {
  const [wgsl, glsl] = shadersOf(operators);
  assert.match(wgsl, /@fragment/);
  assert.match(glsl, /#version 300 es/);
  assert.deepEqual([wgsl, glsl], shadersOf(chain));
}

/** A node's class, its operator or value, and the same of its children. */
const graphOf = (node) => [
  node.constructor.name,
  node.op ?? node.method ?? node.components ?? node.value,
  ...[...node.getChildren()].map(graphOf),
];

// Each name, with its operator and its in-place operator.
// prettier-ignore
const ARITHMETIC = {
  add: [(a, b) => a + b, (a, b) => (a += b)],
  sub: [(a, b) => a - b, (a, b) => (a -= b)],
  mul: [(a, b) => a * b, (a, b) => (a *= b)],
  div: [(a, b) => a / b, (a, b) => (a /= b)],
  mod: [(a, b) => a % b, (a, b) => (a %= b)],
  pow: [(a, b) => a ** b, (a, b) => (a **= b)],
  bitAnd: [(a, b) => a & b, (a, b) => (a &= b)],
  bitOr: [(a, b) => a | b, (a, b) => (a |= b)],
  bitXor: [(a, b) => a ^ b, (a, b) => (a ^= b)],
  shiftLeft: [(a, b) => a << b, (a, b) => (a <<= b)],
  shiftRight: [(a, b) => a >> b, (a, b) => (a >>= b)],
};
// Each name, with its operator and the name of its mirror image.
const COMPARISONS = {
  equal: [(a, b) => a == b, "equal"],
  notEqual: [(a, b) => a != b, "notEqual"],
  lessThan: [(a, b) => a < b, "greaterThan"],
  lessThanEqual: [(a, b) => a <= b, "greaterThanEqual"],
  greaterThan: [(a, b) => a > b, "lessThan"],
  greaterThanEqual: [(a, b) => a >= b, "lessThanEqual"],
};

const node = fc.constantFrom(
  float(2),
  int(3),
  uv(),
  uv().y,
  vec3(1, 2, 3).zyx,
  uniform(1),
  mat4(),
  Fn(() => 1)(),
);
const constant = fc.constantFrom(0, -1, 2.5, true, new Vector3(1, 2, 3), new Color(1, 0, 0), new Matrix4());
const assertSameGraph = (actual, expected) => assert.deepEqual(graphOf(actual), graphOf(expected));

for (const [name, [operator]] of Object.entries({ ...ARITHMETIC, ...COMPARISONS }))
  forAll(node, fc.oneof(node, constant), (a, b) => assertSameGraph(operator(a, b), a[name](b)));
for (const [name, [operator]] of Object.entries(ARITHMETIC))
  forAll(constant, node, (k, a) => assertSameGraph(operator(k, a), tsl[name](k, a)));
for (const [operator, mirror] of Object.values(COMPARISONS))
  forAll(constant, node, (k, a) => assertSameGraph(operator(k, a), a[mirror](k)));
forAll(node, (a) => {
  assertSameGraph(-a, a.negate());
  assertSameGraph(~a, a.bitNot());
  assert.equal(+a, a);
});

const changeAll = (change) => () => {
  const [real, whole] = [uv().x.toVar(), int(uv().y).toVar()];
  for (const name of Object.keys(ARITHMETIC)) {
    const target = /bit|shift/.test(name) ? whole : real;
    assert.equal(change(name, target, 3), target);
  }
  return vec4(real, whole, 0, 1);
};
assertSameShaders(
  changeAll((name, a, b) => ARITHMETIC[name][1](a, b)),
  changeAll((name, a, b) => a[`${name}Assign`](b)),
);

// Constants, swizzles, elements, parameters, loops and branches.
assertSameShaders(
  () => {
    const fade = Fn(([colour, by]) => colour * (1 - by) + 0.25);
    const p = (uv() * 2 - 1).toVar();
    const sum = vec3(0);
    const list = array([float(1), float(2)]).toVar();
    Loop(4, ({ i }) => {
      sum += fade(vec3(p, 1), float(i) / 4);
      sum.xz *= -p.yx;
      If(p.x ** 2 < 0.5, () => {
        sum.y -= 1 / p.y;
        sum[2] += float(uint(i) & 1);
        list[1] *= 2;
      });
    });
    sum.x = sum.y % 2;
    return vec4(select(0 >= p.y, sum, sum * list[1]), 1);
  },
  () => {
    const fade = Fn(([colour, by]) => colour.mul(tsl.sub(1, by)).add(0.25));
    const p = uv().mul(2).sub(1).toVar();
    const sum = vec3(0);
    const list = array([float(1), float(2)]).toVar();
    Loop(4, ({ i }) => {
      sum.addAssign(fade(vec3(p, 1), float(i).div(4)));
      sum.xz.mulAssign(p.yx.negate());
      If(p.x.pow(2).lessThan(0.5), () => {
        sum.y.subAssign(tsl.div(1, p.y));
        sum[2].addAssign(float(uint(i).bitAnd(1)));
        list[1].mulAssign(2);
      });
    });
    sum.x.assign(sum.y.mod(2));
    return vec4(select(p.y.lessThanEqual(0), sum, sum.mul(list[1])), 1);
  },
);

// The example of vite-plugin-tsl-operator, and what that makes of it.
assertSameShaders(
  () => {
    let x = 1 - uv().x * uv().y;
    x *= 4;
    return x;
  },
  () => float(1).sub(uv().x.mul(uv().y)).mulAssign(4),
);

const [a, v] = [float(1), vec2(1, 2)];
assert.throws(() => (a += 1), /\+= on a node .* inside Fn\(\)\. Outside, write a = a \+ b/);
assert.throws(() => (v.x *= 2), /inside Fn/);
assertUndefined(
  () => a + null,
  () => a * undefined,
  () => a * "2",
  () => a * 2n,
  () => a + {},
  () => a >>> 1,
  (b = a) => b++,
  () => Fn(() => 1) * 2,
  () => a * Fn(() => 1),
);

// What works without the adapter.
const [f, g] = [Fn(() => 1), Fn(() => 2)];
assert.deepEqual([a == null, a != undefined, a == "a", a == {}, a === a], [false, true, false, false, true]);
assert.deepEqual([f == f, f == g, f != a], [true, false, true]);
assert.deepEqual(["" + a, a + ""], [String(a), String(a)]);

// The files under three/src are another copy.
const other = (await import("three/src/nodes/TSL.js")).float(1);
assertSameGraph((other + 1) * other < 2, other.add(1).mul(other).lessThan(2));
assert.throws(() => 1 - other, /another copy of three/);
assert.throws(() => (other += 1), /another copy of three/);
