const { typescriptProject, VEC } = require("../../../support/tsc");

/** It holds up the reading of a source, as a large project would. */
const SLOW = `const fs = require("node:fs"), { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => {
  if (String(file).endsWith("vec.ts")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
  return readFileSync(file, ...rest);
};`;

const project = typescriptProject(
  { "slow.cjs": SLOW, "src/vec.ts": `${VEC}export const wrong: string = new Vec(1) + new Vec(2);` },
  { compiler: "symops tsc 5.9" },
);
const command = (prefix) => `${prefix} "${project.bin("symops")}" tsc --pretty false`;
const ERROR = "src/vec.ts(7,14): error TS2322: Type 'Vec' is not assignable to type 'string'.";

// The BSDs' `script` takes other arguments.
(process.platform === "linux" ? test : test.skip)(
  "a long wait is shown on a terminal, and erased before the errors",
  () => {
    const { stdout } = project.spawn("script", "-qec", command("TERM=xterm node -r ./slow.cjs"), "/dev/null");
    expect(stdout).toContain("symops: reading the project, 3 s\r");
    expect(stdout.split("\x1b[K").at(-1).trim()).toBe(ERROR);
  },
);

test("it is not shown in a log, where SYMOPS_PROFILE says where the time went", () => {
  const { stdout, stderr } = project.spawn("sh", "-c", command("SYMOPS_PROFILE=1 node -r ./slow.cjs"));
  expect(stdout.trim()).toBe(ERROR);
  const [heading, ...lines] = stderr.trim().split("\n");
  const rows = lines.map((line) => /^ *(\d+) ms {2}([\w ]+)/.exec(line).slice(1));
  expect(heading).toBe("symops: where the time went");
  const times = Object.fromEntries(rows.map(([time, phase]) => [phase, Number(time)]));
  expect(times["reading the project"]).toBeGreaterThanOrEqual(3500);
  const sum = rows.slice(0, -1).reduce((total, [time]) => total + Number(time), 0);
  expect(Math.abs(sum - times["in all"])).toBeLessThan(rows.length);
});
