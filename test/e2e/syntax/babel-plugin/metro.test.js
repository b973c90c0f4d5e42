// A real build by Metro, with React Native's preset.
const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../../../support/project");

const APP = `
class Vec {
  constructor(x) { this.x = x; }
  [Symbol.add](other) { return new Vec(this.x + other.x); }
  [Symbol.multiply](factor) { return new Vec(this.x * factor); }
}
const step = (a, b) => a + b * 2;
const holders = [{ at: new Vec(1) }];
function moved(to = (holders[0].at += [1].map(function inner(x) { return new Vec(x); })[0])) {
  return to;
}
function last() { return 0; }
console.log(step(new Vec(1), new Vec(2)).x, step(1, 2), moved().x, last());`;

const BUILD = `
const { loadConfig, mergeConfig } = require("metro-config");
const [hermesParser, ...watchFolders] = JSON.parse(process.argv[2]);
loadConfig().then((defaults) => {
  const own = { cacheStores: [], maxWorkers: 1, reporter: { update() {} }, watchFolders };
  const config = mergeConfig(defaults, { ...own, resolver: { useWatchman: false }, transformer: { hermesParser } });
  return require("metro").runBuild(config, { entry: "app.js", out: "out.js", sourceMap: true, sourceMapOut: "out.map", minify: false });
});`;

/** The names that Metro's function map gives to the places where these words start. */
const NAME = `
const SourceMetadataMapConsumer = require("metro-symbolicate/private/SourceMetadataMapConsumer").default;
const { readFileSync } = require("node:fs");
const map = JSON.parse(readFileSync("out.map", "utf8"));
const [consumer, source] = [new SourceMetadataMapConsumer(map), map.sources.find((each) => each.endsWith("app.js"))];
for (const words of process.argv.slice(2)) {
  const lines = readFileSync("app.js", "utf8").split(words)[0].split("\\n");
  console.log(consumer.functionNameFor({ source, line: lines.length, column: lines.at(-1).length }));
}`;

test.each([
  ["Babel", false],
  ["Hermes", true],
])("a bundle runs and keeps the names of its functions, with the parser of %s", (_, isHermes) => {
  const babelrc = { presets: ["module:@react-native/babel-preset"], plugins: ["symops/babel"] };
  const files = { "app.js": APP, "build.js": BUILD, "name.js": NAME, ".babelrc": babelrc };
  const project = createProject(files, { stack: "runners" });
  // Metro follows a link only into a folder that it watches.
  const linked = ["metro-runtime", "@babel/runtime"].map((name) =>
    fs.realpathSync(path.join(project.modules, name)),
  );
  project.run("build.js", JSON.stringify([isHermes, project.dir, project.modules, ...linked]));
  expect(project.run("out.js")).toBe("5 5 2 0\n");
  expect(project.run("name.js", "a + b", "new Vec(x)", "return to", "return 0", "console")).toBe(
    "step\ninner\nmoved\nlast\n<global>\n",
  );
});
