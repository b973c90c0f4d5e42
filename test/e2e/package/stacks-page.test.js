// The configs of docs/stacks.md, as they are written there. test/e2e/tools/setup/scaffolds has the frameworks.
const fs = require("node:fs");
const path = require("node:path");
const { prints, PROBE } = require("../../support/bundlers/index");
const { createProject, root } = require("../../support/project");

const page = fs.readFileSync(path.join(root, "docs/stacks.md"), "utf8");
const blocks = new Map(
  [...page.matchAll(/^```\w+\n((?:\/\/|#) (\S+)\n[^]*?)^```/gm)].map(([, text, file]) => [file, text]),
);

const throughApi = (name, file) => (project) =>
  project.node(
    "-e",
    `import("./${file}").then(({ default: config }) => require("${name}")({ ...config, mode: "none" }).run(() => {}))`,
  );
const command =
  (name, ...args) =>
  (project) =>
    project.node(project.bin(name), ...args);
const bun =
  (...args) =>
  (project) =>
    project.spawn(project.bin("bun"), ...args);

function create(file, stack, files) {
  return createProject(
    { [file]: blocks.get(file), "src/main.js": `console.log(${PROBE});`, ...files },
    { stack },
  );
}

test.each([
  ["vite.config.mjs", "current", command("vite", "build", "--ssr", "src/main.js")],
  ["rollup.config.mjs", "current", command("rollup", "-c")],
  ["webpack.config.cjs", "current", throughApi("webpack", "webpack.config.cjs")],
  ["build.mjs", "current", (project) => project.node("build.mjs")],
  ["rolldown.config.mjs", "hosts", command("rolldown", "-c", "-d", "dist")],
  ["rspack.config.mjs", "hosts", throughApi("@rspack/core", "rspack.config.mjs")],
  ["rsbuild.config.mjs", "hosts", command("rsbuild", "build")],
  ["tsdown.config.mjs", "hosts", command("tsdown")],
  ["tsup.config.mjs", "hosts", command("tsup")],
  ["bun-build.mjs", "hosts", bun("bun-build.mjs")],
])("%s builds code that overloads", (file, stack, build) => {
  const project = create(file, stack, {
    "package.json": { type: stack === "current" ? "module" : undefined },
  });
  expect(build(project)).toMatchObject({ status: 0 });
  const bundle = fs
    .readdirSync(project.path("dist"), { recursive: true })
    .find((name) => /main[\w.]*\.m?js$/.test(name));
  expect(project.node(`dist/${bundle}`)).toMatchObject(prints("overloaded\n"));
});

test("bunfig.toml", () => {
  expect(bun("src/main.js")(create("bunfig.toml", "hosts"))).toMatchObject(prints("overloaded\n"));
});

test("jest.config.cjs", () => {
  const files = { "a.test.js": `test("a", () => expect(${PROBE}).toBe("overloaded"));` };
  expect(command("jest", "--no-cache")(create("jest.config.cjs", "hosts", files))).toMatchObject({
    status: 0,
  });
});
