// Hosts that have no way of their own to learn of symops.config.json.
const { PROBE } = require("../../../support/bundlers/index");
const { createProject } = require("../../../support/project");
const { install } = require("../../../support/stacks");
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const MAIN = `// @ts-nocheck\nconsole.log(${PROBE});\nexport {};`;
const CHANGES = [
  [{ scope: "directive" }, "native"],
  [{}, "overloaded"],
  [{ exclude: "src" }, "native"],
];

describe("tspc --build", () => {
  const create = (options) => typescriptProject({ "tsconfig.json": tsconfig(options), "src/main.ts": MAIN });

  test.each([{}, { composite: true }, { composite: true, noCheck: true }])("with %j", (options) => {
    const project = create(options);
    const run = () => project.build("--build").run("out/main.js").trim();
    expect(run()).toBe("overloaded");
    for (const [config, result] of CHANGES) {
      project.write({ "symops.config.json": config });
      expect(run()).toBe(result);
    }
  });

  test("with --watch", async () => {
    const project = create({ composite: true });
    const watcher = project.watchBuild();
    try {
      await watcher.next();
      for (const [config, result] of CHANGES) {
        project.write({ "symops.config.json": config });
        await watcher.next();
        expect(project.run("out/main.js").trim()).toBe(result);
      }
    } finally {
      watcher.stop();
    }
  });
});

describe("webpack", () => {
  /** With arguments it watches, and writes each as the config after a build. */
  const script = (use) => `
    const fs = require("fs");
    const configs = process.argv.slice(2);
    const compiler = require("webpack")({
      mode: "development", entry: "./src/main.ts", module: { rules: [{ test: /\\.ts$/, use: ${use} }] },
      cache: { type: "filesystem", cacheDirectory: __dirname + "/cache" },
    });
    const run = () => require("child_process").execFileSync("node", ["dist/main.js"], { encoding: "utf8" }).trim();
    let last;
    const watcher = compiler.watch({}, (error, stats) => {
      const result = error ?? (stats.hasErrors() ? stats.toString("errors-only") : run());
      if (result === last) return;
      console.log((last = result));
      if (configs.length) setTimeout(() => fs.writeFileSync("symops.config.json", configs.shift()), 200);
      else watcher.close(() => compiler.close(() => process.exit()));
    });`;
  const create = (use) =>
    createProject({
      "tsconfig.json": tsconfig(),
      "babel.config.json": { plugins: ["symops/babel"] },
      "src/main.ts": MAIN,
      "build.cjs": script(use),
    });
  const babel = (options) =>
    JSON.stringify({ loader: `${install("oldest")}/babel-loader/lib/index.js`, options });

  test.each([
    [
      "ts-loader",
      () => '{ loader: "ts-loader", options: { compiler: "ts-patch/compiler", logLevel: "error" } }',
    ],
    [
      "ts-loader with transpileOnly",
      () => `{ loader: "ts-loader", options: {
        transpileOnly: true, getCustomTransformers: () => ({ before: [require("symops/transpile").transformer()] }) } }`,
    ],
    ["babel-loader", () => babel({})],
  ])("with %s follows a config, in its cache and while it watches", (_, use) => {
    const project = create(use());
    expect(project.run("build.cjs")).toBe("overloaded\n");
    project.write({ "symops.config.json": CHANGES[0][0] });
    const later = CHANGES.slice(1).map(([config]) => JSON.stringify(config));
    expect(
      project
        .run("build.cjs", ...later)
        .trim()
        .split("\n"),
    ).toEqual(CHANGES.map(([, result]) => result));
  });

  test("with babel-loader's own cache refuses output from before the first config", () => {
    const project = create(babel({ cacheDirectory: "babel-cache" }));
    expect(project.run("build.cjs")).toBe("overloaded\n");
    project.write({ "symops.config.json": CHANGES[0][0] });
    expect(project.run("build.cjs")).toMatch(
      /from before .*symops.config.json was made. Delete its cacheDirectory/,
    );
    require("node:fs").rmSync(project.path("babel-cache"), { recursive: true });
    expect(project.run("build.cjs")).toBe("native\n");
  });
});
