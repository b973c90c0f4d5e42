// A bundler drops and finds the same code with symops as without.
const { createProject } = require("../../../support/project");

const DEAD = `if (process.env.NODE_ENV != "production") console.log("DEV ONLY");
if (LEVEL > 2 || config.verbosity * 2 >= 1) console.log("DEV ONLY");
const unused = Math.PI * 2;
console.log("kept");`;
const DEFINE = '{ "process.env.NODE_ENV": \'"production"\', LEVEL: "0", "config.verbosity": "0" }';

/** Each writes out/main.js, with `plugins`. */
const BUILDS = {
  esbuild: `await (await import("esbuild")).build({ entryPoints: ["main.js"], bundle: true, minify: true, outdir: "out", define: ${DEFINE}, plugins });`,
  vite: `await (await import("vite")).build({ configFile: false, logLevel: "error", define: ${DEFINE}, plugins,
    build: { outDir: "out", rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } } });`,
  webpack: `const { default: webpack } = await import("webpack");
    const settings = { mode: "production", target: "node", entry: "./main.js", output: { path: process.cwd() + "/out" } };
    const stats = await new Promise((done) => webpack({ ...settings, plugins: [...plugins, new webpack.DefinePlugin(${DEFINE})] }, (_, stats) => done(stats)));
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());`,
};

function bundle(host, files, withSymops) {
  const script = `import symops from "symops/${host}";\nconst plugins = [${withSymops ? "symops()" : ""}];\n${BUILDS[host]}`;
  const project = createProject({ ...files, "build.mjs": script });
  project.run("build.mjs");
  return project;
}

test.each(Object.keys(BUILDS))("%s drops dead code", (host) => {
  const [without, withSymops] = [false, true].map((each) =>
    bundle(host, { "main.js": DEAD }, each).read("out/main.js"),
  );
  expect(without).not.toContain("DEV ONLY");
  expect(withSymops).toBe(without);
});

test.each(Object.keys(BUILDS))("%s drops dead code that Babel has rewritten", (host) => {
  const project = createProject({ "source.mjs": DEAD.replace(" || config.verbosity * 2 >= 1", "") });
  const main = project.run(
    "-p",
    'require("@babel/core").transformFileSync("source.mjs", { plugins: ["symops/babel"] }).code',
  );
  expect(bundle(host, { "main.js": main }, false).read("out/main.js")).not.toContain("DEV ONLY");
});

test("webpack finds a module by a computed name", () => {
  const files = {
    "main.js":
      'const load = (name) => require(__dirname + "/words/" + name);\nconsole.log(load(process.argv[2] + ".js"));',
    "words/hello.js": 'module.exports = "found";',
  };
  expect([false, true].map((each) => bundle("webpack", files, each).run("out/main.js", "hello"))).toEqual([
    "found\n",
    "found\n",
  ]);
});

test.each(["esbuild", "webpack"])("%s finds the modules that a joined name may lead to", (host) => {
  const files = {
    "main.js":
      'const load = (name) => require("./words/" + name + ".js");\nconsole.log(load(process.argv[2]));',
    "words/hello.js": 'module.exports = "found";',
  };
  expect(bundle(host, files, true).run("out/main.js", "hello")).toBe("found\n");
});
