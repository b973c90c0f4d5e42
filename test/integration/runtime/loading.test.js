const { project, ops, ARITHMETIC, BINARY, UNARY } = require("./runtime");

const KEYS = Object.fromEntries([
  ...BINARY.map(({ name, token }) => [name, token]),
  ...ARITHMETIC.map(({ reverse, token }) => [reverse, `reverse ${token}`]),
  ...ARITHMETIC.map(({ name, token }) => [`${name}Assign`, `${token}=`]),
  ...UNARY.map(({ name, key }) => [name, key]),
  ["compare", "<=>"],
  ["coerce", "coerce"],
]);

const run = (source, ...flags) => JSON.parse(project.write({ "main.mjs": source }).run(...flags, "main.mjs"));
const REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

test("every key is a registered symbol", () => {
  const actual = Object.keys(KEYS).map((name) => [name, Symbol.keyFor(Symbol[name])]);
  expect(Object.fromEntries(actual)).toEqual(KEYS);
  expect(ops.NotImplemented).toBe(Symbol.for("symops.NotImplemented"));
});

test.each(['await import("symops")', 'require("symops")'])(
  "%s adds the keys and changes nothing else",
  (load) => {
    const source = `${REQUIRE}
    // Every property that can be reached from the language's own globals, and the global object's own.
    function survey() {
      const found = new Map();
      const seen = new Set([globalThis]);
      const visit = (value, path, isFollowed = () => true) => {
        found.set(path, [Object.getPrototypeOf(value), Object.isExtensible(value)]);
        for (const key of Reflect.ownKeys(value)) {
          const descriptor = Object.getOwnPropertyDescriptor(value, key);
          const [child, childPath] = [descriptor.value, path + "." + String(key)];
          found.set(childPath + ":", Object.values(descriptor));
          if (Object(child) !== child || seen.has(child) || !isFollowed(key)) continue;
          seen.add(child);
          visit(child, childPath);
        }
      };
      visit(globalThis, "", (key) => /^[A-Z]/.test(String(key)));
      return found;
    }
    const before = survey();
    ${load};
    const after = survey();
    const isSame = (path) => before.get(path)?.every((part, i) => Object.is(part, after.get(path)?.[i]));
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter((path) => !isSame(path));
    console.log(JSON.stringify({ changed, enumerable: Object.keys(Symbol), surveyed: before.has(".Array.prototype.map:") }));`;
    const { changed, ...rest } = run(source, "--disallow-code-generation-from-strings");
    expect(changed.sort()).toEqual(
      Object.keys(KEYS)
        .map((name) => `.Symbol.${name}:`)
        .sort(),
    );
    expect(rest).toEqual({ enumerable: [], surveyed: true });
  },
);

test("the runtime needs no Node API and no other module", () => {
  const source = `${REQUIRE}
    const code = require("node:fs").readFileSync(require.resolve("symops/internal"), "utf8");
    const use = "; exports.add({ [Symbol.add]: (n) => n + 1 }, 2)";
    console.log(require("node:vm").runInNewContext(code + use, { exports: {} }));`;
  expect(run(source)).toBe(3);
});

test("a key that another library has defined differently is an error that names it", () => {
  const { stderr } = project.node("-e", 'Symbol.add = Symbol("add"); require("symops");');
  expect(stderr).toMatch(/TypeError: .*Symbol\.add/);
  expect(project.node("-e", 'Symbol.add = Symbol.for("+"); require("symops");').status).toBe(0);
});

test("an ES module copy and a CommonJS copy agree", () => {
  const source = `${REQUIRE}
    import * as esm from "symops";
    const cjs = require("symops");
    const caught = (action) => { try { action(); } catch (error) { return error; } };
    class A {}
    class B extends A {}
    const sums = [];
    const note = () => sums.push([esm.add(new A(), new B()), cjs.add(new A(), new B())].join());
    const undoSpecific = esm.defineOperator("+", A, B, () => "specific");
    const undoGeneral = cjs.defineOperator("+", A, A, () => "general");
    note();
    undoSpecific();
    note();
    undoGeneral();
    console.log(JSON.stringify({
      areTwo: esm.add !== cjs.add,
      sameExports: Object.keys(esm).sort().join() === Object.keys(cjs).sort().join(),
      sameRefusal: esm.NotImplemented === cjs.NotImplemented,
      errors: [caught(() => esm.add({}, 1)) instanceof cjs.OperatorError, caught(() => cjs.add({}, 1)) instanceof esm.OperatorError],
      sums,
      left: Object.getOwnPropertySymbols(A.prototype).length,
    }));`;
  expect(run(source)).toEqual({
    areTwo: true,
    sameExports: true,
    sameRefusal: true,
    errors: [true, true],
    sums: ["specific,specific", "general,general"],
    left: 0,
  });
});
