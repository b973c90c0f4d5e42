// The command itself. On TypeScript 7, where a run takes under a second.
const { spawnSync } = require("node:child_process");
const { ejectable } = require("../../../support/eject");
const { VEC } = require("../../../support/tsc");

const MAIN = 'import { Vec } from "./vec";\nexport const sum = new Vec(1) + new Vec(2);\n';
const EJECTED = `import { add } from "symops";\n${MAIN.replace("new Vec(1) + new Vec(2)", "add(new Vec(1), new Vec(2))")}`;
const create = (files) => ejectable({ "src/vec.ts": VEC, "src/main.ts": MAIN, ...files });

test("it shows a diff and asks, and a second run changes nothing", () => {
  const project = create();
  const answer = (input) =>
    spawnSync(process.execPath, [project.bin("symops"), "eject"], {
      cwd: project.dir,
      input,
      encoding: "utf8",
    });
  const refused = answer("n\n");
  expect(refused.stdout).toContain("-export const sum = new Vec(1) + new Vec(2);\n+export const sum = ");
  expect(refused).toMatchObject({
    status: 1,
    stderr: "symops: nothing was changed. Answer yes, or run symops eject --yes.\n",
  });
  expect(project.sources()).toEqual({ "src/vec.ts": VEC, "src/main.ts": MAIN });

  expect(answer("y\n").stdout).toContain("Rewrote 1 operator, and changed 2 files.");
  const checked = VEC.replace(
    "(other: Vec): Vec {",
    "$& if (!(other instanceof Vec)) return NotImplemented;",
  ).replace("(k: number): Vec {", '$& if (!(typeof k === "number")) return NotImplemented;');
  const ejected = {
    "src/vec.ts": `import { NotImplemented } from "symops";\n\n${checked}`,
    "src/main.ts": EJECTED,
  };
  expect(project.sources()).toEqual(ejected);
  expect(answer("").stdout).toMatch(/^No file needs a change\./);
});

test("it refuses a project with a type error in an operator, and no other type error", () => {
  const project = create({ "src/bad.ts": `${MAIN}export const text: string = 1;\nsum - 1;\n` });
  const before = project.sources();
  const { status, stderr } = project.eject("--yes");
  expect(status).toBe(1);
  expect(stderr).toContain(
    "src/bad.ts:4:1: error TS2365: Operator '-' cannot be applied to types 'Vec' and 'number'.",
  );
  expect(stderr).not.toContain("bad.ts:3");
  expect(project.sources()).toEqual(before);
});

test("it writes no file if one cannot be written back as it was read", () => {
  const project = create({ "src/old.ts": Buffer.from(`// caf\xe9\n${MAIN}`, "latin1") });
  expect(project.eject("--yes")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("old.ts is not in UTF-8"),
  });
  expect(project.read("src/main.ts")).toBe(MAIN);
});

test.each([
  [["--force"], "Unknown option '--force'. Usage: symops eject"],
  [["src/missing.ts"], /cannot find .*missing\.ts\./],
  [["package.json"], "package.json is not a JavaScript or TypeScript source file."],
  [["-p", "other.json"], /cannot find .*other\.json\./],
])("%j is refused", (args, message) => {
  const { status, stderr } = create().eject(...args);
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});
