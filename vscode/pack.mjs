// Packs the extension as a .vsix: node pack.mjs [path]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const packagePath = path.resolve(process.argv[2] ?? here("symops.vsix"));
const stage = fs.mkdtempSync(path.join(os.tmpdir(), "symops-vsix-"));
const staged = (file) => path.join(stage, file);
const bundle = (source, output) =>
  build({
    entryPoints: [here(source)],
    outfile: staged(output),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });

try {
  await bundle("src/extension.ts", "extension.js");
  // tsserver looks for the plugin that a tsconfig names in the extension's node_modules.
  await bundle("src/tsserver-plugin.ts", "node_modules/symops/editor/index.js");
  const manifest = JSON.parse(fs.readFileSync(here("package.json"), "utf8"));
  const { name, version } = manifest;
  const packed = {
    ...manifest,
    scripts: undefined,
    devDependencies: undefined,
    dependencies: { symops: version },
  };
  fs.writeFileSync(staged("package.json"), JSON.stringify(packed));
  fs.writeFileSync(staged("node_modules/symops/package.json"), JSON.stringify({ name, version }));
  fs.writeFileSync(staged(".vscodeignore"), "");
  fs.copyFileSync(here("../LICENSE"), staged("LICENSE"));
  await createVSIX({ cwd: stage, packagePath, allowMissingRepository: true, useYarn: false });
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
