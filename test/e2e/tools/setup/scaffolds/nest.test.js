const { createApp, MONEY, specOf, testSetUp, textAt } = require("./app");

const SERVICE = `import { Injectable } from "@nestjs/common";
import { price } from "./money.js";
@Injectable()
export class AppService {
  getHello(): string {
    return (price * 2 + price).cents === 1047 ? "Hello World!" : "wrong";
  }
}`;

describe.each([
  ["esm", "Vitest", "tsc", []],
  ["cjs", "ts-jest", "swc", ["@swc/cli", "@swc/core"]],
])("nest new --type %s, with %s and the builder %s", (type, runner, builder, packages) => {
  let app;
  beforeAll(() => {
    const inModules = (text) => (type === "esm" ? text : text.replace("money.js", "money"));
    app = createApp(
      `nest new app --type ${type} --no-interactive --no-observe --skip-skills --skip-git --skip-install -p npm`,
      {
        needsNode24: true,
        packages,
        files: {
          "nest-cli.json": {
            sourceRoot: "src",
            compilerOptions: { deleteOutDir: true, builder, typeCheck: builder === "swc" },
          },
          "src/money.ts": MONEY,
          "src/app.service.ts": inModules(SERVICE),
          "src/money.spec.ts": inModules(specOf("./money.js", "")),
        },
      },
    );
  });

  testSetUp(() => app, {
    scripts: ["test", "test:e2e"],
    check: "build",
    wrong: ["src/app.service.ts", "+ price", "+ 1"],
  });

  test.each(["start:dev", "start:prod"])("%s serves the right value", async (script) => {
    if (script === "start:prod") app.run("npm run build");
    expect(await app.serving(script, undefined, textAt)).toBe("Hello World!");
  });
});
