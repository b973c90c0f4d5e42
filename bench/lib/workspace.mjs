// A folder outside the checkout in which symops, its tools and its peers resolve.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-bench-")));
process.on("exit", () => fs.rmSync(work, { recursive: true, force: true }));

/** The node_modules of a folder of the repository, installed on first use. */
export function installed(folder) {
  const modules = path.join(root, folder, "node_modules");
  if (!fs.existsSync(modules)) execFileSync("npm", ["ci"], { cwd: path.dirname(modules), stdio: "ignore" });
  return modules;
}

export const node24 = () => path.join(installed("test/stacks/next"), "node/bin/node");

export function write(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** A project with these files, a copy of the built package, and the packages of these folders. */
export function createProject(files, folders = ["."]) {
  const dir = fs.mkdtempSync(path.join(work, "project-"));
  const modules = path.join(dir, "node_modules");
  for (const part of ["package.json", "dist", "editor", "internal"])
    fs.cpSync(path.join(root, part), path.join(modules, "symops", part), { recursive: true });
  for (const source of [...folders, "."].map(installed)) {
    for (const entry of fs.readdirSync(source)) {
      const isCache = entry.startsWith(".") && entry !== ".bin";
      if (!isCache && !fs.existsSync(path.join(modules, entry)))
        fs.symlinkSync(path.join(source, entry), path.join(modules, entry));
    }
  }
  write(dir, { "package.json": {}, ...files });
  return dir;
}

export function clearCache(dir) {
  fs.rmSync(path.join(dir, "node_modules/.cache"), { recursive: true, force: true });
}

export const ENTRY = { name: "symops/editor", transform: "symops/typescript", transformProgram: true };

/** What `symops init` writes for an application. */
export const INIT_CONFIG = { "symops.config.json": { unmatched: "throw-if-overloading" } };
