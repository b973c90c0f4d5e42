// Files that reach a bundler by an unusual way.
const fs = require("node:fs");
const { createBundled, prints, PROBE } = require("../../../support/bundlers");
const { createProject } = require("../../../support/project");

const create = (files, stack = "pipelines") =>
  createProject({ "package.json": { name: "app", type: "module" }, ...files }, { stack });
const probe = `export default ${PROBE};`;
const VITE =
  'import { build, createServer } from "vite";\nimport symops from "symops/vite";\nconst base = { configFile: false, logLevel: "warn" };';

test("Astro: front matter, template, scripts and MDX", () => {
  const project = create({
    "astro.config.mjs": `import mdx from "@astrojs/mdx";\nimport symops from "symops/vite";
export default { integrations: [mdx()], vite: { plugins: [symops()] } };`,
    "src/pages/index.astro": `---\nconst matter: string = ${PROBE};\n---
<p>{matter} {${PROBE}}</p><style>p { width: calc(1px + 2px) }</style>
<script>const text: string = ${PROBE}; console.log(text);</script>`,
    "src/pages/page.mdx": `export const value = ${PROBE};\n\n{value} {${PROBE}}`,
  });
  project.run(
    "-e",
    'process.env.ASTRO_TELEMETRY_DISABLED = "1"; await (await import("astro")).build({ logLevel: "error" })',
  );
  const html = project.read("dist/index.html");
  expect([html, project.read("dist/page/index.html")]).toEqual(
    Array(2).fill(expect.stringMatching(/overloaded\soverloaded/)),
  );
  const script = /src="(.*?\.js)"/.exec(html)[1];
  expect(project.run(`dist${script}`)).toBe("overloaded\n");
});

test("SvelteKit's service worker", () => {
  const project = create({
    "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite";\nimport symops from "symops/vite";
export default { logLevel: "warn", plugins: [sveltekit(), symops()] };`,
    "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
    "src/routes/+page.svelte": "<p>page</p>",
    "src/service-worker.js": `console.log(${PROBE});`,
  });
  project.run(project.bin("vite"), "build");
  expect(
    project.run(
      "-e",
      'globalThis.location = { pathname: "/" }; import("./.svelte-kit/output/client/service-worker.js")',
    ),
  ).toBe("overloaded\n");
});

test.each(["", "unstable_pluginFilter: ({ name }) => name.startsWith('symops')"])(
  "vanilla-extract, given { %s }",
  (options) => {
    const project = create({
      "vite.config.js": `import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";\nimport symops from "symops/vite";
export default { plugins: [symops(), vanillaExtractPlugin({ ${options} })], build: { lib: { entry: "box.css.ts", formats: ["es"] } } };`,
      "box.css.ts": `import { style } from "@vanilla-extract/css";\nexport const box = style({ fontFamily: ${PROBE} });`,
    });
    project.run(project.bin("vite"), "build");
    expect(project.read("dist/app.css")).toContain("font-family:overloaded");
  },
);

test("Vite refuses a module that becomes JavaScript too late", () => {
  const project = create({
    "a.custom": `<<< ${probe}`,
    "build.js": `${VITE}
const late = { name: "late", enforce: "post", transform: (code, id) => (id.endsWith(".custom") ? code.slice(3) : null) };
await build({ ...base, plugins: [symops(), late], build: { lib: { entry: "a.custom", formats: ["es"] } } });`,
  });
  expect(project.node("build.js")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/a\.custom are not rewritten.*List symops\(\) after/),
  });
});

function withLinked(project) {
  project.write({
    "packages/geo/package.json": { name: "geo", type: "module", exports: "./index.js" },
    "packages/geo/index.js": probe,
  });
  fs.mkdirSync(project.path("node_modules"), { recursive: true });
  fs.symlinkSync("../packages/geo", project.path("node_modules/geo"));
  return project;
}

test("a linked package is the user's own, when links are preserved", () => {
  const project = withLinked(
    create(
      {
        "main.js": 'import value from "geo";\nconsole.log(value);',
        "symops.config.json": { include: ["packages"] },
        "build.js": `${VITE}
import esbuild from "esbuild";\nimport webpack from "webpack";
import forEsbuild from "symops/esbuild";\nimport forWebpack from "symops/webpack";
await build({ ...base, plugins: [symops()], resolve: { preserveSymlinks: true }, build: { lib: { entry: "main.js", formats: ["es"] } } });
await esbuild.build({ entryPoints: ["main.js"], bundle: true, outfile: "dist/esbuild.js", preserveSymlinks: true, plugins: [forEsbuild()] });
webpack({ mode: "none", entry: "./main.js", resolve: { symlinks: false }, plugins: [forWebpack()] }, () => {});`,
      },
      "current",
    ),
  );
  project.run("build.js");
  for (const file of ["app", "esbuild", "main"]) expect(project.run(`dist/${file}.js`)).toBe("overloaded\n");
  const babel =
    'require("@babel/core").transformFileSync("node_modules/geo/index.js", { plugins: ["symops/babel"] }).code';
  project.write({ "babel.js": project.run("-p", babel) });
  expect(project.run("-e", 'import("./babel.js").then((module) => console.log(module.default))')).toBe(
    "overloaded\n",
  );
});

/** Runs `code` beside a dev server on loopback. `get` fetches a path from it. */
const serve = (config, code) => `${VITE}
const server = await createServer({ ...base, plugins: [symops()], server: { host: "127.0.0.1", port: 0, ws: false }, ...${JSON.stringify(config)} });
await server.listen();
const get = async (path) => (await fetch(new URL(path, server.resolvedUrls.local[0]))).text();
try { ${code} } finally { await server.close(); }`;

test.each(["current", "oldest"])("the %s Vite pre-bundles a linked package rewritten", (stack) => {
  const code = `await get((await get("/main.js")).match(/"(.*geo.*?)"/)[1]);
console.log((await import("./cache/deps/geo.js")).default);`;
  const files = {
    "main.js": 'export { default } from "geo";',
    "serve.js": serve({ cacheDir: "cache", optimizeDeps: { include: ["geo"] } }, code),
  };
  expect(withLinked(create(files, stack)).run("serve.js")).toContain("overloaded\n");
});

test("in dev, a script that is imported by its URL stays as it is, and any other can run as a classic one", () => {
  const code = `const url = (await get((await get("/main.js")).match(/"(.*plain.*?)"/)[1])).match(/"(.*?)"/)[1];
for (const path of [url, "/plain.js"]) (await import("node:vm")).runInNewContext(await get(path), { console });`;
  const files = {
    "main.js": 'import url from "./plain.js?url";',
    "plain.js": `console.log(${PROBE});`,
    "serve.js": serve({}, code),
  };
  expect(create(files, "current").run("serve.js")).toBe("native\noverloaded\n");
});

const webpackBuild = (
  config,
  host = "webpack",
) => `const webpack = require("${host === "rspack" ? "@rspack/core" : host}");
webpack({ mode: "none", entry: "./main.js", plugins: [require("symops/${host}")()], ...${config} }, (error, stats) => {
  console.log(error ?? stats.toString({ all: false, errors: true, warnings: true }));
  process.exit();
});`;

test.each([
  [
    "thread-loader",
    '{ module: { rules: [{ test: /lib/, use: [{ loader: "thread-loader", options: { workers: 1 } }] }] } }',
    "./lib.js",
  ],
  ["worker-loader", '{ output: { publicPath: "" } }', "worker-loader?filename=worker.js!./lib.js"],
])("webpack, under %s", (name, config, request) => {
  const project = create({
    "package.json": {},
    "main.js": `require("${request}");`,
    "lib.js": `console.log(${PROBE});`,
    "build.js": webpackBuild(config),
  });
  expect(project.node("build.js")).toMatchObject(prints("\n"));
  expect(project.run(name === "worker-loader" ? "dist/worker.js" : "dist/main.js")).toBe("overloaded\n");
});

describe.each([
  ["webpack", "current"],
  ["rspack", "hosts"],
])("%s", (host, stack) => {
  const bundle = (files, config) => {
    const project = create({ "package.json": {}, ...files, "build.js": webpackBuild(config, host) }, stack);
    expect(project.node("build.js")).toMatchObject(prints("\n"));
    // A browser has no `require`.
    return [
      project.run("-e", 'vm.runInNewContext(fs.readFileSync("dist/main.js", "utf8"), { console })'),
      project.read("dist/main.js"),
    ];
  };

  test.each(["/lib\\.js$/", '[(path) => path.endsWith("lib.js")]', '__dirname + "/lib"'])(
    "noParse: %s",
    (rule) => {
      const files = {
        "main.js": 'console.log(require("./lib.js"));',
        "lib.js": `module.exports = ${PROBE};`,
      };
      expect(bundle(files, `{ module: { noParse: ${rule} } }`)[0]).toBe("overloaded\n");
    },
  );

  test("DefinePlugin's constants leave dead branches out", () => {
    const files = { "main.js": 'if (level > 1) require("./missing.js");\nconsole.log("alive");' };
    const plugins = `[require("symops/${host}")(), new webpack.DefinePlugin({ level: "0" })]`;
    expect(bundle(files, `{ plugins: ${plugins} }`)[0]).toBe("alive\n");
  });
});

test("Rspack, beside a loader that runs in parallel", () => {
  const rules = '[{ test: /main/, use: [{ loader: __dirname + "/same.js", parallel: true, options: {} }] }]';
  const files = {
    "package.json": {},
    "same.js": "module.exports = (code) => code;",
    "main.js": `console.log(${PROBE});`,
  };
  const project = create(
    { ...files, "build.js": webpackBuild(`{ module: { rules: ${rules} } }`, "rspack") },
    "hosts",
  );
  expect(project.node("build.js")).toMatchObject(prints("\n"));
  expect(project.run("dist/main.js")).toBe("overloaded\n");
});

describe("a script that is imported as text or as a file stays as it is", () => {
  const files = { "src/text.js": probe, "src/broken.js": "a + + ;", "src/file.js": probe };

  test("Rolldown", () => {
    const project = create(
      {
        ...files,
        "main.js": 'import a from "./src/text.js";\nimport b from "./src/broken.js";\nconsole.log(a, b);',
        "build.js": `import { build } from "rolldown";\nimport symops from "symops/rolldown";
const load = (id) => (id.includes("src") ? { code: fs.readFileSync(id, "utf8"), moduleType: "text" } : null);
import fs from "node:fs";
await build({ input: "main.js", plugins: [symops(), { name: "text", load }] });`,
      },
      "hosts",
    );
    project.run("build.js");
    expect(project.run("dist/main.js")).toBe(`${probe} a + + ;\n`);
  });

  const main = `import a from "./text.js" with { type: "text" };
import b from "./broken.js" with { type: "text" };
import path from "./file.js" with { type: "file" };
console.log(a, b, require("fs").readFileSync(require("path").resolve(import.meta.dirname, path), "utf8"), ${PROBE});`;
  const output = prints(`${probe} a + + ; ${probe} overloaded\n`);

  test("Bun.build", () => {
    const project = createBundled("bun", { ...files, "src/main.js": main });
    expect(project.build({ name: "a", entries: ["main.js"] })).toMatchObject(prints(""));
    expect(project.execute("a", "main.js")).toMatchObject(output);
  });

  test("Bun", () => {
    const project = create({ ...files, "src/main.js": main }, "hosts");
    expect(project.spawn(project.bin("bun"), "--preload", "symops/bun", "./src/main.js")).toMatchObject(
      output,
    );
  });
});

test.each([
  ["vitest", "const value = vitest.hoisted(() => PROBE);"],
  ["vi", "const value = vi.hoisted(() => PROBE) satisfies string;"],
  ["vi", "const { value } = (await vi.hoisted(async () => ({ value: PROBE }))) as any, other = 1;"],
])("Vitest, with %s: %s", (name, line) => {
  const project = create(
    {
      "vite.config.js":
        'import symops from "symops/vite";\nexport default { plugins: [symops({ uncompiled: "throw" })] };',
      "a.test.ts": `import { expect, test, ${name} } from "vitest";\n${line.replace("PROBE", PROBE)}\ntest("a", () => expect(value).toBe("overloaded"));`,
    },
    "current",
  );
  expect(project.node(project.bin("vitest"), "run").output).toContain("1 passed");
});
