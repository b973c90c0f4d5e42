const { EventEmitter } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { followEdits } = require("../../../../packages/hosts/bundlers/dev-server");
const { Inputs } = require("../../../../packages/system");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "symops-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each(["export const a = 1;", ""])(
  "a file that is empty when it is reported is read later, as %j",
  async (text) => {
    const file = path.join(folder, "a.ts");
    fs.writeFileSync(file, "before");
    const inputs = new Inputs();
    inputs.add([file]);
    const watcher = new EventEmitter();
    const read = await new Promise((resolve) => {
      const types = {
        refresh: (files) => inputs.takeChanges(files).length > 0,
        reached: new Map(),
      };
      followEdits(
        { config: { server: {} }, watcher, moduleGraph: {} },
        { types, watch: () => inputs.watch(() => resolve(fs.readFileSync(file, "utf8"))) },
      );
      fs.writeFileSync(file, "");
      watcher.emit("change", file);
      fs.writeFileSync(file, text);
    });
    inputs.stopWatching();
    expect(read).toBe(text);
  },
);
