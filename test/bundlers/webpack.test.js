const { createProject } = require("../support/project");
const { prints, PROBE } = require("./support");

const BUILD = `
const symops = require("symops/webpack");
const compiler = require("webpack")({
  mode: "development",
  target: "node",
  entry: "./main.js",
  cache: { type: "filesystem", cacheDirectory: __dirname + "/cache" },
  module: { rules: [{ test: /asset/, type: "asset/source" }] },
  plugins: [symops(JSON.parse(process.argv[2]))],
});
compiler.run((error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) console.log(stats.toString("errors-warnings"));
  compiler.close(() => {});
});`;

test("CommonJS stays sloppy, assets stay text, and the persistent cache follows the options", () => {
  const asset = `export default ${PROBE};`;
  const project = createProject({
    "build.cjs": BUILD,
    "main.js": `
      require("./sloppy.js");
      require("./strict/neutral.js");
      console.log(${PROBE}, sloppy, neutral, require("./asset.js") === ${JSON.stringify(asset)});`,
    "sloppy.js": `sloppy = ${PROBE};`,
    "strict/package.json": { type: "module" },
    "strict/neutral.js": `globalThis.neutral = ${PROBE};`,
    "asset.js": asset,
  });
  for (const [options, output] of [
    [{}, "overloaded overloaded overloaded true\n"],
    [{ exclude: "sloppy.js" }, "overloaded native overloaded true\n"],
    [{ scope: "directive" }, "native native native true\n"],
  ]) {
    expect(project.node("build.cjs", JSON.stringify(options))).toMatchObject(prints(""));
    expect(project.exists("cache")).toBe(true);
    expect(project.node("dist/main.js")).toMatchObject(prints(output));
  }
});
