const { createApp, MONEY, totalAt } = require("./app");

/** Each has operators in its script and in its markup. `sum` is the markup's expression, which starts at `place`. */
const TEMPLATES = {
  "react-ts": {
    manager: "pnpm",
    scripts: ["build", "lint"],
    check: "build",
    place: /App\.tsx\D{1,2}4\D26\b/,
    files: (sum) => ({
      "src/App.tsx": `import { price } from "./money";
export default function App() {
  const twice = price * 2;
  return <p id="total">{(${sum}).cents}</p>;
}`,
    }),
  },
  "vue-ts": {
    scripts: ["build"],
    check: "build",
    place: /App\.vue\D{1,2}5\D29\b/,
    files: (sum) => ({
      "src/App.vue": `<script setup lang="ts">
import { price } from "./money";
const twice = price * 2;
</script>
<template><p id="total">{{ (${sum}).cents }}</p></template>`,
    }),
  },
  "svelte-ts": {
    scripts: ["build", "check"],
    check: "check",
    place: /App\.svelte:5:17\b/,
    files: (sum) => ({
      "src/App.svelte": `<script lang="ts">
  import { price } from "./money";
  const twice = price * 2;
</script>
<p id="total">{(${sum}).cents}</p>`,
    }),
  },
};

describe.each(Object.keys(TEMPLATES))("create-vite's %s", (template) => {
  const { manager = "npm", scripts, check, place, files } = TEMPLATES[template];
  let app;
  beforeAll(() => {
    app = createApp(`create-vite app --template ${template} --no-interactive`, { manager });
    app.write({ "src/money.ts": MONEY, ...files("twice + price") });
  });

  test("the doctor finds nothing, and init has no more to do", () => {
    // On TypeScript 7, the editor's extension is left to the user.
    const states = app.setUp.match(/^(FAIL|\?|note) +\S+/gm) ?? [];
    expect(states).toEqual(template === "react-ts" ? ["note  editor:"] : []);
    expect(app.setUp).toContain("checks passed");
    expect(app.run(`${app.symops} init --yes`)).toContain("No file needs a change.");
  });

  test.each(scripts)("its %s script passes", (script) => {
    expect(app.attempt(`${manager} run ${script}`)).toMatchObject({ status: 0 });
  });

  test.each(["dev", "preview"])("the page from %s shows the sum", async (script) => {
    expect(await app.serving(script, ["--host", "127.0.0.1"], totalAt)).toBe("1047");
  });

  test("a wrong pairing in the markup fails the check, at its place", () => {
    app.write(files("twice + 1"));
    const { status, output } = app.attempt(`${manager} run ${check}`);
    expect(output).toContain("Operator '+' cannot be applied to types 'Money' and 'number'");
    expect(output).toMatch(place);
    expect(status).not.toBe(0);
  });
});
