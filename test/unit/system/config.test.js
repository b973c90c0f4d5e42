const path = require("node:path");
const { configOfFolder, optionsFor } = require("../../../packages/system");

test("a config that was stored with a release opens whole", () => {
  const folder = path.join(__dirname, "../../fixtures/stored-config");
  const optionsOf = (name) => optionsFor(path.join(folder, name));
  expect(optionsOf("main.js")).toEqual({
    scope: "directive",
    unmatched: "throw-if-overloading",
    uncompiled: "warn",
    fuse: false,
  });
  expect(optionsOf("main.generated.js").scope).toBe("none");
  expect(optionsOf("other.ts").scope).toBe("none");
  expect(configOfFolder(folder).ignoreScripts).toEqual(["deploy"]);
});
