// A stack is a set of tool versions, with the packed package beside them. Each is set up on its first use.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "../..");
const work = process.env.SYMOPS_TEST_WORK;
const tarball = path.join(work, "symops.tgz");
const own = path.join(root, "node_modules");

/** npm has been seen to stall for good while it unpacks a large binary, so a slow install gets one more try. */
function runInstall(manager, args, options) {
  const attempt = (timeout) =>
    execFileSync(manager, args, { ...options, stdio: "pipe", timeout, killSignal: "SIGKILL" });
  try {
    attempt(150_000);
  } catch (error) {
    if (error.code !== "ETIMEDOUT") throw error;
    attempt(400_000);
  }
}

/** The node_modules of a folder in test/stacks, installed unless it is newer than its lock file. */
function install(name) {
  const folder = path.join(root, "test/stacks", name);
  const modules = path.join(folder, "node_modules");
  const modified = (file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isLinked = fs.lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLinked && modified("node_modules/.package-lock.json") + 5000 < modified("package-lock.json")) {
    runInstall("npm", ["ci", "--no-audit"], { cwd: folder });
  }
  return modules;
}

function assemble(name, modules) {
  const source = name === "bare" ? undefined : name === "current" ? own : install(name);
  const installed = path.join(modules, "symops");
  fs.mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "-C", installed, "--strip-components=1"]);
  for (const entry of source ? fs.readdirSync(source) : []) {
    fs.symlinkSync(fs.realpathSync(path.join(source, entry)), path.join(modules, entry));
  }
  copyDependencies(require("../../package.json"), path.join(installed, "node_modules"));
}

/** Of the optional ones, npm has installed those for this platform. */
function copyDependencies({ dependencies = {}, optionalDependencies = {} }, modules) {
  const optional = Object.keys(optionalDependencies).filter((name) => fs.existsSync(path.join(own, name)));
  for (const name of [...Object.keys(dependencies), ...optional]) {
    fs.cpSync(path.join(own, name), path.join(modules, name), { recursive: true });
    copyDependencies(JSON.parse(fs.readFileSync(path.join(own, name, "package.json"), "utf8")), modules);
  }
}

/** Runs `task` in the first of Jest's workers to ask. The others wait for it, and share its failure. */
function once(folder, task) {
  const outcome = path.join(folder, "outcome");
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    const deadline = Date.now() + 600_000;
    while (!fs.existsSync(outcome)) {
      if (Date.now() > deadline) throw new Error(`${folder} was never set up`, { cause: error });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    }
    const failure = fs.readFileSync(outcome, "utf8");
    if (failure) throw new Error(failure, { cause: error });
    return;
  }
  let failure = "";
  try {
    task();
  } catch (error) {
    failure = String(error);
    throw error;
  } finally {
    fs.writeFileSync(`${outcome}.new`, failure);
    fs.renameSync(`${outcome}.new`, outcome);
  }
}

/** The node_modules of `current`, of `bare`, or of the stack with that name in test/stacks. */
function modulesOf(name) {
  const modules = path.join(work, name, "node_modules");
  once(path.join(work, name), () => assemble(name, modules));
  return modules;
}

module.exports = { install, modulesOf, once, root, runInstall, tarball };
