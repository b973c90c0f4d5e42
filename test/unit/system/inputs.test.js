const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { Inputs } = require("../../../packages/system");

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-inputs-")));
const at = (name) => path.join(folder, name);
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("a file is seen to appear in a new folder, though the folder around it is never quiet", async () => {
  const inputs = new Inputs();
  inputs.add([at("new/inner/symops.config.json")]);
  const noise = setInterval(() => fs.appendFileSync(at("log.txt"), "."), 10);
  const changed = await new Promise((resolve) => {
    inputs.watch(resolve);
    fs.mkdirSync(at("new/inner"), { recursive: true });
    fs.writeFileSync(at("new/inner/symops.config.json"), "{}");
  });
  clearInterval(noise);
  inputs.stopWatching();
  expect(changed).toEqual([at("new/inner/symops.config.json")]);
});

test("a folder's sources are followed through a link, and a loop of links ends", () => {
  for (const name of ["src", "linked"]) fs.mkdirSync(at(name));
  fs.symlinkSync(at("linked"), at("src/link"));
  fs.symlinkSync(at("src"), at("linked/back"));
  const inputs = new Inputs();
  inputs.add([at("src")]);
  for (const name of ["linked/a.ts", "linked/a.txt"]) fs.writeFileSync(at(name), "");
  expect([inputs.takeChanges(), inputs.takeChanges()]).toEqual([[at("src/link/a.ts")], []]);
});

test("a file that was written while it was being read counts as changed", () => {
  fs.writeFileSync(at("late.ts"), "");
  const inputs = new Inputs();
  inputs.add([at("late.ts")], Date.now() - 60_000);
  expect(inputs.takeChanges([at("late.ts")])).toEqual([at("late.ts")]);
});
