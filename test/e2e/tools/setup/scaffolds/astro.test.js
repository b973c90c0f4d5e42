// Astro's own scaffold is not in the registry, so its minimal template is written out here.
const { createApp, MONEY, specOf, sumsAt, testSetUp } = require("./app");

const scripts = {
  dev: "astro dev",
  build: "astro build",
  preview: "astro preview",
  astro: "astro",
  check: "astro check",
  test: "vitest run",
};

let app;
beforeAll(() => {
  app = createApp("mkdir app", {
    needsNode24: true,
    packages: ["astro", "@astrojs/check", "typescript@6", "vitest"],
    files: {
      "package.json": { name: "app", type: "module", scripts },
      "tsconfig.json": {
        extends: "astro/tsconfigs/strict",
        include: [".astro/types.d.ts", "**/*"],
        exclude: ["dist"],
      },
      "astro.config.mjs":
        '// @ts-check\nimport { defineConfig } from "astro/config";\n\nexport default defineConfig({});\n',
      "src/money.ts": MONEY,
      "src/money.test.ts": specOf("./money"),
      "src/pages/index.astro": `---
import { price } from "../money";
const twice = price * 2;
---
<p id="total">{(twice + price).cents}</p>
<script>
  import { price } from "../money";
  document.body.insertAdjacentHTML("beforeend", \`<p id="client">\${(price * 3).cents}</p>\`);
</script>`,
    },
  });
});

testSetUp(() => app, {
  scripts: ["build", "check", "test"],
  check: "check",
  wrong: ["src/pages/index.astro", "+ price", "+ 1"],
});

test.each(["preview", "dev"])("%s gives the right value on the server and in the browser", async (script) => {
  expect(await app.serving(script, ["--host", "127.0.0.1"], sumsAt)).toEqual(["1047", "1047"]);
});
