// After each random edit, a build that starts from the cache on the disk gives the bytes of one that has no cache.
const { once } = require("node:events");
const fs = require("node:fs");
const readline = require("node:readline");
const path = require("node:path");
const { changeProject, SOURCES } = require("../../../support/changing-project");
const { isLong, seed } = require("../../../support/mode");
const { createProject } = require("../../../support/project");
const { useTypeScript } = require("../../../support/tsc");

/** It prints each module as symops hands it on. With "again", it does so for each line of its input. */
const ROLLUP = `
  const plugin = require("symops/rollup")({ types: true });
  async function build() {
    const modules = {};
    const keep = { name: "keep", transform: (code, id) => ((modules[id] = code), "") };
    await require("rollup").rollup({ input: ${JSON.stringify(SOURCES)}, plugins: [plugin, keep] });
    console.log(JSON.stringify(Object.entries(modules).sort()));
  }
  if (process.argv[2] === "again") require("node:readline").createInterface(process.stdin).on("line", build);
  else build();`;

/** It sets the cache's folder, or turns the cache off. */
const WITH_CACHE = (value) => [
  "--import",
  `data:text/javascript,process.env.SYMOPS_CACHE=${JSON.stringify(value)}`,
];

const tsc =
  (command, ...flags) =>
  (project) => [project.bin(command), ...flags];
const rollup = () => ["rollup.cjs"];

/** By name: the stack, the number of edits, and the arguments of Node. */
const HOSTS = {
  "symops tsc 7": ["typescript7", 14, tsc("symops", "tsc")],
  "symops tsc 7 --incremental": ["typescript7", 14, tsc("symops", "tsc", "--incremental")],
  "tspc 5.9": ["current", 4, tsc("tspc")],
  "Rollup with TypeScript 7": ["typescript7", 14, rollup],
};

function start(host) {
  const [stack, edits, argumentsOf] = HOSTS[host];
  const project =
    argumentsOf === rollup
      ? useTypeScript(createProject({ "rollup.cjs": ROLLUP }), stack)
      : createProject({}, { stack });
  const cache = project.path("node_modules/.cache");
  const line = (folder, ...more) => [...WITH_CACHE(folder), ...argumentsOf(project), ...more];
  const outputs = (out) =>
    fs
      .readdirSync(out, { recursive: true })
      .filter((name) => /\.[jt]s$/.test(name))
      .sort()
      .map((name) => [name, fs.readFileSync(path.join(out, name), "utf8")]);
  function build(folder, ...flags) {
    fs.rmSync(project.path("out"), { recursive: true, force: true });
    const { status, output } = project.node(...flags, ...line(folder));
    expect(output).not.toMatch(/\n\s+at /);
    return { status, output, files: project.exists("out") ? outputs(project.path("out")) : [] };
  }
  const entries = () =>
    fs
      .readdirSync(cache)
      .filter((name) => name.endsWith(".entry"))
      .map((name) => path.join(cache, name));
  return {
    project,
    cache,
    line,
    build,
    entries,
    steps: (count = edits) => changeProject(project.dir, seed, isLong ? 5 * count : count),
  };
}

describe.each(Object.keys(HOSTS))("%s", (host) => {
  test("from one process to the next", () => {
    const { cache, build, steps } = start(host);
    const seen = new Set();
    for (const step of steps()) {
      const cold = build("off");
      expect({ step, ...build(cache) }).toEqual({ step, ...cold });
      seen.add(JSON.stringify(cold));
    }
    expect(seen.size).toBeGreaterThan(2);
  });
});

describe.each(["symops tsc 7 --incremental", "Rollup with TypeScript 7"])("%s, with a cache", (host) => {
  const DAMAGES = [
    () => "",
    (text) => text.slice(0, -9),
    (text) => text.replaceAll("true", "null").replaceAll("add", "sub"),
  ];

  test("that is damaged", () => {
    const { cache, build, entries, steps } = start(host);
    let round = 0;
    for (const step of steps(2)) {
      build(cache);
      for (const [index, file] of entries().entries())
        if ((index + round) % 4 < 3 || index === 0)
          fs.writeFileSync(file, DAMAGES[(index + round) % 3](fs.readFileSync(file, "utf8")));
      round++;
      expect({ step, ...build(cache) }).toEqual({ step, ...build("off") });
    }
  });

  // Permissions do not bind the superuser, so the process is refused each write.
  test("that is read-only", () => {
    const { project, cache, build, entries, steps } = start(host);
    project.write({
      "refuse.cjs": `const fs = require("node:fs"), { writeFileSync } = fs;
        fs.writeFileSync = (file, ...rest) => {
          if (String(file).includes(".cache")) throw Object.assign(new Error("read-only"), { code: "EROFS" });
          return writeFileSync(file, ...rest);
        };`,
    });
    const contents = () => entries().map((file) => fs.readFileSync(file, "utf8"));
    let stored;
    for (const step of steps(3)) {
      stored ??= (build(cache), contents());
      const cold = build("off");
      expect({ step, ...build(cache, "--require", "./refuse.cjs") }).toEqual({ step, ...cold });
    }
    expect(contents()).toEqual(stored);
  });

  test("that two builds share at once", async () => {
    const { project, cache, build, line, steps } = start(host);
    for (const step of steps(3)) {
      const cold = build("off");
      const both = [0, 1].map(async () => {
        const child = project.start(...line(cache));
        const chunks = await child.stdout.toArray();
        return chunks.join("");
      });
      expect([step, ...(await Promise.all(both))]).toEqual([step, cold.output, cold.output]);
      expect({ step, ...build(cache) }).toEqual({ step, ...cold });
    }
  });
});

test("a bundler that starts from the cache follows later edits", async () => {
  const { project, cache, build, line, steps } = start("Rollup with TypeScript 7");
  let child, lines;
  let round = 0;
  try {
    for (const step of steps()) {
      if (round++ % 5 === 0) {
        child?.stdin.end();
        if (child) await once(child, "exit");
        build(cache);
        child = project.start(...line(cache, "again"));
        lines = readline.createInterface(child.stdout)[Symbol.asyncIterator]();
      }
      child.stdin.write("\n");
      expect([step, (await lines.next()).value]).toEqual([step, build("off").output.trim()]);
    }
  } finally {
    child?.kill();
  }
});

describe("a later build", () => {
  const phasesOf = ({ project, cache, line }) =>
    project.node("--import", "data:text/javascript,process.env.SYMOPS_PROFILE=1", ...line(cache)).stderr;

  test("of a bundler starts no compiler, unless something has changed", () => {
    const host = start("Rollup with TypeScript 7");
    host.steps().next();
    expect(phasesOf(host)).toMatch(/\d+ ms {2}typing operands, \d+ times\n/);
    host.project.write({ "dist/bundle.js": "" });
    expect(phasesOf(host).match(/(?<= ms {2})[a-z ]+/g)).toEqual(["reading the cache", "in all"]);
    fs.appendFileSync(host.project.path("src/main.ts"), "export const added = 1;");
    const [, typed] = /typing operands(?:, (\d+) times)?\n/.exec(phasesOf(host));
    expect(typed).toBeUndefined();
  });

  test("of symops tsc 7 --incremental plans and rewrites nothing", () => {
    const host = start("symops tsc 7 --incremental");
    host.steps().next();
    expect(phasesOf(host)).toMatch(/planning[^]*rewriting|rewriting[^]*planning/);
    expect(phasesOf(host)).not.toMatch(/planning|typing|rewriting/);
  });
});

test("symops tsc 7 --incremental reports a global type that an edit comes to need", () => {
  const { project, cache, build, steps } = start("symops tsc 7 --incremental");
  steps().next();
  expect(build(cache).output).toBe("");
  fs.appendFileSync(project.path("src/far.ts"), "export function use(x: any): void { using y = x; }");
  expect(build(cache).output).toContain("error TS2318: Cannot find global type 'Disposable'.");
});

test("a file that is saved during a build leaves nothing in the cache", () => {
  const { project, cache, build, steps } = start("symops tsc 7");
  steps().next();
  const text = project.read("src/tax/index.ts");
  // The cache is read after the sources, and before anything is emitted.
  project.write({
    "save.cjs": `const fs = require("node:fs"), { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) => {
        if (String(file).endsWith(".entry")) fs.writeFileSync("src/tax/index.ts", "export const tax: number = 99;");
        return readFileSync(file, ...rest);
      };`,
  });
  build(cache, "--require", "./save.cjs");
  project.write({ "src/tax/index.ts": text });
  expect(build(cache)).toEqual(build("off"));
});
