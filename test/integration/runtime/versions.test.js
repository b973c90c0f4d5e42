// What `symops` shows, and what happens when compiled code meets another runtime than its own.
const fs = require("node:fs");
const { createProject } = require("../../support/project");

const LIBRARY = `export class Money {
  constructor(cents) { this.cents = cents; }
  [Symbol.add](other) { return new Money(this.cents + other.cents); }
}
export const double = (amount) => amount + amount;`;

/** An app with a compiled library, whose runtime is of another version than the app's. */
function withLibrary({ isPinned }) {
  const project = createProject({
    "library.mjs": LIBRARY,
    "node_modules/money/package.json": { type: "module" },
  });
  const compiled = project.run(project.bin("symops"), "show", "library.mjs");
  const [, version] = /checkRuntime\("(\w+)"\)/.exec(compiled);
  project.write({
    "node_modules/money/index.js": compiled.replace(version, "other"),
    "app.mjs": `import { double, Money } from "money/index.js";\nconsole.log((double(new Money(2)) + new Money(1)).cents);`,
  });
  if (!isPinned) return project;
  const copy = "node_modules/money/node_modules/symops";
  for (const part of ["package.json", "dist/runtime"])
    fs.cpSync(`${project.modules}/symops/${part}`, project.path(`${copy}/${part}`), { recursive: true });
  const runtime = `${copy}/dist/runtime/internal.mjs`;
  return project.write({ [runtime]: project.read(runtime).replace(version, "other") });
}

test("the main entry has only what docs/exports.md lists", () => {
  const docs = fs.readFileSync(require.resolve("../../../docs/exports.md"), "utf8");
  const names = createProject().run("-p", 'Object.keys(require("symops")).join()').trim().split(",");
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs))).toEqual([]);
});

test("output is refused by a runtime that it was not compiled for", () => {
  expect(withLibrary({ isPinned: false }).node("--import", "symops/register", "app.mjs")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/compiled for another version of symops[^]*money.index\.js/),
  });
});

test("a library that pins its own copy agrees with the app's, in Node and in Vite", () => {
  const project = withLibrary({ isPinned: true });
  expect(project.run("--import", "symops/register", "app.mjs")).toBe("5\n");
  project.write({
    "vite.config.mjs": `import symops from "symops/vite";
      export default { plugins: [symops()], build: { lib: { entry: "app.mjs", formats: ["es"], fileName: () => "app.mjs" } } };`,
  });
  project.run(project.bin("vite"), "build");
  expect(project.run("dist/app.mjs")).toBe("5\n");
});

test("a bundle that leaves symops out leaves its internals out too", () => {
  const project = createProject({
    "library.mjs": LIBRARY,
    "vite.config.mjs": `import symops from "symops/vite";
      const lib = { entry: "library.mjs", formats: ["es"], fileName: () => "library.mjs" };
      export default { plugins: [symops()], build: { lib, rollupOptions: { external: ["symops"] } } };`,
  });
  project.run(project.bin("vite"), "build");
  expect(project.read("dist/library.mjs")).toContain('from "symops/internal"');
});
