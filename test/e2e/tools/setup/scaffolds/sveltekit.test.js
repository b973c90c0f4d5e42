const { createApp, MONEY, specOf, sumsAt, testSetUp, textAt } = require("./app");

let app;
beforeAll(() => {
  const scaffold =
    'sv create app --template minimal --types ts --no-add-ons --no-install && cd app && npm pkg set scripts.test="vitest run"';
  app = createApp(scaffold, {
    needsNode24: true,
    packages: ["vitest"],
    files: {
      "src/lib/money.ts": MONEY,
      "src/lib/money.test.ts": specOf("./money.js"),
      "src/routes/total/+server.ts":
        'import { price } from "../../lib/money.js";\nexport const GET = () => new Response(String((price * 2 + price).cents));',
      "src/routes/+page.svelte": `<script lang="ts">
  import { onMount } from "svelte";
  import { price } from "../lib/money.js";
  let count = $state(0);
  onMount(() => void (count = 3));
</script>
<p id="total">{(price * 2 + price).cents}</p>
{#if count}<p id="client">{(price * count).cents}</p>{/if}`,
    },
  });
});

testSetUp(() => app, {
  scripts: ["build", "check", "test"],
  check: "check",
  wrong: ["src/routes/+page.svelte", "+ price", "+ 1"],
});

test.each(["preview", "dev"])("%s gives the right value on the server and in the browser", async (script) => {
  const values = await app.serving(script, ["--host", "127.0.0.1"], async (page, url) => [
    await textAt(page, `${url}/total`),
    ...(await sumsAt(page, url)),
  ]);
  expect(values).toEqual(Array(3).fill("1047"));
});

test("a service worker that SvelteKit 2 builds apart fails the build, if it may overload", () => {
  app.write({
    "src/service-worker.ts": 'import { version } from "$service-worker";\nconsole.log("v" + version);',
  });
  app.run("npm run build");
  app.write({ "src/service-worker.ts": 'import { price } from "./lib/money.js";\nconsole.log(price * 2);' });
  const { status, output } = app.attempt("npm run build");
  expect(status).toBe(1);
  expect(output).toMatch(/service-worker\.ts, and of the files that it imports, are not rewritten/);
});
