// A user's project: a folder outside the checkout that has the packed package installed.
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { nodeOf } = require("./nodes");
const { modulesOf, root, tarball } = require("./stacks");

/**
 * `stack` picks the tools beside the package:
 * - `current`: the repository's own (Babel 7, TypeScript 5.9, ts-patch 3, the bundlers)
 * - `next`: Babel 8, TypeScript 6 and ts-patch 4, under Node 24
 * - `hosts`: Bun, Deno, Rspack, Rolldown, SWC, tsdown, tsup and TypeScript 6, under Node 24
 * - `typescript7`: TypeScript 7
 * - `bare`: none
 * - any other folder of test/stacks, which its package.json describes
 *
 * `node` picks a release of Node, where `hasNodes` of nodes.js holds.
 */
function createProject(files = {}, { stack = "current", name = "project-", node } = {}) {
  const modules = modulesOf(stack);
  const dir = fs.mkdtempSync(path.join(path.dirname(modules), name));
  const needs24 = ["next", "hosts", "angular", "pipelines"].includes(stack);
  const ownNode = needs24 ? path.join(modulesOf("next"), "node/bin/node") : process.execPath;
  const nodePath = node ? nodeOf(node) : ownNode;
  const PATH = path.dirname(nodePath) + path.delimiter + process.env.PATH;
  const env = {
    ...process.env,
    PATH,
    NODE_ENV: undefined,
    JEST_WORKER_ID: undefined,
    FORCE_COLOR: undefined,
  };
  const project = {
    dir,
    modules,
    path: (file) => path.join(dir, file),
    exists: (file) => fs.existsSync(project.path(file)),
    read: (file) => fs.readFileSync(project.path(file), "utf8"),
    /** Text and buffers are written as they are, anything else as JSON. */
    write(contents) {
      for (const [file, content] of Object.entries(contents)) {
        fs.mkdirSync(path.dirname(project.path(file)), { recursive: true });
        const isRaw = typeof content === "string" || Buffer.isBuffer(content);
        fs.writeFileSync(project.path(file), isRaw ? content : JSON.stringify(content, null, 2));
      }
      return project;
    },
    resolve: (id) => createRequire(project.path("index.js")).resolve(id),
    /** Runs a program in the project. `output` is stdout, then stderr. */
    spawn(program, ...args) {
      const options = { cwd: dir, env, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 170_000 };
      const { status, stdout, stderr } = spawnSync(program, args, options);
      return { status, stdout, stderr, output: stdout + stderr };
    },
    /** Runs the stack's Node. */
    node: (...args) => project.spawn(nodePath, ...args),
    /** Runs Node and returns what it printed. Throws that if it fails. */
    run(...args) {
      const { status, stdout, output } = project.node(...args);
      if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}\n${output}`);
      return stdout;
    },
    start: (...args) => spawn(nodePath, args, { cwd: dir, env }),
    /** The script of an installed command, for `node`, `run` or `start`. */
    bin(command) {
      if (command !== "symops") return fs.realpathSync(path.join(modules, ".bin", command));
      return path.join(modules, "symops", require("../../package.json").bin.symops);
    },
  };
  return project.write({ "package.json": { private: true }, ...files });
}

/** The files of a folder in the repository, by their relative path after `prefix`. */
function readFolder(folder, prefix = "") {
  const base = path.join(root, folder);
  const names = fs
    .readdirSync(base, { recursive: true })
    .filter((name) => fs.statSync(path.join(base, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [prefix + name, fs.readFileSync(path.join(base, name), "utf8")]),
  );
}

module.exports = { createProject, readFolder, root, tarball };
