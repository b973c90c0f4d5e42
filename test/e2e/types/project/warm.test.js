// After each edit, a host that watches or caches gives what a cold build gives.
const { createProject } = require("../../../support/project");
const { ENTRY, tsconfig, typescriptProject, useTypeScript } = require("../../../support/tsc");
const { createEdits } = require("./edits");
const { watchBundle } = require("./watch-bundle");

const totalOf = (project, file = "out/main") => project.run("-p", `require("./${file}").total`).trim();

const colds = new Map();
/** The result of the same sources, built from nothing. */
function cold(sources) {
  const flat = Object.fromEntries(
    Object.entries(sources).map(([name, text]) => [
      name.replace(/^\w+\/src/, "src"),
      text.replace(/\.\.\/\.\.\/\w+\/out/, "."),
    ]),
  );
  const key = JSON.stringify(flat);
  if (!colds.has(key)) colds.set(key, totalOf(typescriptProject(flat, { compiler: "symops tsc 7" }).build()));
  return colds.get(key);
}

/** `warm` builds the project as it now is, or waits for its watcher, and gives the result. */
async function compareAfterEdits(project, { files, edits }, warm) {
  const sources = { ...files };
  const results = [];
  for (const edit of [{}, ...edits]) {
    project.write(edit);
    Object.assign(sources, edit);
    results.push(await warm());
    expect({ edit, total: results.at(-1) }).toEqual({ edit, total: cold(sources) });
  }
  expect(results[1]).toBe('{"cents":500}');
}

const single = createEdits();

test.each(["tspc 5.9", "symops tsc 7"])("%s --watch", async (compiler) => {
  const project = typescriptProject(single.files, { compiler });
  const watcher = project.watch();
  await compareAfterEdits(project, single, async () => (await watcher.next(), totalOf(project))).finally(
    watcher.stop,
  );
});

test("symops tsc 6 --incremental", () => {
  const files = { ...single.files, "tsconfig.json": tsconfig({ incremental: true }) };
  const project = typescriptProject(files, { compiler: "symops tsc 6" });
  return compareAfterEdits(project, single, () => totalOf(project.build()));
});

describe("--build, with app, mid and lib", () => {
  const layered = createEdits({
    lib: "lib/src",
    mid: "mid/src",
    app: "app/src",
    fromLib: "../../lib/out/price",
    fromMid: "../../mid/out/far",
  });
  const composite = (...paths) => ({
    ...tsconfig({ composite: true }),
    references: paths.map((path) => ({ path })),
  });
  const files = {
    ...layered.files,
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": composite(),
    "mid/tsconfig.json": composite("../lib"),
    "app/tsconfig.json": composite("../mid"),
  };

  test.each(["tspc 5.9", "symops tsc 6", "symops tsc 7"])("%s", (compiler) => {
    const project = typescriptProject(files, { compiler });
    return compareAfterEdits(project, layered, () => totalOf(project.build("-b"), "app/out/main"));
  });

  test("symops tsc 5.9 --watch", async () => {
    const project = typescriptProject(files, { compiler: "symops tsc 5.9" });
    const watcher = project.watchBuild();
    await compareAfterEdits(
      project,
      layered,
      async () => (await watcher.next(), totalOf(project, "app/out/main")),
    ).finally(watcher.stop);
  });
});

test("ts-jest's cache", () => {
  const transform = { "\\.ts$": ["ts-jest", { compiler: "ts-patch/compiler" }] };
  const project = typescriptProject({
    ...single.files,
    "tsconfig.json": tsconfig({ module: "commonjs", plugins: [ENTRY] }),
    "jest.config.json": { cacheDirectory: "cache", transform },
    "total.test.js": 'test("total", () => void process.stdout.write(require("./src/main").total));',
  });
  return compareAfterEdits(project, single, () => project.run(project.bin("jest"), "--runInBand"));
});

test("webpack --watch with ts-loader", async () => {
  const project = typescriptProject({ ...single.files, "tsconfig.json": tsconfig({ module: "commonjs" }) });
  const rules =
    '[{ test: /\\.ts$/, loader: "ts-loader", options: { compiler: "ts-patch/compiler", logLevel: "error" } }]';
  const watcher = watchBundle(project, "webpack", `{ module: { rules: ${rules} } }`);
  await compareAfterEdits(project, single, async () => (await watcher.next(), totalOf(project))).finally(
    watcher.stop,
  );
});

describe("a bundler with types", () => {
  const LOADER = 'module.exports = (code) => require("esbuild").transformSync(code, { loader: "ts" }).code;';
  function start(host, stack) {
    const files = { ...single.files, "tsconfig.json": tsconfig({ module: "preserve" }), "strip.cjs": LOADER };
    const project =
      host === "rspack" ? createProject(files, { stack }) : useTypeScript(typescriptProject(files), stack);
    const loader = { webpack: "./strip.cjs", rspack: "builtin:swc-loader" }[host];
    const rules = loader ? `module: { rules: [{ test: /\\.ts$/, loader: "${loader}" }] }` : "";
    return {
      project,
      watcher: watchBundle(
        project,
        host,
        `{ plugins: [require("symops/${host}")({ types: true })], ${rules} }`,
      ),
    };
  }

  test.each([
    ["vite", "typescript7"],
    ["rollup", "current"],
    ["webpack", "typescript7"],
    ["esbuild", "typescript7"],
    ["rspack", "hosts"],
  ])("%s, with the TypeScript of %s", async (host, stack) => {
    const { project, watcher } = start(host, stack);
    // Some of these would build once for each file of an edit.
    const edits = single.edits.flatMap((edit) =>
      Object.entries(edit)
        .filter(([name]) => name.endsWith("price.ts"))
        .map(([name, text]) => ({ [name]: text })),
    );
    await compareAfterEdits(
      project,
      { ...single, edits },
      async () => (await watcher.next(), totalOf(project)),
    ).finally(watcher.stop);
  });

  test("Vite reloads the file that must be compiled differently, and no other", async () => {
    const { project, watcher } = start("vite", "typescript7");
    const after = async (edit) => (project.write(edit), (await watcher.next()).trim());
    try {
      await watcher.next();
      expect(await after({ "src/price.ts": "export const price = 3;" })).toBe("price.ts");
      expect(await after(single.edits[0])).toBe("main.ts,price.ts");
    } finally {
      watcher.stop();
    }
  });
});

test("symops tsc 7 --watch checks and writes only what an edit can reach", async () => {
  const files = { ...single.files, "src/apart.ts": "export const wrong: string = 1;" };
  const project = typescriptProject(files, { compiler: "symops tsc 7" });
  const watcher = project.watch();
  try {
    await watcher.next();
    project.write({ "out/apart.js": "not written again", ...single.edits[0] });
    expect(await watcher.next()).toContain("src/apart.ts(1,14): error TS2322");
    expect([totalOf(project), project.read("out/apart.js")]).toEqual(['{"cents":500}', "not written again"]);
  } finally {
    watcher.stop();
  }
});
