// Compiles packages/ to CommonJS in dist/, then builds the runtime and the adapters as ES modules too.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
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
const runtime = await rollup({ input: "packages/runtime/main.ts", plugins: [stripTypes] });
await runtime.write({ file: "dist/runtime/main.mjs", format: "es" });
// This one is put whole into plain scripts, and into bundles of CommonJS.
const { output } = await runtime.generate({ format: "cjs", esModule: true });
writeFileSync("dist/runtime/main.js", transpile(output[0].code, "commonjs", { removeComments: true }));
writeFileSync("dist/runtime/main.d.mts", 'export * from "./main.js";\n');
writeFileSync("dist/runtime/operators/index.d.mts", 'export * from "./index.js";\n');

/** Has our own compiler stamp an adapter's rules, so that they are fused. It knows the runtime by its public name. */
function withStamps(code, file) {
  const { compile } = require("../dist/syntax/transform/index.js");
  const { resolveOptions } = require("../dist/compiler/index.js");
  const [inner, outer] = ['"../runtime/main"', '"symops"'];
  const source = { file, language: "ts", system: "module" };
  const compiled = compile(code.replaceAll(inner, outer), source, resolveOptions({ scope: "directive" }));
  if (!compiled) throw new Error(`Cannot stamp the rules of ${file}. Does oxc-parser load on this Node?`);
  return compiled.code.replaceAll(outer, inner);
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
