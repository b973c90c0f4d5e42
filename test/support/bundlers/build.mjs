// Copied into a project, where it bundles each entry with the real tool into out/<name>/<entry>/.
// node build.mjs <host> '[{ "name": "plain", "entries": ["a.js"], "minify": false, "options": {} }]'
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

async function runCompiler(webpack, rules, plugin, entry, path, minimize) {
  const compiler = webpack({
    mode: minimize ? "production" : "development",
    target: "node20",
    devtool: "source-map",
    entry,
    output: { path, filename: "main.cjs" },
    module: { rules },
    plugins: [plugin],
  });
  const stats = await new Promise((done, fail) =>
    compiler.run((error, stats) => (error ? fail(error) : done(stats))),
  );
  if (stats.hasErrors()) throw new Error(stats.toString({ preset: "errors-only", colors: false }));
  if (stats.hasWarnings()) console.warn(stats.toString("errors-warnings"));
}

const hosts = {
  async vite(plugin, input, outDir, minify) {
    const { build } = await import("vite");
    await build({
      configFile: false,
      logLevel: "warn",
      plugins: [plugin],
      ssr: { noExternal: true },
      build: {
        ssr: true,
        outDir,
        minify,
        sourcemap: true,
        rollupOptions: {
          input,
          output: { entryFileNames: "main.mjs" },
          // Rolldown says so when a plugin takes seconds, as ours does with types on a busy machine.
          onwarn: (warning, warn) => warning.code === "PLUGIN_TIMINGS" || warn(warning),
        },
      },
    });
  },

  async rollup(plugin, input, dir, minify) {
    const { rollup } = await import("rollup");
    const { transform } = await import("esbuild");
    const terser = await import("terser");
    // Rollup itself knows neither packages nor TypeScript. These are listed first, and symops still runs first.
    const helpers = {
      name: "helpers",
      resolveId: (id) => (/^symops(\/|$)/.test(id) ? fileURLToPath(import.meta.resolve(id)) : null),
      transform(code, id) {
        const loader = /\.m?(tsx?|jsx)$/.exec(id)?.[1];
        return loader && transform(code, { loader, sourcemap: true, target: "node20" });
      },
      renderChunk: (code) => (minify ? terser.minify(code, { module: true, sourceMap: true }) : null),
    };
    const bundle = await rollup({ input, external: (id) => isBuiltin(id), plugins: [helpers, plugin] });
    await bundle.write({ dir, entryFileNames: "main.mjs", sourcemap: true });
  },

  async rolldown(plugin, input, dir, minify) {
    const { build } = await import("rolldown");
    const output = { dir, entryFileNames: "main.mjs", sourcemap: true, minify };
    await build({ input, output, platform: "node", checks: { pluginTimings: false }, plugins: [plugin] });
  },

  async webpack(...job) {
    const rules = [{ test: /\.m?(tsx?|jsx)$/, loader: resolve("strip-loader.cjs") }];
    await runCompiler((await import("webpack")).default, rules, ...job);
  },

  async rspack(...job) {
    const ruleFor = (test, parser) => ({
      test,
      loader: "builtin:swc-loader",
      options: { jsc: { parser, target: "es2022" } },
    });
    const rules = [
      ruleFor(/\.m?ts$/, { syntax: "typescript" }),
      ruleFor(/\.[jt]sx$/, { syntax: "typescript", tsx: true }),
    ];
    await runCompiler((await import("@rspack/core")).rspack, rules, ...job);
  },

  async bun(plugin, entry, outdir, minify) {
    const [format, naming] = entry.endsWith(".cjs") ? ["cjs", "main.cjs"] : ["esm", "main.mjs"];
    const settings = { outdir, naming, format, minify, target: "node", sourcemap: "linked" };
    await globalThis.Bun.build({ entrypoints: [entry], ...settings, plugins: [plugin] });
  },

  async esbuild(plugin, entry, outdir, minify) {
    const { build } = await import("esbuild");
    const [format, name] = entry.endsWith(".cjs") ? ["cjs", "main.cjs"] : ["esm", "main.mjs"];
    const outfile = resolve(outdir, name);
    await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: "node",
      target: "node20",
      format,
      minify,
      sourcemap: true,
      plugins: [plugin],
    });
  },
};

const [host, jobs] = process.argv.slice(2);
const { default: symops } = await import(`symops/${host}`);
for (const { name, entries, minify = false, options } of JSON.parse(jobs)) {
  for (const entry of entries) {
    await hosts[host](symops(options), resolve("src", entry), resolve("out", name, entry), minify);
  }
}
