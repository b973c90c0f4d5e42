// Another tool changes what a class's method computes. The operator then computes that too.
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { countFailedGuards, mainFor, VEC } = require("./support");

const FILES = { "src/vec.ts": VEC, "src/main.ts": mainFor("./vec") };

/** Each builds out/main.js. With `isChanging`, its other tool makes `other.x` read `other.y`. */
const BUILDS = {
  Babel: `const plugin = () => ({ visitor: { MemberExpression({ node }) { if (node.object.name === "other") node.property.name = "y"; } } });
    const plugins = [["symops/babel", { types: true }], "@babel/plugin-transform-modules-commonjs", ...(isChanging ? [plugin] : [])];
    fs.mkdirSync("out", { recursive: true });
    for (const name of ["vec", "main"])
      fs.writeFileSync("out/" + name + ".js", require("@babel/core").transformFileSync("src/" + name + ".ts", { plugins, presets: ["@babel/preset-typescript"] }).code);`,
  tspc: `fs.writeFileSync("change.js", \`module.exports = (program, options, { ts }) => (context) => (file) => {
      const visit = (node) => ts.isPropertyAccessExpression(node) && node.expression.escapedText === "other"
        ? ts.factory.createPropertyAccessExpression(node.expression, "y") : ts.visitEachChild(node, visit, context);
      return visit(file);
    };\`);
    const config = JSON.parse(fs.readFileSync("tsconfig.json", "utf8"));
    config.compilerOptions.plugins.splice(1, 1, ...(isChanging ? [{ transform: "./change.js" }] : []));
    fs.writeFileSync("tsconfig.json", JSON.stringify(config));
    require("node:child_process").execFileSync(process.execPath, [require.resolve("ts-patch/bin/tspc.js")]);`,
  Rollup: `const plugins = [require("symops/rollup")({ types: true }), { resolveId: (id) => (id === "./vec" ? path.resolve("src/vec.ts") : null), transform: (code) => change(strip(code)) }];
    require("rollup").rollup({ input: "src/main.ts", external: "symops", plugins }).then((bundle) => bundle.write({ dir: "out", format: "cjs" }));`,
  Vite: `const plugins = [require("symops/vite")({ types: true }), { name: "change", transform: change }];
    const build = { outDir: "out", minify: false, lib: { entry: "src/main.ts", formats: ["cjs"], fileName: () => "main.js" } };
    import("vite").then((vite) => vite.build({ plugins, build, logLevel: "error" }));`,
  webpack: `fs.writeFileSync("loader.js", \`const isChanging = \${isChanging}; module.exports = (code) => (\${change})((\${strip})(code));\`);
    require("webpack")({
      mode: "none", entry: "./src/main.ts", output: { path: path.resolve("out") }, resolve: { extensions: [".ts", ".js"] },
      module: { rules: [{ test: /\\.ts$/, loader: "./loader.js" }] }, plugins: [require("symops/webpack")({ types: true })],
    }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(String(stats)); });`,
};
const HEAD = `const [fs, path, isChanging] = [require("node:fs"), require("node:path"), process.argv[2] === "changing"];
  const change = (code) => (isChanging ? code.replace("other.x", "other.y") : code);
  const strip = (code) => require("esbuild").transformSync(code, { loader: "ts" }).code;`;

test.each(Object.keys(BUILDS))("%s", (host) => {
  const options =
    host === "tspc" ? {} : { "tsconfig.json": tsconfig({ module: "preserve", moduleResolution: "bundler" }) };
  const project = typescriptProject(
    { ...FILES, ...options, "build.js": HEAD + BUILDS[host] },
    { compiler: "tspc 5.9" },
  );
  project.run("build.js");
  expect([countFailedGuards(project.path("out/main.js")), project.run("out/main.js")]).toEqual([
    1,
    "2.5 5 0\n",
  ]);
  project.run("build.js", "changing");
  expect(project.run("out/main.js")).toBe("4 5 0\n");
});
