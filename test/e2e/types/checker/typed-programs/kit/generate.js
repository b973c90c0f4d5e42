// Generates typed programs in two spellings: with operators, and as their twin of method calls.
// A piece of code is `{ ops, twin }`. Both spellings have the same lines, so their errors can be compared.
const fc = require("fast-check");

const NAMES = { "+": "Add", "-": "Subtract", "*": "Multiply" };

/** A template of code. A plain string is the same in both spellings. */
function code(strings, ...parts) {
  const spell = (spelling) => String.raw({ raw: strings }, ...parts.map((part) => part?.[spelling] ?? part));
  return { ops: spell("ops"), twin: spell("twin") };
}
const either = (ops, twin) => ({ ops: ops.ops, twin: twin.twin });
const typed = (type, text) => ({ ...text, type });
const lines = (pieces) =>
  pieces.reduce(
    (all, each) => code`${all}
${each}`,
  );

/** Types are "number", "amount", "any", or for a variable, "union": `number | Amount`. */
function binary(left, token, right) {
  const ops = code`(${left} ${token} ${right})`;
  const own = code`${left}[Symbol.${NAMES[token].toLowerCase()}](${right})`;
  const reverse = code`${right}[Symbol.reverse${NAMES[token]}](${left})`;
  if (left.type === "amount") return typed("amount", either(ops, own));
  if (left.type === "number" && right.type === "amount") return typed("amount", either(ops, reverse));
  if (left.type !== "union") return typed("number", ops);
  const whenNumber = right.type === "amount" ? reverse : ops;
  const type = right.type === "amount" ? "amount" : "union";
  return typed(type, either(ops, code`(typeof ${left} === "number" ? ${whenNumber} : ${own})`));
}

function createGenerator(seed) {
  const stream = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  const pick = (list) => list[stream.pop() % list.length];
  const token = () => pick(Object.keys(NAMES));
  const literal = () => typed("number", code`${pick([2, 3, 5])}`);
  let count = 0;
  const fresh = () => `v${count++}`;

  /** Honest arithmetic over some variables. */
  function expression(leaves, depth = 2) {
    const choice = depth ? pick(["leaf", "left", "right", "both", "negate"]) : "leaf";
    const inner = () => expression(leaves, depth - 1);
    if (choice === "leaf") return pick(leaves);
    if (choice === "left") return binary(literal(), token(), inner());
    if (choice === "right") return binary(inner(), token(), literal());
    if (choice === "both") return binary(inner(), token(), inner());
    const operand = inner();
    return typed(
      operand.type,
      either(
        code`(-${operand})`,
        operand.type === "amount" ? code`${operand}[Symbol.negate]()` : code`(-${operand})`,
      ),
    );
  }
  const amount = (name) => typed("amount", code`${name}`);
  const ANY_AMOUNT = amount("amounts[1]");

  // Each gives statements, and an expression that is typed `number` and is an Amount.
  const falsehoods = [
    () => [[], code`(anything ${pick(["*", "-"])} ${literal()})`],
    () => [[], code`(-anything)`],
    (name) => [
      [code`const ${name}: ${pick(["{ n: number }", "object", "{}"])} = amounts[0];`],
      code`(-${name})`,
    ],
    (name) => [[code`const ${name} = <T extends object>(value: T) => -value;`], code`${name}(amounts[2])`],
    (name) => [
      [code`let ${name}: number | Amount = 0;`, code`amounts.forEach((each) => { ${name} = each; });`],
      code`(${name} ${token()} 1)`,
    ],
    (name) => [
      [
        code`const ${name} = new (class { held: number | Amount = 0; load() { this.held = amounts[2]; } })();`,
        code`${name}.held = 0; ${name}.load();`,
      ],
      code`(${name}.held ${token()} 1)`,
    ],
  ];
  // Each gives statements, and an expression with the value and the inferred type of `value`.
  const carriers = [
    (name, value) => [[code`const ${name} = ${value};`], name],
    (name, value) => [[code`const ${name} = { other: 1, it: ${value} };`], `${name}.it`],
    (name, value) => [[code`const { it: [${name}] } = { it: [${value}] };`], name],
    (name, value) => [
      [code`const ${name}0 = ${value}, ${name} = new (class { it = ${name}0; })();`],
      `${name}.it`,
    ],
    (name, value) => [[code`const ${name}0 = ${value}, ${name} = () => ${name}0;`], `${name}()`],
    (name, value) => [[code`const ${name} = [${value}].map((each) => each).slice(0);`], `${name}[0]`],
    (name, value) => [[code`const ${name} = new Map([["k", ${value}]]);`], `${name}.get("k")!`],
    (name, value) => [
      [code`const ${name} = []; ${name}.push(${value}); const ${name}0 = ${name}[0];`],
      `${name}0`,
    ],
    (name, value) => [[code`let ${name} = amounts.length; ${name} = ${value};`], name],
    (name, value) => [[code`const ${name} = [${value}].reduce((sum, each) => sum + each, 0);`], name],
    (name, value) => [[code`const ${name} = (<T,>(it: T) => ({ it }))(${value});`], `${name}.it`],
  ];

  // Each gives the statements of a function, and what it returns. `earlier` is a call of an imported function.
  const scenes = {
    falseNumber(earlier) {
      let [statements, value] = earlier && pick([true, false]) ? [[], earlier] : pick(falsehoods)(fresh());
      for (let steps = pick([1, 2, 3]); steps; steps--) {
        const [more, next] = pick(carriers)(`${fresh()}_`, value);
        statements = [...statements, ...more];
        value = code`(${next} ${token()} ${literal()})`;
      }
      return [statements, value];
    },
    unionLoop() {
      const [total, next] = [fresh(), token()];
      const step = expression([amount("each"), literal()], 1);
      const updated = binary(
        typed("union", code`${total}`),
        next,
        step.type === "amount" ? step : amount("each"),
      );
      const compound = either(
        code`${total} ${next}= ${step.type === "amount" ? step : "each"}`,
        code`${total} = ${updated}`,
      );
      const declaration = pick([`let ${total}: number | Amount = 0;`, `let ${total}; ${total} = 0;`]);
      return [
        [
          code`${declaration}`,
          code`for (const each of amounts) ${pick([compound, code`${total} = ${updated}`])};`,
        ],
        code`${total}`,
      ];
    },
    nullableLoop() {
      const total = fresh();
      const declaration = pick([
        `let ${total}: Amount | null = null;`,
        `let ${total}: Amount | undefined;`,
        `let ${total};`,
        `let ${total} = null;`,
      ]);
      const step = binary(
        expression([amount(total)], 1),
        token(),
        expression([amount("each"), amount(total)], 1),
      );
      const loop = code`for (const each of amounts) ${total} = ${total} ? ${step} : each;`;
      return [[code`${declaration}`, loop], binary(amount(`${total}!`), token(), literal())];
    },
    closure() {
      const [make, total] = [fresh(), fresh()];
      const body = expression([amount(total), amount("given"), typed("number", code`k`)]);
      return [
        [
          code`const ${total} = ${expression([ANY_AMOUNT])};`,
          code`const ${make} = (given: Amount) => (k: number) => ${body};`,
        ],
        code`${make}(amounts[0])(3)`,
      ];
    },
    generic() {
      const name = fresh();
      const [signature, body, operands] = pick([
        ["<T extends Amount>(a: T, b: T)", expression([amount("a"), amount("b")]), "amounts[0], amounts[2]"],
        [
          "<T extends Amount>(a: T | number)",
          binary(typed("union", code`a`), token(), literal()),
          pick(["amounts[2]", "7"]),
        ],
        [
          "<T extends number | string>(a: Tally<T>, b: T)",
          either(code`a + b`, code`a[Symbol.add](b)`),
          "new Tally<number>(), 2",
        ],
        [
          "<T,>(a: Tally<keyof T>, b: keyof T)",
          either(code`a + b`, code`a[Symbol.add](b)`),
          'new Tally<"n">(), "n"',
        ],
      ]);
      const typeArgument = signature.includes("keyof") ? "<{ n: 1 }>" : "";
      return [[code`const ${name} = ${signature} => ${body};`], code`${name}${typeArgument}(${operands})`];
    },
    context() {
      const [tally, first] = [fresh(), expression([ANY_AMOUNT], 1)];
      const use = pick([
        either(code`[${first}, 2] - ${tally}`, code`${tally}[Symbol.reverseSubtract]([${first}, 2])`),
        either(
          code`(${tally} *= [${first}, 2]).seen`,
          code`(${tally}[Symbol.multiplyAssign]([${first}, 2]), ${tally}).seen`,
        ),
        either(
          code`${tally} | ((n) => [n, ${first}])`,
          code`${tally}[Symbol.bitwiseOr]((n) => [n, ${first}])`,
        ),
      ]);
      return [[code`let ${tally} = new Tally<Amount | number>();`], use];
    },
    narrowing() {
      const [maybe, other] = [fresh(), expression([ANY_AMOUNT], 1)];
      const equal = code`${maybe} != null && ${maybe}[Symbol.equals](${other})`;
      const used = expression([amount(maybe)], 1);
      const test = pick([
        either(code`${maybe} == ${other}`, equal),
        either(code`!(${maybe} != ${other})`, equal),
      ]);
      return [
        [code`const ${maybe} = amounts.find((each) => each.n === ${pick([2, 9])});`],
        code`${test} ? ${used} : "unequal"`,
      ];
    },
    mistake() {
      const name = fresh();
      const statement = pick([
        either(
          code`const ${name} = () => amounts[0] * "text";`,
          code`const ${name} = () => amounts[0][Symbol.multiply]("text");`,
        ),
        either(
          code`const ${name} = (a?: Amount) => a - 1;`,
          code`const ${name} = (a?: Amount) => a[Symbol.subtract](1);`,
        ),
        code`const ${name}: string = ${expression([ANY_AMOUNT])};`,
      ]);
      return [[statement], code`typeof ${name}`];
    },
  };

  /** A file whose functions may use those of the file before it. `falseNumbers` are their names. */
  function file(index, size, falseNumbers) {
    const own = [];
    const functions = Array.from({ length: size }, () => {
      const [name, scene] = [fresh(), pick([...Object.keys(scenes), "falseNumber", "falseNumber"])];
      const [statements, result] = scenes[scene](
        falseNumbers.length ? code`before.${pick(falseNumbers)}()` : undefined,
      );
      if (scene === "falseNumber") own.push(name);
      return lines([code`export function ${name}() {`, ...statements, code`return ${result};`, code`}`]);
    });
    const imports = `import { Amount, amounts, Tally } from "./library";${index ? ` import * as before from "./file${index - 1}";` : ""}`;
    return {
      text: lines([code`${imports}`, code`const anything: any = amounts[1];`, ...functions]),
      falseNumbers: own,
    };
  }
  return file;
}

/** The files of a program, by name, in each spelling. */
function generate(seed, { files, size }) {
  const file = createGenerator(seed);
  const program = { ops: {}, twin: {} };
  let falseNumbers = [];
  for (let index = 0; index < files; index++) {
    const made = file(index, size, falseNumbers);
    ({ falseNumbers } = made);
    for (const spelling of ["ops", "twin"])
      program[spelling][`src/file${index}.ts`] = `${made.text[spelling]}\n`;
  }
  return program;
}

module.exports = { generate };
