const { createProject } = require("../../../support/project");
const { prints, PROBE } = require("../../../support/bundlers/index");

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

test("a component is rewritten after its loader, and its map leads through both", () => {
  const component = `<template>a + b</template>\n\n<script>\nconsole.log(${PROBE});\n[{}][0]\n\n  * 2;\n</script>`;
  const project = createProject({
    "App.vue": component,
    "component-loader.cjs": `
      module.exports = function (text) {
        const map = { version: 3, names: [], sources: [this.resourcePath], sourcesContent: [text], mappings: "AAGA;AACA;AACA;AACA" };
        this.callback(null, /<script>\\n([^]*)<.script>/.exec(text)[1], map);
      };`,
    "build.cjs": `
      require("webpack")({
        mode: "development",
        target: "node",
        devtool: "source-map",
        entry: "./App.vue",
        module: { rules: [{ test: /vue$/, loader: "./component-loader.cjs" }] },
        plugins: [require("symops/webpack")()],
      }, (error, stats) => console.log(error ?? stats.toString("errors-warnings")));`,
  });
  expect(project.node("build.cjs")).toMatchObject(prints("webpack compiled successfully\n"));
  expect(project.node("--enable-source-maps", "dist/main.js")).toMatchObject({
    stdout: "overloaded\n",
    stderr: expect.stringMatching(/OperatorError[^]*App\.vue:7:1\b/),
  });
  expect(JSON.parse(project.read("dist/main.js.map")).sourcesContent).toContain(component);
});
