// Where init puts `scope` and `unmatched`, and how the doctor compares them.
const fs = require("node:fs");
const { createUserProject } = require("../../../support/setup");

const CONFIG = "symops.config.json";

/** What "throw-if-overloading" gives. The other two values, and no rewriting, each give something else. */
const LENIENT = "overloaded 12 throws";
const SOURCES = {
  "src/main.js": `const attempt = (compute) => { try { return compute(); } catch { return "throws"; } };
const [sum, product] = [Object({ [Symbol.for("+")]: () => "overloaded" }), Object({ [Symbol.for("*")]: () => 0 })];
const [one, two] = [Object([1]), Object([2])];
console.log([sum + 1, attempt(() => one + two), attempt(() => product + 1)].join(" "));`,
  "main.test.js": 'test("main", () => void require("./src/main.js"));',
};

function expectLenientEverywhere(project) {
  const script = (name) => {
    const command = JSON.parse(project.read("package.json")).scripts[name];
    const [program, ...args] = command.split(" ");
    return project.run(...(program === "node" ? [] : [project.bin(program)]), ...args);
  };
  expect(script("start")).toContain(LENIENT);
  expect(script("test")).toContain(LENIENT);
  script("build");
  expect(project.run("out/main.js")).toContain(LENIENT);
  script("bundle");
  expect(project.run("dist/main.mjs")).toContain(LENIENT);
}

describe("init", () => {
  test("writes the options to the config alone, and every tool follows them", () => {
    const project = createUserProject({
      ...SOURCES,
      tools: ["jest", "typescript"],
      scripts: {
        build: "tsc",
        bundle: "vite build --ssr src/main.js",
        start: "node src/main.js",
        test: "jest",
      },
      "tsconfig.json": {
        compilerOptions: { module: "nodenext", allowJs: true, types: [], skipLibCheck: true, outDir: "out" },
        include: ["src"],
      },
    });
    project.symops("init", "--yes", "--no-check");
    const withOptions = Object.entries(project.snapshot()).filter(([, text]) => text.includes("unmatched"));
    expect(withOptions.map(([file]) => file)).toEqual([CONFIG]);
    expect(fs.existsSync(`${project.modules}/../${JSON.parse(project.read(CONFIG)).$schema}`)).toBe(true);
    expectLenientEverywhere(project);
  });

  test("leaves a config alone, and does not hide one that is above the package", () => {
    const text = '// mine\n{ "unmatched": "native" }';
    const scripts = { start: "node main.js" };
    const project = createUserProject({ [CONFIG]: text, scripts, "inner/package.json": { scripts } });
    project.symops("init", "--yes", "--no-check");
    project.spawn("sh", "-c", `cd inner && node "${project.bin("symops")}" init --yes`);
    expect(project.read("inner/package.json")).toContain("symops exec");
    expect([project.read(CONFIG), project.exists(`inner/${CONFIG}`)]).toEqual([text, false]);
  });

  test.each(['"symops/babel"', 'require.resolve("symops/babel")'])(
    "does not change the defaults under which %s already runs",
    (plugin) => {
      const project = createUserProject({
        ...SOURCES,
        "babel.config.js": `module.exports = { plugins: [${plugin}] };`,
        scripts: { start: "node src/main.js" },
      });
      project.symops("init", "--yes", "--no-check");
      expect(project.run("--import", "symops/register", "src/main.js")).toBe("overloaded throws throws\n");
    },
  );
});

describe("the doctor", () => {
  const NATIVE = { unmatched: "native" };
  const rollup = (args, before = "") => ({
    "rollup.config.mjs": `import symops from "symops/rollup";\n${before}\nexport default { plugins: [symops(${args})] };`,
  });
  const doctor = (files) =>
    createUserProject({ scripts: { start: "node --import symops/register main.js" }, ...files }).symops(
      "doctor",
    );

  test.each([
    ["rollup.config.mjs", rollup('{ unmatched: "native" }')],
    ["rollup.config.mjs", rollup("options", 'const unmatched = "native", options = { unmatched };')],
    [
      "webpack.config.js",
      { "webpack.config.js": 'exports.plugins = [require("symops/webpack")({ unmatched: "native" })];' },
    ],
    [
      "next.config.mjs",
      {
        tools: ["next"],
        "next.config.mjs": 'import a from "symops/next";\nexport default a({}, { unmatched: "native" });',
      },
    ],
    [
      "tsconfig.json",
      { "tsconfig.json": { compilerOptions: { plugins: [{ name: "symops/editor", ...NATIVE }] } } },
    ],
    [".babelrc", { ".babelrc": { plugins: [["symops/babel", NATIVE]] } }],
    [
      "babel.config.js",
      { "babel.config.js": 'module.exports = { plugins: [["symops/babel", { unmatched: "native" }]] };' },
    ],
    [
      "jest.config.json",
      {
        stack: "hosts",
        tools: ["jest"],
        "jest.config.json": {
          transform: { "\\.js$": ["symops/jest", { transformer: "@swc/jest", ...NATIVE }] },
        },
      },
    ],
  ])("fails if %s disagrees with the Node loader, until the config says the same (%#)", (file, files) => {
    const { status, stdout } = doctor(files);
    expect(status).toBe(1);
    for (const line of [
      'FAIL  options: the tools disagree on "unmatched"',
      `${file}: "native"`,
      'package.json: "throw" (the default)',
      `Set "unmatched" in ${CONFIG}, and remove it from ${file}.`,
    ])
      expect(stdout).toContain(line);
    expect(doctor({ ...files, [CONFIG]: NATIVE }).status).toBe(0);
  });

  test("refuses options in package.json", () => {
    expect(doctor({ ...rollup(""), manifest: { symops: { scope: "all" } } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/package.json: .*Move its options to .*symops.config.json/),
    });
  });

  test.each([
    ["{ unmatched: process.env.MODE }"],
    ['{ unmatched: "native", ...more }'],
    ["getOptions()"],
    ["options", 'const options = { unmatched: "native" };\noptions.unmatched = "throw";'],
  ])("does not guess the value in %s", (...parts) => {
    expect(doctor(rollup(...parts))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /note +options: "unmatched" cannot be read from rollup.config.mjs[^]*See the lines above/,
      ),
    });
  });
});

test.each([["doctor"], ["init", "--yes"]])("%s reports a bad config in one line", (...args) => {
  const project = createUserProject({ [CONFIG]: { scope: "some" }, scripts: { start: "node main.js" } });
  const files = project.snapshot();
  expect(project.symops(...args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^.*symops\.config\.json: symops: option "scope" cannot be "some". Valid values.*\n$/,
    ),
  });
  expect(project.snapshot()).toEqual(files);
});
