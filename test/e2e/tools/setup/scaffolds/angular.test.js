// Angular has no plugins, but compiles through TypeScript's API.
const fs = require("node:fs");
const { MONEY, totalIn } = require("./app");
const { createProject } = require("../../../../support/project");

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

  project.run(project.bin("symops"), "init", "--yes", "--no-check");
  expect(project.node(project.bin("symops"), "doctor").stdout).toMatch(/^ok +script "start": Angular/m);
  expect(JSON.parse(project.read("package.json")).scripts.build).toBe("symops exec ng build");
  expect(build()).toMatchObject({ status: 0 });
  expect(await totalIn(project.path("dist/app/browser"))).toBe("1047");

  project.write(component("(total + total).cents"));
  expect(build()).toMatchObject({
    status: 1,
    output: expect.stringContaining("Operator '+' cannot be applied"),
  });
});
