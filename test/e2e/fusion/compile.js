// Compiles a project's src/ in each host that has types.
const { tsconfig } = require("../../support/tsc");

const EACH_FILE = `
  const fs = require("node:fs");
  const [outDir, fuse] = [process.argv[2], process.argv[2] === "fused"];
  const files = fs.readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts")).map((name) => "src/" + name);`;

const SCRIPTS = {
  Babel: `${EACH_FILE}
    const plugins = [["symops/babel", { types: true, fuse }], "@babel/plugin-transform-modules-commonjs"];
    for (const file of files) {
      const { code } = require("@babel/core").transformFileSync(file, { plugins, presets: ["@babel/preset-typescript"] });
      const output = file.replace("src", outDir).replace(/ts$/, "js");
      fs.mkdirSync(require("node:path").dirname(output), { recursive: true });
      fs.writeFileSync(output, code);
    }`,
  esbuild: `${EACH_FILE}
    const plugins = [require("symops/esbuild")({ types: true, fuse })];
    require("esbuild").build({ entryPoints: files, outdir: outDir, format: "cjs", target: "es2022", plugins });`,
};

const HOSTS = [
  ["tspc", "tspc 5.9"],
  ["TypeScript 7", "symops tsc 7"],
  ["Babel", "tspc 5.9"],
  ["esbuild", "tspc 5.9"],
];

/** `outDir` is "fused" or "unfused". */
function compileInto(project, host, outDir) {
  if (SCRIPTS[host]) project.write({ "build.js": SCRIPTS[host] }).run("build.js", outDir);
  else project.write({ "tsconfig.json": tsconfig({ outDir }, { fuse: outDir === "fused" }) }).build();
}

module.exports = { compileInto, HOSTS };
