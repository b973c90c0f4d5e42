// Generated classes and expressions give the same bits, effects and errors with fusion as without.
const { isLong, seed } = require("../../support/mode");
const { readFolder } = require("../../support/project");
const { typescriptProject } = require("../../support/tsc");
const { compileInto, HOSTS } = require("./compile");
const { writeArrayClass, writeArraySites } = require("./kit/arrays");
const { writeClass } = require("./kit/classes");
const { randomOf } = require("./kit/random");
const { writeSites } = require("./kit/sites");
const { countFailedGuards } = require("./support");

const WORLDS = isLong ? 120 : 30;
const SITES = 12;

/** `form` matches the code of what each kind of class is there to test. */
const KINDS = {
  "fields and running totals": {
    runner: "run.js",
    form: /_\$n\d+ = new /g,
    write(random) {
      const type = writeClass(random);
      return [type.text, writeSites(random, type, SITES)];
    },
  },
  "typed arrays": {
    runner: "run-arrays.js",
    form: /function _\$fill/g,
    write: (random) => [writeArrayClass(random), writeArraySites(random, SITES)],
  },
};

function generate({ write }, seed) {
  const files = {
    ...readFolder("test/e2e/fusion/kit"),
    "src/log.ts": "export const log: string[] = [];",
  };
  for (let world = 0; world < WORLDS; world++)
    [files[`src/${world}/class.ts`], files[`src/${world}/sites.ts`]] = write(randomOf(seed * 1000 + world));
  return files;
}

/** Compiles into this folder and runs that. `quick` is the share of plain runs in which no guard has failed. */
function outcomeOf(project, { runner, form }, host, outDir, seed) {
  compileInto(project, host, outDir);
  let [fused, forms] = [0, 0];
  for (let world = 0; world < WORLDS; world++) {
    const file = `${outDir}/${world}/sites.js`;
    fused += countFailedGuards(project.path(file));
    forms += project.read(file).match(form)?.length ?? 0;
  }
  project.run(runner, outDir, String(seed), String(WORLDS));
  return { fused, forms, ...JSON.parse(project.read(`${outDir}.json`)) };
}

test.each(Object.keys(KINDS).flatMap((kind) => HOSTS.map((row, index) => [kind, ...row, seed + index])))(
  "%s in %s, beside %s, from seed %i",
  (kind, host, compiler, seed) => {
    const files = generate(KINDS[kind], seed);
    const project = typescriptProject(files, { compiler });
    const [fused, unfused] = ["fused", "unfused"].map((outDir) =>
      outcomeOf(project, KINDS[kind], host, outDir, seed),
    );

    const differing = fused.lines.flatMap((line, index) => {
      if (line === unfused.lines[index]) return [];
      const [, world, site] = /^(\d+)\S* (\w+)/.exec(line);
      const code = files[`src/${world}/sites.ts`].split("\n").find((each) => each.includes(` ${site}(`));
      return { fused: line, unfused: unfused.lines[index], code, type: files[`src/${world}/class.ts`] };
    });
    expect({ count: differing.length, first: differing[0] }).toEqual({ count: 0 });

    expect(unfused.fused).toBe(0);
    expect(fused.fused).toBeGreaterThan((WORLDS * SITES) / 2);
    expect(fused.forms).toBeGreaterThan(WORLDS / 5);
    expect(fused.quick).toBeGreaterThan(0.8);
  },
);
