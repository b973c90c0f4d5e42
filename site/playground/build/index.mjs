// Builds the playground as static files, beside the site's other public files.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { MENU } from "./menu.mjs";
import { createPacks, IMPORTS, root } from "./packs.mjs";

const source = join(root, "site/playground");
const wasm = join(root, "site/node_modules/@oxc-parser/binding-wasm32-wasi");
const versionIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;

const SETTINGS = { absWorkingDir: source, bundle: true, minify: true, target: "es2022", logLevel: "error" };

/** `base` is the path under which the site is served. */
export async function buildPlayground(folder, base) {
  const wanted = versionIn(join(root, "node_modules/oxc-parser"));
  if (versionIn(wasm) !== wanted)
    throw new Error(
      `site/package.json must have @oxc-parser/binding-wasm32-wasi ${wanted}, as the root has oxc-parser.`,
    );

  const outdir = join(folder, "playground");
  const write = (name, text) => {
    mkdirSync(dirname(join(outdir, name)), { recursive: true });
    writeFileSync(join(outdir, name), text);
  };
  rmSync(folder, { recursive: true, force: true });
  for (const [name, pack] of Object.entries(await createPacks()))
    write(`packs/${name}.json`, JSON.stringify(pack));

  const sandbox = await build({ ...SETTINGS, entryPoints: ["sandbox/worker.ts"], write: false });
  const constants = { MENU, LIBRARIES: IMPORTS, SANDBOX_SCRIPT: sandbox.outputFiles[0].text };
  const define = (...names) =>
    Object.fromEntries(names.map((name) => [name, JSON.stringify(constants[name])]));
  const modules = { ...SETTINGS, outdir, format: "esm" };
  await build({
    ...modules,
    entryPoints: { page: "page/main.ts", style: "style.css" },
    define: define("MENU", "SANDBOX_SCRIPT"),
  });
  await build({
    ...modules,
    entryPoints: { compiler: "compiler/worker.ts" },
    splitting: true,
    define: define("LIBRARIES"),
    // oxc-parser names its build without threads, which is published later. This one starts none for `parseSync`.
    alias: { "@oxc-parser/binding-wasm32-wasip1": "@oxc-parser/binding-wasm32-wasi" },
  });
  copyFileSync(join(wasm, "parser.wasm32-wasi.wasm"), join(outdir, "parser.wasm32-wasi.wasm"));
  copyFileSync(join(source, "sandbox.html"), join(outdir, "sandbox.html"));
  copyFileSync(join(root, "site/icon.svg"), join(folder, "icon.svg"));

  // A server answers /playground with one or the other.
  const page = readFileSync(join(source, "index.html"), "utf8").replaceAll("%BASE%", base);
  for (const name of ["index.html", "../playground.html"]) write(name, page);
}
