const { createProject } = require("../../../support/project");
const { prints, PROBE } = require("../../../support/bundlers/index");

test("Rollup's command rewrites a component after its own plugin, and keeps other directives' warnings", () => {
  const project = createProject({
    "main.js": `"use client";\n"use operators";\nimport component from "./App.vue";\nconsole.log(component, ${PROBE});`,
    "App.vue": `<template>a + b</template>\n<script>export default ${PROBE};</script>`,
    "rollup.config.mjs": `
      import symops from "symops/rollup";
      const transform = (code, id) => (id.endsWith(".vue") ? /<script>(.*)<.script>/.exec(code)[1] : null);
      export default {
        input: "main.js",
        external: ["symops"],
        output: { file: "out.mjs" },
        plugins: [symops(), { name: "components", transform }],
        onwarn: ({ message }) => console.log(message),
      };`,
  });
  const warnings = project.run(project.bin("rollup"), "--config");
  expect(warnings).toContain('"use client"');
  expect(warnings).not.toContain("use operators");
  expect(project.node("out.mjs")).toMatchObject(prints("overloaded overloaded\n"));
});

test("a module with a path that starts with _virtual_ and no file is a plugin's own", () => {
  const project = createProject({
    "rollup.config.mjs": `
      import symops from "symops/rollup";
      const virtual = { name: "virtual", resolveId: (id) => id, load: () => ${JSON.stringify(`console.log(${PROBE});`)} };
      export default {
        input: process.cwd() + "/_virtual_main.js",
        external: ["symops"],
        output: { file: "out.mjs" },
        plugins: [symops(), virtual],
      };`,
  });
  project.run(project.bin("rollup"), "--config");
  expect(project.node("out.mjs")).toMatchObject(prints("native\n"));
});
