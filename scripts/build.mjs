// Compiles packages/ to CommonJS in dist/, then bundles the runtime once for each module system.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { rollup } from "rollup";
import ts from "typescript";

const require = createRequire(import.meta.url);
process.chdir(dirname(require.resolve("../package.json")));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/lib/tsc.js")], { stdio: "inherit" });

// The runtime goes to browsers as it is, so its syntax is older than the tools'.
const stripTypes = {
  name: "strip-types",
  resolveId: (id, importer) => importer && resolve(dirname(importer), `${id}.ts`),
  transform: (code) =>
    ts.transpileModule(code, { compilerOptions: { target: "es2020", module: "esnext" } }).outputText,
};

// One file with plain exports: tsc re-exports through getters, which compiled operators would pay for.
const runtime = await rollup({ input: "packages/runtime/src/index.ts", plugins: [stripTypes] });
await runtime.write({ file: "dist/runtime/src/index.mjs", format: "es" });
await runtime.write({ file: "dist/runtime/src/index.js", format: "cjs", esModule: true });
writeFileSync("dist/runtime/src/index.d.mts", 'export * from "./index.js";\n');
