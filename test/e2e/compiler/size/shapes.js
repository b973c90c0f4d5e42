// Expressions of any size. Each is a function of `a`, `o` and `f`, of which nothing can be proved.
const chain = (token) => (size) => Array(size).fill("a").join(` ${token} `);
const nest =
  (open, close, centre = "a") =>
  (size) =>
    open.repeat(size) + centre + close.repeat(size);

/** As long as the host likes: they lean left, and their output is flat. */
const chains = {
  ...Object.fromEntries(
    "+ - * / % & | ^ << >> >>> < <= > >= == !=".split(" ").map((token) => [token, chain(token)]),
  ),
  products: (size) => Array(size).fill("a * o.p").join(" + "),
  calls: (size) => Array(size).fill("f(a)").join(" - "),
  text: (size) => Array(size).fill('a + "x"').join(" + "),
  objects: (size) => Array(size).fill("new Number(a)").join(" + "),
  logical: (size) => Array(size).fill("a < o.p").join(" || "),
  commas: (size) => Array(size).fill("o.p += a").join(", "),
};

/** Each level is inside the last. */
const nests = {
  powers: chain("**"),
  "right-deep": nest("a + (", ")"),
  "left parentheses": nest("(", " + a)"),
  parentheses: nest("(", ")", "a + a"),
  negations: nest("- ", ""),
  arguments: nest("f(a + ", ")"),
  "call results": nest("f(", ") + a"),
  conditionals: nest("a < 0 ? a + 1 : ", ""),
  "conditional operands": nest("a + (a ? ", " : 0)"),
  arrows: nest("(() => a + ", ")()"),
  assignments: nest("a *= ", ""),
  "member assignments": nest("f(o).p *= ", ""),
  keys: nest("o[", "]++"),
  methods: (size) => "a" + ".valueOf(a + 1)".repeat(size),
};

const program = (expression) =>
  `function compute(a, o, f) {\n  return ${expression};\n}\nmodule.exports = compute(1, { p: 1, 1: 1 }, (x) => x);\n`;

/** Files of a number of lines. */
const lines = {
  functions: (count) =>
    Array.from(
      { length: count / 5 },
      (_, index) =>
        `function f${index}(a, o) {\n  let sum = 0;\n  for (const x of o) sum += a * x;\n  return sum;\n}\n`,
    ).join(""),
  "one function": (count) => `function f(a, o) {\n${"  o.x += a;\n".repeat(count)}}\n`,
};

module.exports = { chains, lines, nests, program };
