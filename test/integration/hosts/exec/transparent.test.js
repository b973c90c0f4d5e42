// A program behaves under `symops exec` as it does without it.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { prints, PROBE } = require("../../../support/bundlers");
const { createProject } = require("../../../support/project");

/** It prints each signal, and stays a while after SIGTERM, for any that is still on its way. */
const COUNTER = `for (const signal of ["SIGINT", "SIGHUP", "SIGUSR2", "SIGTERM"]) process.on(signal, () => console.log(signal));
process.on("SIGTERM", () => setTimeout(() => process.exit(3), 300));
setTimeout(() => {}, 60_000);
console.log("ready");`;

test.each([
  ["the whole group, as a terminal does", -1],
  ["symops alone, as a process manager does", 1],
])("each signal arrives once, when it is sent to %s", async (_name, sign) => {
  const project = createProject({ "main.js": COUNTER });
  const command = [project.bin("symops"), "exec", "node", "main.js"];
  const child = spawn(process.execPath, command, { cwd: project.dir, detached: true });
  const closed = once(child, "close");
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const signals = ["SIGINT", "SIGINT", "SIGUSR2", "SIGHUP", "SIGTERM"];
  for (const signal of signals) {
    await once(child.stdout, "data");
    await new Promise((resolve) => setTimeout(resolve, 200));
    process.kill(sign * child.pid, signal);
  }
  expect([await closed, output.trim().split("\n")]).toEqual([
    [3, null],
    ["ready", ...signals],
  ]);
});

test.each([
  ["KILL", 137],
  ["TERM", 143],
  ["INT", 130],
  ["PIPE", 141],
])("a child that SIG%s kills gives the status %i", (signal, status) => {
  const project = createProject();
  const line = `node "${project.bin("symops")}" exec sh -c 'kill -${signal} $$'; echo $?`;
  expect(project.spawn("sh", "-c", line).stdout).toBe(`${status}\n`);
});

test("it needs no temp folder, also for what a required ES module imports", () => {
  const project = createProject({
    "main.cjs": 'console.log(require("./a.mjs").value);',
    "a.mjs": 'export { value } from "./b.mjs";',
    "b.mjs": `/* ${"é".repeat(20_000)} */ export const value = ${PROBE};`,
  });
  const exec = (...command) =>
    project.spawn(
      "env",
      `TMPDIR=${project.path("absent")}`,
      "node",
      project.bin("symops"),
      "exec",
      ...command,
    );
  expect(exec("node", "main.cjs")).toMatchObject(prints("overloaded\n"));
  expect(exec("tsc", "--version").status).toBe(0);
});
