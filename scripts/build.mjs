// Compiles packages/ to CommonJS in dist/, then builds the runtime and the adapters as ES modules too.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { rollup } from "rollup";
import ts from "typescript";

const require = createRequire(import.meta.url);
process.chdir(dirname(require.resolve("../package.json")));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/lib/tsc.js")], { stdio: "inherit" });

// The runtime and the adapters go to browsers as they are, so their syntax is older than the tools'.
const transpile = (code, module, more) =>
  ts.transpileModule(code, { compilerOptions: { target: "es2020", module, ...more } }).outputText;
const toModule = (code) => transpile(code, "esnext");

const stripTypes = {
  name: "strip-types",
  resolveId: (id, importer) =>
    importer &&
    [`${id}.ts`, `${id}/index.ts`].map((file) => resolve(dirname(importer), file)).find(existsSync),
  transform: toModule,
};

// One file with plain exports: tsc re-exports through getters, which compiled operators would pay for.
const bundle = async (name, settings) => {
  const built = await rollup({ input: `packages/runtime/${name}.ts`, plugins: [stripTypes] });
  return (await built.generate(settings)).output[0];
};
const { code: runtime } = await bundle("internal", { format: "es" });
const withVersion = (code) => {
  if (!code.includes('"unbuilt"')) throw new Error("RUNTIME_VERSION has lost its placeholder.");
  const { outputText } = ts.transpileModule(runtime, { compilerOptions: { removeComments: true } });
  return code.replace('"unbuilt"', `"${createHash("sha256").update(outputText).digest("hex").slice(0, 6)}"`);
};
const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));
edit("dist/runtime/operators/version.js", withVersion);
writeFileSync("dist/runtime/internal.mjs", withVersion(runtime));
// This one is put whole into plain scripts, and into bundles of CommonJS.
const { code: script } = await bundle("internal", { format: "cjs", esModule: true });
writeFileSync(
  "dist/runtime/internal.js",
  withVersion(transpile(script, "commonjs", { removeComments: true })),
);

// `symops` shows a part of that same module.
const { exports: names } = await bundle("main", { format: "es" });
writeFileSync("dist/runtime/main.mjs", `export { ${names.join(", ")} } from "./internal.mjs";\n`);
writeFileSync(
  "dist/runtime/main.js",
  [
    '"use strict";',
    'Object.defineProperty(exports, "__esModule", { value: true });',
    'const runtime = require("./internal.js");',
    ...names.map((name) => `exports.${name} = runtime.${name};`),
    "",
  ].join("\n"),
);
for (const name of ["main", "internal", "rule-types", "operators/table"])
  writeFileSync(`dist/runtime/${name}.d.mts`, `export * from "./${basename(name)}.js";\n`);

// A folder's index loads each file when one of its names is first used. So a build that finds its work in the cache
// loads no analysis, and one without types none of the code that drives TypeScript.
for (const index of readdirSync("dist")
  .map((folder) => `dist/${folder}/index.js`)
  .filter(existsSync)) {
  edit(index, (code) =>
    [...code.matchAll(/^var (\w+) = (require\(".*"\));$/gm)].reduce(
      (lazy, [line, name, load]) =>
        lazy.replace(line, `var ${name};`).replaceAll(`return ${name}.`, `return (${name} ??= ${load}).`),
      code,
    ),
  );
}

/** Has our own compiler stamp an adapter's rules, so that they are fused. It knows the runtime by its public name. */
function withStamps(code, file) {
  const { compile } = require("../dist/syntax/index.js");
  const { resolveOptions } = require("../dist/compiler/index.js");
  const source = { file, language: "ts", system: "module" };
  const asUser = code.replaceAll('"../runtime/main"', '"symops"');
  const compiled = compile(asUser, source, resolveOptions({ scope: "directive" }));
  return compiled.code.replace(/"symops(\/internal)?"/g, (_, name = "/main") => `"../runtime${name}"`);
}

// An adapter must load its library the way that the user does: `import` and `require` can give different
// copies, with different declarations. So its ES module is a whole twin, not a wrapper of the CommonJS file.
const withExtensions = (code) => code.replace(/((?:from|import|declare module) "\.\.?\/[^"]+)"/g, '$1.mjs"');
for (const file of readdirSync("packages/adapters")) {
  const output = `dist/adapters/${file.replace(/\.ts$/, "")}`;
  const written = readFileSync(`packages/adapters/${file}`, "utf8");
  const source = /^defineOperator\(/m.test(written) ? withStamps(written, file) : written;
  if (source !== written) writeFileSync(`${output}.js`, transpile(source, "commonjs"));
  writeFileSync(`${output}.mjs`, withExtensions(toModule(source)));
  writeFileSync(`${output}.d.mts`, withExtensions(readFileSync(`${output}.d.ts`, "utf8")));
}

const { HELPER_DECLARATIONS } = require("../dist/types/view/helpers.js");
writeFileSync("dist/types/view/view-helper.d.ts", HELPER_DECLARATIONS);

const hash = createHash("sha256");
for (const file of readdirSync("dist", { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .sort())
  hash.update(readFileSync(`dist/${file}`));
writeFileSync("dist/hash", hash.digest("hex").slice(0, 12));
