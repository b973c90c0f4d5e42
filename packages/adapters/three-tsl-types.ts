/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// @types/three puts a node's type together from many interfaces. Each gets the operators of the methods that it
// declares, with those methods' own types.
import "../runtime/main";
/** @ts-ignore It is an ES module. */
import type { Color, Matrix2, Matrix3, Matrix4, Node, Vector2, Vector3, Vector4 } from "three/webgpu";

type With<Name extends string> = Record<Name, unknown>;
/** What a method takes. Of several overloads, the last is the widest. */
type OperandOf<Method> = Method extends (operand: infer Operand) => unknown ? Operand : never;
type ResultOf<Method> = Method extends (operand: never) => infer Result ? Result : never;
type Matrix = Matrix2 | Matrix3 | Matrix4;

interface Sum<T extends With<"add">> {
  [Symbol.add]: T["add"];
}
interface Product<T extends With<"mul">> {
  [Symbol.multiply]: T["mul"];
}
interface Linear<T extends With<"add" | "sub" | "mul">> extends Sum<T>, Product<T> {
  [Symbol.subtract]: T["sub"];
}

/** `Result` is that of a number on the left. */
interface Arithmetic<T extends With<"add" | "sub" | "mul" | "div">, Result> extends Linear<T> {
  [Symbol.divide]: T["div"];
  [Symbol.reverseAdd](left: number): Result;
  [Symbol.reverseSubtract](left: number): Result;
  [Symbol.reverseMultiply](left: number): Result;
  [Symbol.reverseDivide](left: number): Result;
}

type NumberMethods = With<"add" | "sub" | "mul" | "div" | "mod" | "addAssign" | "modAssign">;

/** Scalars and vectors. As in three's `mul(2, node)`, a number on the left gives floats. */
interface Numbers<T extends NumberMethods, Floats> extends Arithmetic<T, Floats> {
  [Symbol.remainder]: T["mod"];
  [Symbol.reverseRemainder](left: number): ResultOf<T["mod"]>;
  [Symbol.addAssign](other: OperandOf<T["addAssign"]>): this;
  [Symbol.subtractAssign](other: OperandOf<T["addAssign"]>): this;
  [Symbol.multiplyAssign](other: OperandOf<T["addAssign"]>): this;
  [Symbol.divideAssign](other: OperandOf<T["addAssign"]>): this;
  [Symbol.remainderAssign](other: OperandOf<T["modAssign"]>): this;
}

interface Matrices<T extends With<"add" | "sub" | "mul">, Self> extends Linear<T> {
  [Symbol.reverseMultiply](left: number): Self;
  [Symbol.addAssign](other: OperandOf<T["add"]>): this;
  [Symbol.subtractAssign](other: OperandOf<T["add"]>): this;
  [Symbol.multiplyAssign](
    other: OperandOf<T["add"]> | Node<"float"> | Node<"int"> | Node<"uint"> | number,
  ): this;
}

interface Power<T extends With<"pow">, Self> {
  [Symbol.exponentiate]: T["pow"];
  [Symbol.reverseExponentiate](left: number): Self;
  [Symbol.exponentiateAssign](other: Self | Node<"float"> | number): this;
}

interface Ordered<T extends With<"lessThan" | "lessThanEqual" | "greaterThan" | "greaterThanEqual">> {
  [Symbol.lessThan]: T["lessThan"];
  [Symbol.lessThanOrEqual]: T["lessThanEqual"];
  [Symbol.greaterThan]: T["greaterThan"];
  [Symbol.greaterThanOrEqual]: T["greaterThanEqual"];
}

type FloatVectorMethods = With<
  "add" | "mul" | "pow" | "lessThan" | "lessThanEqual" | "greaterThan" | "greaterThanEqual"
>;

/** Their `add` and `mul` are the overloads that take a colour. */
interface FloatVector<T extends FloatVectorMethods, Self>
  extends Sum<T>, Product<T>, Power<T, Self>, Ordered<T> {
  [Symbol.reverseMultiply](left: Matrix2): Node<"vec2">;
  [Symbol.reverseMultiply](left: Matrix3): Node<"vec3">;
  [Symbol.reverseMultiply](left: Matrix4): Node<"vec4">;
}

interface Signed<Self> {
  [Symbol.negate](): Self;
  [Symbol.unaryPlus](): this;
}

interface Bits<Self> {
  [Symbol.bitwiseNot](): Self;
  [Symbol.bitwiseAnd](other: Self | number): Self;
  [Symbol.bitwiseOr](other: Self | number): Self;
  [Symbol.bitwiseXor](other: Self | number): Self;
  [Symbol.shiftLeft](other: Self | number): Self;
  [Symbol.shiftRight](other: Self | number): Self;
  [Symbol.reverseBitwiseAnd](left: number): Self;
  [Symbol.reverseBitwiseOr](left: number): Self;
  [Symbol.reverseBitwiseXor](left: number): Self;
  [Symbol.reverseShiftLeft](left: number): Self;
  [Symbol.reverseShiftRight](left: number): Self;
  [Symbol.bitwiseAndAssign](other: Self | number): this;
  [Symbol.bitwiseOrAssign](other: Self | number): this;
  [Symbol.bitwiseXorAssign](other: Self | number): this;
  [Symbol.shiftLeftAssign](other: Self | number): this;
  [Symbol.shiftRightAssign](other: Self | number): this;
}

type EqualTo<Self> = Self extends { equal(operand: infer Operand): unknown } ? Operand : never;
type Equality<Self> = Self extends { equal(operand: never): infer Result } ? Result : never;
type AnyOperand = Node | number | boolean | Vector2 | Vector3 | Vector4 | Color | Matrix;

/** @ts-ignore It is an ES module. */
declare module "three/src/nodes/core/Node.js" {
  // `==` gives a node for any pair. Where the types have no `equal`, it must not pass for JavaScript's boolean.
  // These are not inherited: a program may load both our twins, whose `this` types would count as different.
  interface NodeElements {
    [Symbol.equals](other: EqualTo<this>): Equality<this>;
    [Symbol.equals](other: AnyOperand): Node;
    [Symbol.notEquals](other: EqualTo<this>): Equality<this>;
    [Symbol.notEquals](other: AnyOperand): Node;
  }

  interface NumExtensions<TNum> extends Numbers<NumExtensions<TNum>, Node<"float">> {}
  interface NumVec2Extensions<TNum> extends Numbers<NumVec2Extensions<TNum>, Node<"vec2">> {}
  interface NumVec3Extensions<TNum> extends Numbers<NumVec3Extensions<TNum>, Node<"vec3">> {}
  interface NumVec4Extensions<TNum> extends Numbers<NumVec4Extensions<TNum>, Node<"vec4">> {}
  interface ColorExtensions extends Arithmetic<ColorExtensions, Node<"vec3">> {}

  interface FloatExtensions
    extends Product<FloatExtensions>, Power<FloatExtensions, Node<"float">>, Ordered<FloatExtensions> {}
  interface Vec2Extensions extends FloatVector<Vec2Extensions, Node<"vec2">> {}
  interface Vec3Extensions extends FloatVector<Vec3Extensions, Node<"vec3">> {}
  interface Vec4Extensions extends FloatVector<Vec4Extensions, Node<"vec4">> {}
  interface FloatOrVecExtensions<TNodeType> extends Signed<Node<TNodeType>> {}

  interface IntExtensions extends Ordered<IntExtensions> {}
  interface UintExtensions extends Ordered<UintExtensions> {}
  interface IntOrVecExtensions<TNodeType> extends Signed<Node<TNodeType>> {}
  interface IntegerExtensions<TInteger> extends Bits<Node<TInteger>> {}

  interface Mat2Extensions extends Matrices<Mat2Extensions, Node<"mat2">> {}
  interface Mat3Extensions extends Matrices<Mat3Extensions, Node<"mat3">> {}
  interface Mat4Extensions extends Matrices<Mat4Extensions, Node<"mat4">> {}
}
