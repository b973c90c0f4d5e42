const { watching } = require("../../../support/tsc");

const DONE = 'console.log("Watching for file changes.")';

/** Each watches src/main.ts and writes out/main.js, as CommonJS. `settings` is the text of an object. */
const SCRIPTS = {
  rspack: (settings) => SCRIPTS.webpack(settings).replace('"webpack"', '"@rspack/core"'),
  webpack: (settings) => `
    require("webpack")({
      mode: "development", devtool: false, target: "node", entry: "./src/main.ts", resolve: { extensions: [".ts", ".js"] },
      output: { path: __dirname + "/out", library: { type: "commonjs2" } }, ...${settings},
    }).watch({}, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
      // A file that is younger than the watcher starts a build of its own, which changes nothing.
      if (stats.hash !== globalThis.last) ${DONE};
      globalThis.last = stats.hash;
    });`,
  rollup: (settings) => `
    const strip = { name: "strip", resolveId: (id, from) => (id.startsWith("./") ? require("node:path").resolve(from, "..", id + ".ts") : null),
      transform: (code) => require("esbuild").transform(code, { loader: "ts" }).then(({ code }) => code) };
    const { plugins } = ${settings};
    require("rollup").watch({ input: __dirname + "/src/main.ts", external: ["symops"], output: { file: "out/main.js", format: "cjs" }, plugins: [strip, ...plugins] })
      .on("event", ({ code, error }) => { if (error) throw error; if (code === "END") ${DONE}; });`,
  esbuild: (settings) => `
    const { plugins } = ${settings};
    plugins.push({ name: "done", setup: (build) => build.onEnd(() => ${DONE}) });
    require("esbuild").context({ entryPoints: ["src/main.ts"], bundle: true, format: "cjs", outdir: "out", plugins }).then((context) => context.watch());`,
  // The dev server. After each edit it says which files it was told have changed.
  vite: (settings) => `
    import("vite").then(async ({ createServer }) => {
      let changed = [], timer;
      const run = async () => {
        const { total } = await server.ssrLoadModule("/src/main.ts");
        require("node:fs").mkdirSync("out", { recursive: true });
        require("node:fs").writeFileSync("out/main.js", "exports.total = " + JSON.stringify(total));
        console.log(changed.splice(0).sort().join());
        ${DONE};
      };
      const server = await createServer({ configFile: false, logLevel: "error", server: { middlewareMode: true, ws: false, watch: { ignored: ["**/out/**"] } }, ...${settings} });
      server.watcher.on("change", (file) => { changed.push(require("node:path").basename(file)); clearTimeout(timer); timer = setTimeout(run, 300); });
      setInterval(() => {}, 1000);
      timer = setTimeout(run, 500);
    });`,
};

function watchBundle(project, host, settings) {
  return watching(project.write({ "watch.cjs": SCRIPTS[host](settings) }).start("watch.cjs"));
}

module.exports = { watchBundle };
