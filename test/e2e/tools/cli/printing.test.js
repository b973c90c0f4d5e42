// symops tsc prints what tsc prints, byte for byte.
const { typescriptProject } = require("../../../support/tsc");

const FILES = {
  "src/a.ts": "export const a: string = 1;",
  "force.txt": '--force\n"--noEmit"',
  "outer.txt": "@force.txt --pretty",
};
const COLOURS = ["FORCE_COLOR=1", "FORCE_COLOR=0", "FORCE_COLOR=", "FORCE_COLOR=1 NO_COLOR=1"];

test.each([
  ...["5.9", "6", "7"].flatMap((version) => COLOURS.map((variables) => [version, variables, "--noEmit"])),
  ...["--locale bad-locale-x", "--locale xx", "-b --locale 1"].map((line) => ["5.9", "A=1", line]),
  ...[
    "--quiet",
    "-q --pretty",
    "-q --bad",
    "-b -q -v --pretty",
    "-b @outer.txt",
    "-b @none",
    "@force.txt",
  ].map((line) => ["7", "A=1", line]),
])("on %s: %s tsc %s", (version, variables, line) => {
  const project = typescriptProject(FILES, { compiler: `symops tsc ${version}` });
  const printed = (...program) => {
    const { status, stdout } = project.spawn(
      "env",
      ...variables.split(" "),
      "node",
      ...program,
      ...line.split(" "),
    );
    return [status, stdout];
  };
  const ours = printed(project.bin("symops"), "tsc");
  expect(ours).toEqual(printed(project.bin("tsc")));
  expect(ours[0]).not.toBe(0);
});
