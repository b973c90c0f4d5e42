// Hono's own scaffold is not in the registry, so its template for Workers is written out here.
const { createApp, MONEY, testSetUp, textAt } = require("./app");

const scripts = {
  dev: "wrangler dev",
  deploy: "wrangler deploy --minify",
  "cf-typegen": "wrangler types",
  check: "tsc",
  test: "vitest run",
};
const compilerOptions = {
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

let app;
beforeAll(() => {
  app = createApp("mkdir app", {
    needsNode24: true,
    packages: ["hono", "wrangler", "typescript@6", "vitest@4", "@cloudflare/vitest-plugin"],
    files: {
      "package.json": { name: "app", type: "module", scripts },
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "wrangler.jsonc": { name: "app", main: "src/index.ts", compatibility_date: "2026-01-01" },
      "vitest.config.ts": `import { cloudflareTest } from "@cloudflare/vitest-plugin";
export default { plugins: [cloudflareTest({ wrangler: { configPath: "./wrangler.jsonc" } })] };`,
      "src/money.ts": MONEY,
      "src/index.ts": `import { Hono } from "hono";
import { price } from "./money";
export default new Hono().get("/", (c) => c.text(String((price * 2 + price).cents)));`,
      "test/index.spec.ts": `import { SELF } from "cloudflare:test";
import { expect, test } from "vitest";
test("sums", async () => expect(await (await SELF.fetch("http://localhost/")).text()).toBe("1047"));`,
    },
  });
});

testSetUp(() => app, {
  scripts: ["check", "test"],
  check: "check",
  wrong: ["src/index.ts", "+ price", "+ 1"],
});

test("a dry run writes a worker that gives the right value", () => {
  app.run("npm run deploy -- --dry-run --outdir out");
  const ask =
    "import('./out/index.js').then(async (worker) => console.log(await (await worker.default.request('/')).text()))";
  expect(app.run(`node -e "${ask}"`)).toBe("1047\n");
});

test("so does the dev server", async () => {
  expect(await app.serving("dev", ["--ip", "127.0.0.1"], textAt)).toBe("1047");
});
