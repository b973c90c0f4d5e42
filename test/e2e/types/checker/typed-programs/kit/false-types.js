// Generates strict programs in which a value is not of its type, with no cast and no false annotation.
// A program makes such a value, hands it on through several files, takes it apart, and computes with it.
const fc = require("fast-check");

/** The type that a value is given, and the one that it has. `open` leads from the value to an operand. */
const DISGUISES = [
  { claimed: ["number", "3"], actual: ["Amount", "new Amount(3)"], open: ["#"] },
  { claimed: ["Amount", "new Amount(3)"], actual: ["number", "3"], open: ["#"] },
  { claimed: ["string", '"3"'], actual: ["Amount", "new Amount(3)"], open: ["#"], tokens: ["+"] },
  {
    claimed: ["Plain", "plain()"],
    actual: ["Exact", "exact()"],
    open: [
      "#.it",
      '#["it"]',
      "#?.it",
      "({ ...# }).it",
      "[#].map(({ it }) => it)[0]",
      "Object.assign({}, #).it",
    ],
  },
  { claimed: ["Exact", "exact()"], actual: ["Plain", "plain()"], open: ["#.it", '#["it"]'] },
  {
    claimed: ["Counter", "new Counter()"],
    actual: ["Purse", "new Purse()"],
    open: ["#.field", "#.getter", "#.method()", "#.list[0]", "#.inner.it", "#.each((it) => it * 2)"],
  },
  {
    claimed: ["number[]", "[3, 4]"],
    actual: ["Amount[]", "[new Amount(3), new Amount(4)]"],
    open: [
      "#[0]",
      "#.at(-1)!",
      "[...#][1]",
      "#.slice(1)[0]",
      "#.map((it) => it * 2)[0]",
      "#.reduce((sum, it) => sum + it)",
      "#.reduce((sum, it) => sum + it, 0)",
      "Array.from(#, (it) => it - 1)[0]",
      "((list = #) => { for (const it of list) return it * 2; return 0; })()",
    ],
  },
  { claimed: ["(() => number)", "three"], actual: ["(() => Amount)", "threeExactly"], open: ["#()"] },
];

// Each of the following is lines of code, and then an expression. `@` is a new name.

/** TypeScript types the expression as `C`, of which `c` is a value, and it gives `a`, an `A`. */
const FALSEHOODS = {
  "assigned in a callback": (C, c, A, a) => [
    `let @: ${C} | ${A} = ${c};`,
    `[0].forEach(() => { @ = ${a}; });`,
    "@",
  ],
  "assigned in an async function": (C, c, A, a) => [
    `let @: ${C} | ${A} = ${c};`,
    `void (async () => { @ = ${a}; })();`,
    "@",
  ],
  "assigned under another name": (C, c, A, a, pick) => [
    `const @: { it: ${C} | ${A} } = { it: ${c} }, @a = @;`,
    `@.it = ${c};`,
    pick([`@a.it = ${a};`, `@a.it &&= ${a};`, `[@a.it] = [${a}];`, `Reflect.set(@, "it", ${a});`]),
    "@.it",
  ],
  "converted by a setter": (C, c, A, a) => [
    `const @ = new (class { get it(): ${C} | ${A} { return ${a}; } set it(_: ${C} | ${A}) {} })();`,
    `@.it = ${c};`,
    "@.it",
  ],
  "changed by another setter": (C, c, A, a) => [
    `const @ = new (class { it: ${C} | ${A} = ${c}; set other(_: number) { this.it = ${a}; } })();`,
    `@.it = ${c}; @.other = 1;`,
    "@.it",
  ],
  "stored under a key": (C, c, A, a) => [
    `const @: Record<"it", ${C} | ${A}> = { it: ${c} }, @k = "it", @f = () => { @[@k] = ${a}; };`,
    `@[@k] = ${c}; @f();`,
    "@[@k]",
  ],
  "in a union whose tag has changed": (C, c, A, a) => [
    `const @: { tag: 1; it: ${C} } | { tag: 2; it: ${A} } = { tag: 1, it: ${c} };`,
    `Object.assign(@, { tag: 2, it: ${a} });`,
    "@.it",
  ],
  "refused by a guard": (C, c, A, a) => [
    `const @g = (it: ${C} | ${A}): it is ${A} => !it;`,
    `const @ = (it: ${C} | ${A}) => (@g(it) ? ${c} : it);`,
    `@(${a})`,
  ],
  "hidden in a spread": (C, c, A, a) => [
    `const @a = { other: 1, it: ${a} }, @b: { other: number } = @a, @c: { it: ${C} } = { it: ${c} };`,
    "({ ...@c, ...@b }).it",
  ],
  "under a computed key": (C, c, A, a) => [
    `const @c: { it: ${C} } = { it: ${c} }, @ = (key: string) => ({ ...@c, [key]: ${a} });`,
    '@("it").it',
  ],
  "written through a wider type": (C, c, A, a) => [
    `const @ = { it: ${c} }, @w: { it: ${C} | ${A} } = @;`,
    `@w.it = ${a};`,
    "@.it",
  ],
  "given to Object.assign": (C, c, A, a) => [
    `const @ = { it: ${c} };`,
    `Object.assign(@, { it: ${a} });`,
    "@.it",
  ],
  "any, in a variable": (C, c, A, a) => [`let @ = ${c};`, `@ = loose(${a});`, "@"],
  "any, in a generic box": (C, c, A, a, pick) => [
    `const @ = ${pick(["box", "new Box"])}(${c});`,
    `@.value = loose(${a});`,
    "@.value",
  ],
  "any, given to overloads": (C, c, A, a) => [
    `function @(it: ${C}): ${C}; function @(it: ${A}): ${A}; function @(it: ${C} | ${A}) { return it; }`,
    `@(loose(${a}))`,
  ],
  "any, given to overloads with a callback": (C, c, A, a) => [
    `function @<R>(it: ${C}, use: (it: ${C}) => R): R; function @<R>(it: ${A}, use: (it: ${A}) => R): R;`,
    "function @(it: any, use: (it: any) => unknown) { return use(it); }",
    `@(loose(${a}), (it) => it)`,
  ],
  "any, beside a type argument": (C, c, A, a) => [`second(${c}, loose(${a}))`],
  "any, from an override": (C, c, A, a) => [
    `class @a { get() { return ${c}; } } class @b extends @a { override get() { return loose(${a}); } }`,
    "const @: @a = new @b();",
    "@.get()",
  ],
  "any, in place of a default": (C, c, A, a) => [`const @0 = ${c}, @ = (it = @0) => it;`, `@(loose(${a}))`],
  "any, pushed to a list": (C, c, A, a) => [`const @ = [${c}];`, `@.push(loose(${a}));`, "@[1]"],
  "beside an index signature": (C, c, A, a) => [
    `const @a = { other: ${c}, it: ${a} }, @b: { other: ${C} } = @a, @: { [key: string]: ${C} } = @b;`,
    "@.it",
  ],
  "hidden behind an optional property": (C, c, A, a, pick) => [
    `const @a = { other: 1, it: ${a} }, @b: { other: number } = @a, @: { other: number; it?: ${C} } = @b;`,
    pick([`(@.it ?? ${c})`, "@.it!", `(@.it || ${c})`]),
  ],
};

/** The expression has the value and the type of `value`. */
const CARRIERS = [
  (value) => [`const @ = ${value};`, "@"],
  (value) => [`let @; @ = ${value};`, "@"],
  (value) => [`const @0 = ${value}, @ = { @0 };`, "@.@0"],
  (value) => [`const { it: [@] } = { it: [${value}] };`, "@"],
  (value) => [`const { other: @o, ...@ } = { other: 1, it: ${value} };`, "@.it"],
  (value) => [`const @0 = ${value}, @ = { get it() { return @0; } };`, "@.it"],
  (value) => [`const @0 = ${value}, @ = new (class { it = @0; })();`, "@.it"],
  (value) => [`const @0 = ${value}; class @ { static get it() { return @0; } }`, "@.it"],
  (value) => [`const @0 = ${value}; function @() { return @0; }`, "@()"],
  (value) => [`const @0 = ${value}, @ = (it = @0) => it;`, "@()"],
  (value) => [`const @0 = ${value}; function* @() { yield @0; }`, "[...@()][0]"],
  (value) => [`const @0 = ${value}, @: typeof @0 = @0;`, "@"],
  (value) => [`const @0 = ${value}, @f = () => @0, @: ReturnType<typeof @f> = @f();`, "@"],
  (value) => [`const @0 = { it: ${value} }; type @T = typeof @0; const @: Readonly<@T> = @0;`, "@.it"],
  (value) => [
    `const @0 = { it: ${value} }; interface @T { it: (typeof @0)["it"] } const @: @T = @0;`,
    "@.it",
  ],
  (value) => [`const @0 = ${value}, @: Box<typeof @0> = new Box(@0);`, "@.value"],
  (value) => [`const @0 = ${value}; class @ extends Box<typeof @0> {}`, "new @(@0).value"],
  (value) => [`const @0 = ${value}, @: (typeof @0)[] = [@0];`, "@[0]"],
  (value) => [`const @ = []; @.push(${value});`, "@[0]"],
  (value) => [`[${value}].map((it) => it).filter(() => true)[0]`],
  (value) => [`new Map([["key", ${value}]]).get("key")!`],
  (value) => [`Object.values({ it: ${value} })[0]`],
  (value) => [`Object.freeze({ it: ${value} }).it`],
  (value) => [`box(${value}).value`],
  (value) => [`pipe([${value}], mapping((it) => it))[0]`],
  (value) => [`(${value} satisfies unknown)`],
  (value) => [`const @ = ${value};`, "(amounts.length ? @ : undefined)!"],
];

/** Statements that return what an operator makes of `operand`. */
const USES = [
  (operand, token) => `return ${operand} ${token} 2;`,
  (operand, token) => `const it = ${operand}; return (it ${token} 2) ${token} 1;`,
  (operand, token) => `let it = ${operand}; it ${token}= 2; return it;`,
  (operand, token) => `let last; for (const it of [${operand}]) last = it ${token} 2; return last;`,
  (operand, token) => `const it = ${operand}; return [0].map((n) => it ${token} n);`,
];

const IMPORTS = `import { Amount, amounts } from "./library";
import { Box, box, Counter, type Exact, exact, loose, mapping, pipe, type Plain, plain, Purse, second, three, threeExactly } from "./lookalikes";`;
const FILES = 4;

function createGenerator(seed, size) {
  const stream = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: size * 40 });
  const pick = (list) => list[stream.pop() % list.length];
  let count = 0;

  /** The statements of one program in each file. The last file exports the function `name`, which gives its result. */
  return function program(name) {
    const { claimed, actual, open, tokens = ["+", "-", "*"] } = pick(DISGUISES);
    const falsehood = pick(Object.keys(FALSEHOODS));
    const parts = Array.from({ length: FILES }, () => []);
    let [statements, value] = [[]];
    const add = (lines) => {
      const fresh = `v${count++}_`;
      const named = lines.map((line) => line.replaceAll("@", fresh));
      value = named.pop();
      statements.push(...named);
    };
    const carry = () => {
      for (let steps = pick([0, 0, 1, 2]); steps; steps--) add(pick(CARRIERS)(value));
    };

    add(FALSEHOODS[falsehood](...claimed, ...actual, pick));
    for (let file = pick([0, 1, 2, 3, 3]); file < FILES - 1; file++) {
      carry();
      const [exported, body] = [`v${count++}_`, statements.join("\n")];
      const [declaration, use] = pick([
        [`${body}\nexport const ${exported} = ${value};`, exported],
        [`${body}\nexport let ${exported} = { it: ${value} };`, `${exported}.it`],
        [`export function ${exported}() {\n${body}\nreturn ${value};\n}`, `${exported}()`],
      ]);
      parts[file].push(declaration);
      statements = [];
      if (pick([true, false])) value = `before.${use}`;
      else {
        parts[file + 1].push(`import { ${exported} } from "./file${file}";`);
        value = use;
      }
    }
    carry();
    // What is opened must be a name, since a narrowing ends at a function.
    const opening = pick(open);
    if (opening.includes("=>")) add(CARRIERS[0](value));
    value = opening.replace("#", () => value);
    carry();
    statements.push(pick(USES)(value, pick(tokens)));
    parts.at(-1).push(`export function ${name}() {\n${statements.join("\n")}\n}`);
    return { falsehood, parts: parts.map((lines) => lines.join("\n")) };
  };
}

/** The files of `size` programs, the module that exports them, and each program by its name. */
function generateFalseTypes(seed, size) {
  const program = createGenerator(seed, size);
  const programs = Object.fromEntries(
    Array.from({ length: size }, (_, index) => [`p${index}`, program(`p${index}`)]),
  );
  const files = Array.from({ length: FILES }, (_, file) => [
    `src/file${file}.ts`,
    [
      IMPORTS,
      file ? `import * as before from "./file${file - 1}";` : "",
      ...Object.values(programs).map(({ parts }) => parts[file]),
    ].join("\n"),
  ]);
  return { files: Object.fromEntries(files), main: `file${FILES - 1}`, programs };
}

module.exports = { generateFalseTypes };
