// Electron's binary is not in the registry. So Node runs the main and preload scripts, and Chromium the page.
const path = require("node:path");
const { createApp, MONEY, testSetUp, totalIn } = require("./app");

const SUM = "(price * 2 + price).cents";
const script = (folder, statement) => ({
  [`${folder}/money.ts`]: MONEY,
  [`${folder}/${folder.endsWith("src") ? "renderer" : "index"}.ts`]: `import { price } from "./money";\n${statement}`,
});

let app;
beforeAll(() => {
  app = createApp(
    "create-electron app --template vanilla-ts --skip && cd app && npm pkg delete scripts.postinstall",
    {
      needsNode24: true,
      files: {
        ...script("src/main", `console.log(${SUM});`),
        ...script("src/preload", `console.log(${SUM});`),
        ...script("src/renderer/src", `document.body.innerHTML = \`<p id="total">\${${SUM}}</p>\`;`),
      },
    },
  );
});

testSetUp(() => app, { scripts: ["build"], check: "build", wrong: ["src/main/index.ts", "+ price", "+ 1"] });

test("the main script gives the right value, and so does the preload script in a sandbox with no packages", () => {
  expect(app.run("node out/main/index.js")).toBe("1047\n");
  expect(
    app.run(`node -e "vm.runInNewContext(fs.readFileSync('out/preload/index.js', 'utf8'), { console })"`),
  ).toBe("1047\n");
});

test("the built page shows the sum", async () => {
  expect(await totalIn(path.join(app.dir, "out/renderer"))).toBe("1047");
});
