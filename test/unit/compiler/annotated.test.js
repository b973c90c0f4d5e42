// What a host without types believes of a TypeScript file's own annotations.
const { resolveOptions } = require("../../../packages/compiler");
const { compile } = require("../../../packages/syntax");

/** Whether `A * 2` stays as it is written, in a text that has that once. */
function isLeft(text, operand) {
  const source = text.replace("SITE", `${operand} * 2`);
  const output = compile(source, { file: "/a.ts", language: "ts", system: "module" }, resolveOptions());
  return !/multiply/.test(output?.code ?? "");
}

test.each([
  ["a field", "class V { x: number = 0; f() { return SITE; } }", "this.x"],
  ["a parameter property", "class V { constructor(readonly x: number) {} f() { return SITE; } }", "this.x"],
  ["a field in an arrow function", "class V { x: number = 0; f() { return () => SITE; } }", "this.x"],
  ["a field of a parameter", "class V { x: number = 0 }\nfunction f(v: V) { return SITE; }", "v.x"],
  ["a field of a field", "class V { x: number = 0 }\nclass B { at!: V; f() { return SITE; } }", "this.at.x"],
])("%s is believed", (_, text, operand) => expect(isLeft(text, operand)).toBe(true));

test.each([
  ["a union", "class V { x: number | V = 0; f() { return SITE; } }", "this.x"],
  ["a union over two lines", "class V { x: number\n | V = 0; f() { return SITE; } }", "this.x"],
  ["a list", "class V { x: number[] = []; f() { return SITE; } }", "this.x"],
  ["an optional field", "class V { x?: number; f() { return SITE; } }", "this.x"],
  [
    "a static field's namesake",
    "class V { x: number = 0; static x: V; static f() { return SITE; } }",
    "this.x",
  ],
  ["a static field", "class V { static x: number = 0; f() { return SITE; } }", "this.x"],
  [
    "another function's this",
    "class V { x: number = 0; f() { return function () { return SITE; }; } }",
    "this.x",
  ],
  ["an object's this", "class V { x: number = 0; f() { return { g() { return SITE; } }; } }", "this.x"],
  ["an annotated this", "class V { x: number = 0; f(this: W) { return SITE; } }", "this.x"],
  ["an interface", "interface V { x: number }\nfunction f(v: V) { return SITE; }", "v.x"],
  ["an imported class", 'import { V } from "./v";\nfunction f(v: V) { return SITE; }', "v.x"],
  ["a type parameter", "class V { x: number = 0 }\nfunction f<V extends W>(v: V) { return SITE; }", "v.x"],
  ["a nearer alias", "class V { x: number = 0 }\nfunction f() { type V = W; return (v: V) => SITE; }", "v.x"],
  [
    "a type parameter with a $",
    "class V$ { x: number = 0 }\nfunction f<V$ extends W>(v: V$) { return SITE; }",
    "v.x",
  ],
  [
    "a const type parameter",
    "class V { x: number = 0 }\nfunction f<const V extends W>(v: V) { return SITE; }",
    "v.x",
  ],
  [
    "a class's type parameter",
    "class V { x: number = 0 }\nclass C<in out V extends W> { f(v: V) { return SITE; } }",
    "v.x",
  ],
  [
    "another part of a namespace",
    "class V { x: number = 0 }\nnamespace N { export class V { x: W } }\nnamespace N { (v: V) => SITE; }",
    "v.x",
  ],
  [
    "a union with a comment",
    "class V { x: number\n// or a vector\n| W = 0; f() { return SITE; } }",
    "this.x",
  ],
  [
    "a union with a long comment",
    `class V { x: number // ${"so ".repeat(200)}\n| W = 0; f() { return SITE; } }`,
    "this.x",
  ],
  [
    "a parameter's union with a comment",
    "class V { x: number = 0 }\nfunction f(v: V\n/* or */ | W) { return SITE; }",
    "v.x",
  ],
  [
    "a method named async",
    "class V { x: number = 0; f() { return { x: w, async() { return SITE; } }; } }",
    "this.x",
  ],
  [
    "a static method with a comment",
    "class V { x: number = 0; static x: W; public /* and */ static f() { return SITE; } }",
    "this.x",
  ],
  [
    "a this parameter with a comment",
    "class V { x: number = 0; f(/* self */ this: W) { return SITE; } }",
    "this.x",
  ],
  ["a member's key", "class O { x: W; f() { class V { x: number = 0; [SITE]() {} } } }", "this.x"],
  ["a parameter of two types", "class V { x: number = 0 }\nfunction f(v: V | W) { return SITE; }", "v.x"],
  ["a cast", "class V { x: number = 0 }\nfunction f(v: V) { return SITE; }", "(v as any).x"],
  [
    "a file with a silenced error",
    "// @ts-nocheck\nclass V { x: number = 0; f() { return SITE; } }",
    "this.x",
  ],
])("%s is not believed", (_, text, operand) => expect(isLeft(text, operand)).toBe(false));
