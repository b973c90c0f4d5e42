// Frozen intrinsics, stack traces, and the idioms of existing code.
const { create } = require("./support");

const compiled = (files, options = {}) => {
  const project = create(files);
  const script = `for (const file of process.argv.slice(1)) fs.writeFileSync(file, require("@babel/core").transformFileSync(file, { sourceType: "script", plugins: [["symops/babel", ${JSON.stringify(options)}]] }).code)`;
  project.run("-e", script, ...Object.keys(files));
  return project;
};

describe.each([
  ["--frozen-intrinsics", ["--no-warnings", "--frozen-intrinsics"], ""],
  ["SES", [], 'require("ses"); lockdown({ errorTaming: "unsafe" });'],
])("under %s", (_, flags, freeze) => {
  let project;
  beforeAll(() => {
    project = compiled({
      "plain.cjs":
        'const box = Object({ n: 2, [Symbol.for("*")]: (k) => "times " + k });\nwith (box) console.log(n + n, box * n);',
      "library.cjs": `const make = new Function("return { [Symbol.add]: () => 'sum', [Symbol.multiply]: () => 'product' }");
const sum = (a, b) => a + b;
console.log(sum(make(), make()));`,
      "key.cjs": "console.log(Object({ [Symbol.add]: () => 'sum' }) + 1);",
    });
  });
  const run = (file, ...more) =>
    project.node(
      ...more,
      ...flags,
      "-e",
      `${freeze} try { require("./${file}") } catch (error) { console.log(error.message) }`,
    );

  test("compiled code runs", () =>
    expect(run("plain.cjs")).toMatchObject({ status: 0, stdout: "4 times 2\n" }));
  test("a file that names a key gets a clear error", () =>
    expect(run("key.cjs").output).toContain("because Symbol is frozen"));
  test("the methods of code that symops has not compiled are not taken for each other", () => {
    expect(run("library.cjs").stdout).toContain("is not defined");
    expect(run("library.cjs", "--require", "symops").stdout).toBe("sum\n");
  });
  test("it works if symops is loaded first", () =>
    expect(run("key.cjs", "--require", "symops").stdout).toBe("sum\n"));
});

test.each([
  ["a class", 'class Symbol { static add = "toString"; }\nconst sum = (a, b) => a + b;'],
  ["a parameter", 'const sum = (a, b, Symbol = { add: "toString" }) => a + b;'],
  ["eval", "function sum(a, b) { eval(\"var Symbol = { add: 'toString' }\"); return a + b; }"],
])("%s named Symbol does not hide the keys", (_, declarations) => {
  const source = `${declarations}\nconsole.log(sum({ [globalThis.Symbol.for("+")]: (n) => n + 1 }, 1));`;
  expect(compiled({ "main.cjs": source }).run("main.cjs")).toBe("2\n");
});

test("the Node loader keeps the names in a stack", () => {
  const project = create({
    "main.mjs": `const sum = (a, b) => a + b, box = {};
Object.defineProperty(box, "trace", { get: function readTrace() { return new Error().stack; } });
const alias = function ownName() { return box.trace; };
class Runner { static start() { return alias.call(this); } }
console.log(Runner.start().split("\\n").slice(1, 4).join("\\n"));`,
  });
  expect(project.run("--import", "symops/register", "main.mjs")).toBe(project.run("main.mjs"));
});

test("a target's this is checked before its key is evaluated", () => {
  const source = `const key = () => console.log("key");
class Base { constructor() { console.log("base"); } }
for (const Early of [
  class extends Base { constructor() { super[super()] += 0; } },
  class extends Base { constructor() { super[key()]++; } },
  class extends Base { constructor() { this[key()] *= 2; } },
]) try { new Early(); } catch (error) { console.log(error.name); }`;
  expect(compiled({ "main.cjs": source }).run("main.cjs")).toBe("ReferenceError\n".repeat(3));
});

test('unmatched: "throw-if-overloading" passes the idioms of existing code, and refuses a wrong pairing', () => {
  const source = `const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0), clean = (end) => (end < 0 ? -1 : end | 0);
let list = [1], box = {};
console.log(order({}, {}), order(["x", 1], ["x", 2]), clean({}), 42 * box, -box, list++, (box += 1), [{}, 200].find((x) => x > 100));
const vector = { [Symbol.for("+")]: (other) => other };
for (const wrong of [() => vector * 2, () => 2 - vector, () => vector < vector, () => -vector, () => [] * vector, (v = vector) => v++, (v = vector) => (v *= 2)]) {
  try { console.log(wrong()); } catch (error) { console.log(error.name); }
}`;
  const [idioms] = create({ "main.cjs": source }).run("main.cjs").split("\n");
  expect(compiled({ "main.cjs": source }, { unmatched: "throw-if-overloading" }).run("main.cjs")).toBe(
    `${idioms}\n${"OperatorError\n".repeat(7)}`,
  );
});
