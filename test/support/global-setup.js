// Packs the package into a folder outside the checkout, where stacks.js unpacks it.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

module.exports = () => {
  const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "symops-test-")));
  process.env.SYMOPS_TEST_WORK = work;
  const options = { cwd: path.join(__dirname, "../.."), stdio: "pipe" };
  execFileSync("npm", ["pack", "--ignore-scripts", "--pack-destination", work], options);
  fs.renameSync(path.join(work, fs.readdirSync(work)[0]), path.join(work, "symops.tgz"));
};
