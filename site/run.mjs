// node site/run.mjs build | dev: installs what is missing, builds symops and the playground, and runs VitePress.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeSourceArchive } from "./.vitepress/source-archive.mjs";

const site = fileURLToPath(new URL(".", import.meta.url));
const root = join(site, "..");

function run(cwd, command, ...operands) {
  const shell = command === "npm" && process.platform === "win32";
  const { status, error } = spawnSync(command, operands, { cwd, shell, stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const timeOf = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (!timeOf(root, "node_modules")) run(root, "npm", "ci", "--ignore-scripts");
if (timeOf(site, "node_modules/.package-lock.json") < timeOf(site, "package-lock.json"))
  run(site, "npm", "ci", "--ignore-scripts");

run(root, process.execPath, "scripts/build.mjs");
const { buildPlayground } = await import("./playground/build/index.mjs");
await buildPlayground(join(site, "public"), process.env.SITE_BASE ?? "/");
writeSourceArchive(join(site, "public"));
run(site, process.execPath, "node_modules/vitepress/bin/vitepress.js", ...process.argv.slice(2));
