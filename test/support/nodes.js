// Other releases of Node, as conda-forge builds them. Each is installed on its first use.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { once, runInstall } = require("./stacks");

const isLinuxX64 = process.platform === "linux" && process.arch === "x64";
const hasMicromamba = () => spawnSync("micromamba", ["--version"]).status === 0;

/** In CI, a missing micromamba fails the tests that need it. */
const hasNodes = () => isLinuxX64 && (Boolean(process.env.CI) || hasMicromamba());

/** The path of the program. `platform` is `linux-64` or `win-64`. */
function nodeOf(release, platform = "linux-64") {
  const folder = path.join(process.env.SYMOPS_TEST_WORK, `node-${release}-${platform}`);
  const prefix = path.join(folder, "prefix");
  const from = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
  once(folder, () =>
    runInstall("micromamba", ["create", "--yes", "--prefix", prefix, ...from, `nodejs==${release}`]),
  );
  return path.join(prefix, platform === "win-64" ? "node.exe" : "bin/node");
}

module.exports = { hasNodes, nodeOf };
