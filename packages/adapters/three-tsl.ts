/* eslint-disable @typescript-eslint/ban-ts-comment -- these builds of three are ES modules only */
import "./three-tsl-types";
// @ts-ignore
import * as tsl from "three/tsl";
// @ts-ignore
import { Node, REVISION } from "three/webgpu";
import { defineOperator, NotImplemented } from "../runtime/main";
import { lendTo } from "./look-alikes";

/** A node as this file sees it: its methods, by name. */
type Chain = Record<string, (operand?: unknown) => unknown>;

/** Each has a method of this name, and a function in three/tsl. */
const ARITHMETIC = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "**": "pow",
  "&": "bitAnd",
  "|": "bitOr",
  "^": "bitXor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
};
const COMPARISONS = {
  "==": "equal",
  "!=": "notEqual",
  "<": "lessThan",
  "<=": "lessThanEqual",
  ">": "greaterThan",
  ">=": "greaterThanEqual",
};
/** The flags of the values that three makes a constant node of. */
const CONSTANTS = ["isVector2", "isVector3", "isVector4", "isColor", "isMatrix2", "isMatrix3", "isMatrix4"];

// Before that, a node's methods came from a proxy, which no adapter can extend.
if (parseInt(REVISION, 10) < 180) {
  throw new Error(`symops/three/tsl needs three 0.180 or later. This one is 0.${REVISION}.`);
}

/** What `Fn` returns has a node's members too, and is no value until it is called. */
function isNode(value: unknown): boolean {
  return typeof value === "object" && (value as { isNode?: unknown } | null)?.isNode === true;
}

function areOperands(node: unknown, other: unknown): boolean {
  if (typeof node !== "object") return false;
  if (typeof other === "number" || typeof other === "boolean" || isNode(other)) return true;
  return (
    typeof other === "object" && CONSTANTS.some((flag) => (other as Record<string, unknown> | null)?.[flag])
  );
}

function setMethod(key: symbol, value: (this: Chain, other: unknown) => unknown): void {
  Object.defineProperty(Node.prototype, key, { value, writable: true, configurable: true });
}

/** Each copy of three keeps its own record of the `Fn` that is running, and only this copy's can be reached. */
const isOwn = (node: unknown): boolean => node instanceof Node;

function refuseOtherCopy(operator: string): never {
  throw new TypeError(
    `symops/three/tsl cannot do ${operator} on a node of another copy of three. Install one copy, and import it as "three/webgpu" and "three/tsl".`,
  );
}

// v.x += 1 ends by storing v.x in v.x, and three's setter would add `v.x = v.x` to the shader.
let justChanged: object | undefined;
const chain = Node.prototype as Record<string, (this: object, ...operands: unknown[]) => unknown>;
const { assign } = chain;
chain.assign = function (...operands) {
  const isEcho = this === justChanged && operands[0] === this;
  justChanged = undefined;
  return isEcho ? this : assign.apply(this, operands);
};

for (const [token, name] of Object.entries({ ...ARITHMETIC, ...COMPARISONS })) {
  // a + b  →  a.add(b)
  setMethod(Symbol.for(token), function (other) {
    return areOperands(this, other) ? this[name](other) : NotImplemented;
  });
}

for (const [token, name] of Object.entries(ARITHMETIC)) {
  const compute = (tsl as unknown as Record<string, (left: unknown, right: unknown) => unknown>)[name];

  // 1 - a  →  sub(1, a)
  setMethod(Symbol.for(`reverse ${token}`), function (other) {
    if (!areOperands(this, other)) return NotImplemented;
    if (!isOwn(this)) refuseOtherCopy(`${token} with a constant on the left`);
    return compute(other, this);
  });

  // a += b  →  a.assign(add(a, b)), which is all that a.addAssign(b) does
  setMethod(Symbol.for(`${token}=`), function (other) {
    if (!areOperands(this, other)) return NotImplemented;
    if (!isOwn(this)) refuseOtherCopy(`${token}=`);
    // Three would only log an error, and leave the node as it is.
    if (!tsl.getCurrentStack()) {
      throw new TypeError(
        `${token}= on a node is a statement of a shader, so it must be inside Fn(). Outside, write a = a ${token} b.`,
      );
    }
    return (justChanged = assign.call(this, compute(this, other)) as object);
  });
}

// JavaScript's own +a would be NaN.
const UNARY = {
  "-": (node: Chain) => node.negate(),
  "~": (node: Chain) => node.bitNot(),
  "+": (node: Chain) => node,
};
for (const [token, run] of Object.entries(UNARY)) {
  defineOperator(token as keyof typeof UNARY, Node, (node) =>
    isNode(node) ? run(node as unknown as Chain) : NotImplemented,
  );
}

lendTo((value) => isNode(value) && typeof value.toVar === "function" && Node.prototype);
