// Packs the package and unpacks it outside the checkout, once beside each set of tool versions.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const root = path.join(__dirname, "../..");
const npm = (cwd, ...args) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

/** The node_modules of a folder in test/stacks, installed unless it is newer than its lock file. */
function installStack(name) {
  const folder = path.join(root, "test/stacks", name);
  const modified = (file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isLinked = fs
    .lstatSync(path.join(folder, "node_modules"), { throwIfNoEntry: false })
    ?.isSymbolicLink();
  if (!isLinked && modified("node_modules/.package-lock.json") + 5000 < modified("package-lock.json"))
    npm(folder, "ci");
  return path.join(folder, "node_modules");
}

module.exports = () => {
  const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-test-")));
  process.env.SYMOPS_TEST_WORK = work;
  npm(root, "pack", "--ignore-scripts", "--pack-destination", work);
  const tarball = path.join(work, "symops.tgz");
  fs.renameSync(path.join(work, fs.readdirSync(work)[0]), tarball);

  const own = path.join(root, "node_modules");
  const stacks = {
    current: own,
    next: installStack("next"),
    typescript7: installStack("typescript7"),
    bare: undefined,
  };
  for (const [name, source] of Object.entries(stacks)) {
    const modules = path.join(work, name, "node_modules");
    const installed = path.join(modules, "symops");
    fs.mkdirSync(installed, { recursive: true });
    execFileSync("tar", ["-xzf", tarball, "-C", installed, "--strip-components=1"]);
    for (const entry of source ? fs.readdirSync(source) : []) {
      fs.symlinkSync(fs.realpathSync(path.join(source, entry)), path.join(modules, entry));
    }
    for (const dependency of Object.keys(require("../../package.json").dependencies)) {
      fs.cpSync(path.join(own, dependency), path.join(installed, "node_modules", dependency), {
        recursive: true,
      });
    }
  }
};
