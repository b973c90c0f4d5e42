const { EventEmitter } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { followEdits } = require("../../packages/bundlers/src/dev-server");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "symops-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
jest.useFakeTimers();

test.each(["export const a = 1;", ""])(
  "a file that is empty when it is reported is read later, as %j",
  (text) => {
    const file = path.join(folder, "a.ts");
    const read = [];
    const watcher = Object.assign(new EventEmitter(), { add() {} });
    const types = {
      inputs: [],
      refresh: () => read.push(fs.readFileSync(file, "utf8")),
      takeStale: () => [],
    };
    followEdits({ watcher, moduleGraph: {} }, types);

    fs.writeFileSync(file, "");
    watcher.emit("change", file);
    fs.writeFileSync(file, text);
    jest.runAllTimers();
    expect(read).toEqual([text]);
  },
);
