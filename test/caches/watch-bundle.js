const { watching } = require("../support/tsc");

const DONE = 'console.log("Watching for file changes.")';

/** Each watches src/main.ts and writes out/main.js, as CommonJS. `settings` is the text of an object. */
const SCRIPTS = {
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
};

function watchBundle(project, host, settings) {
  return watching(project.write({ "watch.cjs": SCRIPTS[host](settings) }).start("watch.cjs"));
}

module.exports = { watchBundle };
