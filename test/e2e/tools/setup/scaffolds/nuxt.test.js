// Nuxt's own scaffold is not in the registry, so its minimal template is written out here.
const { createApp, MONEY, specOf, sumsAt, testSetUp, textAt } = require("./app");

const references = ["app", "server", "shared", "node"].map((name) => ({
  path: `./.nuxt/tsconfig.${name}.json`,
}));
const scripts = {
  build: "nuxt build",
  dev: "nuxt dev",
  preview: "nuxt preview",
  start: "node .output/server/index.mjs",
  postinstall: "nuxt prepare",
  check: "nuxt typecheck",
  test: "vitest run",
};

let app;
beforeAll(() => {
  app = createApp("mkdir app", {
    needsNode24: true,
    packages: ["nuxt", "vue", "vue-tsc", "typescript@6", "vitest"],
    files: {
      "package.json": { name: "app", type: "module", scripts },
      "tsconfig.json": { files: [], references },
      "nuxt.config.ts": 'export default defineNuxtConfig({\n  compatibilityDate: "2025-07-15",\n});\n',
      "shared/money.ts": MONEY,
      "server/api/total.ts":
        'import { price } from "../../shared/money";\nexport default defineEventHandler(() => (price * 2 + price).cents);',
      "test/money.test.ts": specOf("../shared/money"),
      "app/app.vue": `<script setup lang="ts">
import { price } from "#shared/money";
const count = ref(0);
onMounted(() => (count.value = 3));
</script>
<template>
  <p id="total">{{ (price * 2 + price).cents }}</p>
  <p v-if="count" id="client">{{ (price * count).cents }}</p>
</template>`,
    },
  });
});

testSetUp(() => app, {
  scripts: ["build", "check", "test"],
  check: "check",
  wrong: ["app/app.vue", "+ price", "+ 1"],
});

test.each([
  ["start", undefined],
  ["dev", ["--host", "127.0.0.1"]],
])(
  "%s gives the right value in a server route, in the server's page and in the browser",
  async (script, flags) => {
    const values = await app.serving(script, flags, async (page, url) => [
      await textAt(page, `${url}/api/total`),
      /id="total">(\w+)/.exec(await textAt(page, url))[1],
      ...(await sumsAt(page, url)),
    ]);
    expect(values).toEqual(Array(4).fill("1047"));
  },
);
