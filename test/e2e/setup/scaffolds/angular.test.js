// Angular has no plugins, but compiles through TypeScript's API.
const fs = require("node:fs");
const path = require("node:path");
const { MONEY } = require("./app");
const { launchChromium } = require("../../../support/chromium");
const { createProject } = require("../../../support/project");

process.env.NG_CLI_ANALYTICS = "false";

const component = (markup) => ({
  "src/app/app.ts": `import { Component } from "@angular/core";
import { price } from "./money";
@Component({ selector: "app-root", template: "<p id='total'>{{ ${markup} }}</p>" })
export class App { total = price * 2 + price; }`,
});

test("ng build compiles operators in TypeScript, and refuses them in a template", async () => {
  const project = createProject({}, { stack: "angular" });
  fs.rmSync(project.path("package.json"));
  project.run(
    project.bin("ng"),
    "new",
    "app",
    "--directory",
    ".",
    "--minimal",
    "--defaults",
    "--skip-git",
    "--skip-install",
  );
  project.write({ "src/app/money.ts": MONEY, ...component("total.cents") });
  const build = () => project.node(project.bin("symops"), "exec", "ng", "build", "-c", "development");
  expect(build()).toMatchObject({
    status: 1,
    output: expect.stringContaining('Set "isolatedModules": false'),
  });

  project.run(project.bin("symops"), "init", "--yes");
  expect(JSON.parse(project.read("package.json")).scripts.build).toBe("symops exec ng build");
  expect(build()).toMatchObject({ status: 0 });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.route("**", (route) => {
      const file = new URL(route.request().url()).pathname.replace(/\/$/, "/index.html");
      return route.fulfill({ path: path.join(project.path("dist/app/browser"), file) });
    });
    await page.goto("http://localhost/");
    expect(await page.textContent("#total")).toBe("1047");
  } finally {
    await browser.close();
  }

  project.write(component("(total + total).cents"));
  expect(build()).toMatchObject({
    status: 1,
    output: expect.stringContaining("Operator '+' cannot be applied"),
  });
});
