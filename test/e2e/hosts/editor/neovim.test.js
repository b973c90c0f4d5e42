const { execFileSync, spawnSync } = require("node:child_process");
const path = require("node:path");
const { typescriptProject, VEC } = require("../../../support/tsc");

// .ci/run installs it.
const hasNeovim = !!process.env.CI || !spawnSync("nvim", ["--version"]).error;

(hasNeovim ? test : test.skip)("symops lsp in Neovim", () => {
  const main =
    'import { Vec } from "./vec";\nconst a = new Vec(1);\nexport const sum = 2 * a + a, n = (sum + a).x;\n';
  const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": main }, { compiler: "symops tsc 7" });
  const env = { ...process.env, HOME: project.dir, NODE: process.execPath, SYMOPS: project.bin("symops") };
  const args = [
    "--headless",
    "--clean",
    "-n",
    "-c",
    `luafile ${path.join(__dirname, "neovim.lua")}`,
    "-c",
    "cquit",
  ];
  expect(JSON.parse(execFileSync("nvim", args, { cwd: project.dir, env, encoding: "utf8" }))).toEqual({
    errors: ["sum - a"],
    hover: expect.stringContaining("const sum: Vec"),
    renamed: ["export const total = 2 * a + a, n = (total + a).x;", "export const wrong = ['é', total - a];"],
  });
});
