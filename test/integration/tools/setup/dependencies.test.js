// What `init` makes of a package's dependencies, and what the doctor says of them.
const { createUserProject } = require("../../../support/setup");

const start = { start: "node main.js" };
const failures = (project) => project.symops("doctor").stdout.match(/^FAIL +.*install: .*/gm) ?? [];
const manifestAfterInit = (project, file = "package.json") => {
  expect(project.symops("init", "--yes", "--no-install").status).toBe(0);
  return JSON.parse(project.read(file));
};

test.each([
  [{ devDependencies: { symops: "file:../a.tgz" } }, "file:../a.tgz", {}],
  [{ devDependencies: { a: "1", symops: "^1", z: "1" } }, "^1", { a: "1", z: "1" }],
  [{ devDependencies: { a: "1", symops: "^1" } }, "^1", { a: "1" }],
  [{ devDependencies: {} }, `^${require("../../../../package.json").version}`, {}],
])("symops moves to the dependencies from %j", (fields, range, devDependencies) => {
  const project = createUserProject({ scripts: start, manifest: { dependencies: undefined, ...fields } });
  expect(failures(project)).toEqual([expect.stringContaining("symops in the dependencies")]);
  expect(manifestAfterInit(project)).toEqual({
    scripts: expect.anything(),
    dependencies: { symops: range },
    devDependencies,
  });
  expect(failures(project)).toEqual([]);
});

test("a peer dependency is enough", () => {
  const manifest = { dependencies: undefined, peerDependencies: { symops: "*" } };
  expect(failures(createUserProject({ scripts: start, manifest }))).toEqual([]);
});

test("each package of a workspace that is set up gains symops, by a path from its own folder", () => {
  const project = createUserProject({
    manifest: { workspaces: ["libs/*"], dependencies: { symops: "file:../symops.tgz" } },
    "libs/a/package.json": { scripts: { build: "tsc" } },
    "libs/a/tsconfig.json": {},
    "libs/styles/package.json": {},
    "libs/closed/package.json": { scripts: { build: "unbuild", check: "tsc" } },
  });
  const before = project.snapshot();
  expect(failures(project)).toEqual([expect.stringContaining("libs/a: install: symops in the dependencies")]);
  expect(manifestAfterInit(project, "libs/a/package.json").dependencies).toEqual({
    symops: "file:../../../symops.tgz",
  });
  for (const file of ["libs/styles/package.json", "libs/closed/package.json"])
    expect(project.read(file)).toBe(before[file]);
});

test.each([
  ["5.9.3", "4.0.1", "5.9.3", "^3.3.0"],
  ["5.9.3", "3.2.1", "5.9.3", "^3.3.0"],
  ["5.9.3", "3.3.0", "5.9.3", "3.3.0"],
  ["6.0.3", "4.0.1", "6.0.3", "4.0.1"],
  ["7.1.2", "4.0.1", "~6.0.3", "4.0.1"],
])("TypeScript %s with ts-patch %s becomes %s with %s", (typescript, patch, ...expected) => {
  const project = createUserProject({
    stack: "bare",
    manifest: { devDependencies: { typescript, "ts-patch": patch } },
    "tsconfig.json": {},
    "node_modules/typescript/package.json": { version: typescript },
    "node_modules/ts-patch/package.json": { version: patch },
  });
  const isRight = typescript === expected[0] && patch === expected[1];
  expect(failures(project)).toHaveLength(isRight ? 0 : 1);
  expect(Object.values(manifestAfterInit(project).devDependencies)).toEqual(expected);
  expect(project.symops("doctor").stdout.includes("Run your package manager's install")).toBe(!isRight);
});

test.each([
  [{ build: "tsc -b" }, "tspc -b"],
  [{ build: "tsc -b", prepare: "ts-patch install" }, "tsc -b"],
])("with ts-patch and the scripts %j, the build is %s, and has the transformer", (scripts, build) => {
  const project = createUserProject({
    tools: ["ts-patch"],
    scripts,
    "tsconfig.json": { compilerOptions: { plugins: [{ name: "symops/editor", fuse: false }] } },
  });
  expect(manifestAfterInit(project).scripts.build).toBe(build);
  expect(JSON.parse(project.read("tsconfig.json")).compilerOptions.plugins).toEqual([
    { name: "symops/editor", fuse: false, transform: "symops/typescript", transformProgram: true },
  ]);
});
