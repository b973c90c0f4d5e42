// Windows's own Node, under Wine.
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { nodeOf } = require("./nodes");
const { root, runInstall, tarball } = require("./stacks");

const COMMANDS = {
  tsc: "typescript/bin/tsc",
  vite: "vite/bin/vite.js",
  babel: "@babel/cli/bin/babel.js",
  symops: "symops/dist/tools/cli/main.js",
};

/** esbuild and Rolldown need a function that Wine 8 has under another name. */
function forwardRandomNumbers(prefix) {
  const run = (...words) => execFileSync(words[0], words.slice(1), { cwd: prefix });
  fs.writeFileSync(
    path.join(prefix, "forward.def"),
    "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n",
  );
  run("x86_64-w64-mingw32-as", "/dev/null", "-o", "empty.o");
  run(
    "x86_64-w64-mingw32-ld",
    "-shared",
    "-e",
    "0",
    "empty.o",
    "forward.def",
    "-o",
    "drive_c/windows/system32/bcryptprimitives.dll",
  );
}

/** A project in a folder with a space in its name, whose files have CRLF. */
function createWindowsProject() {
  const work = fs.mkdtempSync(path.join(process.env.SYMOPS_TEST_WORK, "windows-"));
  const [dir, prefix, log] = ["My App", "prefix", "log"].map((name) => path.join(work, name));
  const filter = (file) => path.basename(file) !== "node_modules";
  fs.cpSync(path.join(root, "test/stacks/windows"), dir, { recursive: true, filter });
  runInstall("npm", ["install", tarball, "--no-audit", "--prefer-offline"], { cwd: dir });
  // npm's own shims run nothing under Wine.
  const bin = path.join(dir, "node_modules/.bin");
  fs.mkdirSync(bin, { recursive: true });
  for (const [name, script] of Object.entries(COMMANDS))
    fs.writeFileSync(
      path.join(bin, `${name}.cmd`),
      `@node "%~dp0\\..\\${script.replaceAll("/", "\\")}" %*\r\n`,
    );

  const node = nodeOf("22.22.2", "win-64");
  const env = {
    PATH: process.env.PATH,
    HOME: work,
    WINEPREFIX: prefix,
    WINEARCH: "win64",
    WINEDEBUG: "-all",
    WINEPATH: `Z:${path.dirname(node)}`,
    WINEDLLOVERRIDES: "mscoree,mshtml=",
  };
  /** Node cannot write to a pipe of Unix. */
  const wine = (args, cwd = dir) => {
    const file = fs.openSync(log, "w");
    const { status, error } = spawnSync("wine", args, {
      cwd,
      env,
      stdio: ["ignore", file, file],
      timeout: 170_000,
    });
    fs.closeSync(file);
    if (error) throw new Error(`wine ${args.join(" ")}: ${error.message}\n${fs.readFileSync(log, "utf8")}`);
    return { status, output: fs.readFileSync(log, "utf8").replaceAll("\r\n", "\n") };
  };
  wine(["wineboot", "-i"]);
  wine(["winecfg", "-v", "win10"]);
  forwardRandomNumbers(prefix);

  const project = {
    dir,
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
        fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
        fs.writeFileSync(path.join(dir, file), `${text}\n`.replaceAll("\n", "\r\n"));
      }
    },
    node: (...args) => wine([node, ...args]),
    command: (name, ...args) => project.node(`node_modules/${COMMANDS[name]}`, ...args),
    stop: () => spawnSync("wineserver", ["-k"], { env }),
  };
  return project;
}

module.exports = { createWindowsProject };
