// Generated classes and expressions give the same bits, effects and errors with fusion as without.
const { isLong, seed } = require("../../support/mode");
const { readFolder } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { writeClass } = require("./kit/classes");
const { randomOf } = require("./kit/random");
const { writeSites } = require("./kit/sites");
const { countFailedGuards } = require("./support");

const WORLDS = isLong ? 120 : 30;
const SITES = 12;

function generate(seed) {
  const files = {
    ...readFolder("test/e2e/fusion/kit"),
    "src/log.ts": "export const log: string[] = [];",
  };
  for (let world = 0; world < WORLDS; world++) {
    const random = randomOf(seed * 1000 + world);
    const type = writeClass(random);
    files[`src/${world}/class.ts`] = type.text;
    files[`src/${world}/sites.ts`] = writeSites(random, type, SITES);
  }
  return files;
}

const EACH_FILE = `
  const fs = require("node:fs");
  const [outDir, fuse] = [process.argv[2], process.argv[2] === "fused"];
  const files = fs.readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts")).map((name) => "src/" + name);`;

const SCRIPTS = {
  Babel: `${EACH_FILE}
    const plugins = [["symops/babel", { types: true, fuse }], "@babel/plugin-transform-modules-commonjs"];
    for (const file of files) {
      const { code } = require("@babel/core").transformFileSync(file, { plugins, presets: ["@babel/preset-typescript"] });
      const output = file.replace("src", outDir).replace(/ts$/, "js");
      fs.mkdirSync(require("node:path").dirname(output), { recursive: true });
      fs.writeFileSync(output, code);
    }`,
  esbuild: `${EACH_FILE}
    const plugins = [require("symops/esbuild")({ types: true, fuse })];
    require("esbuild").build({ entryPoints: files, outdir: outDir, format: "cjs", target: "es2022", plugins });`,
};

/** Compiles into this folder and runs that. `quick` is the share of plain runs in which no guard has failed. */
function outcomeOf(project, host, outDir, seed) {
  if (SCRIPTS[host]) project.write({ "build.js": SCRIPTS[host] }).run("build.js", outDir);
  else project.write({ "tsconfig.json": tsconfig({ outDir }, { fuse: outDir === "fused" }) }).build();
  let fused = 0;
  for (let world = 0; world < WORLDS; world++)
    fused += countFailedGuards(project.path(`${outDir}/${world}/sites.js`));
  project.run("run.js", outDir, String(seed), String(WORLDS));
  return { fused, ...JSON.parse(project.read(`${outDir}.json`)) };
}

const HOSTS = [
  ["tspc", "tspc 5.9"],
  ["TypeScript 7", "symops tsc 7"],
  ["Babel", "tspc 5.9"],
  ["esbuild", "tspc 5.9"],
];

test.each(HOSTS.map((row, index) => [...row, seed + index]))(
  "%s, beside %s, from seed %i",
  (host, compiler, seed) => {
    const files = generate(seed);
    const project = typescriptProject(files, { compiler });
    const [fused, unfused] = ["fused", "unfused"].map((outDir) => outcomeOf(project, host, outDir, seed));

    const differing = fused.lines.flatMap((line, index) => {
      if (line === unfused.lines[index]) return [];
      const [, world, site] = /^(\d+)\S* (\w+)/.exec(line);
      const code = files[`src/${world}/sites.ts`].split("\n").find((each) => each.includes(` ${site}(`));
      return { fused: line, unfused: unfused.lines[index], code, type: files[`src/${world}/class.ts`] };
    });
    expect({ count: differing.length, first: differing[0] }).toEqual({ count: 0 });

    expect(unfused.fused).toBe(0);
    expect(fused.fused).toBeGreaterThan((WORLDS * SITES) / 2);
    expect(fused.quick).toBeGreaterThan(0.9);
  },
);
