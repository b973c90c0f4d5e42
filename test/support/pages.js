// The project's Markdown pages, and a reader who follows one to the letter, with real installs.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { root, tarball } = require("./project");

const DOCS = fs
  .readdirSync(path.join(root, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const textOf = (page) => fs.readFileSync(path.join(root, page), "utf8");

/** The blocks of a page, or of its section with this heading. `file` is the name in a block's first comment. */
function blocksOf(page, heading) {
  const sections = textOf(page).split(/^#+ /m);
  const part = heading ? sections.find((each) => each.startsWith(`${heading}\n`)) : textOf(page);
  return [...part.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => ({
    language,
    text,
    file: /^\/\/ (\S+\.\w+)\n/.exec(text)?.[1],
  }));
}

/** What the comments after a block's `console.log` calls say that it prints. */
const promisedBy = ({ text }) =>
  [...text.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)].map(([, line]) => line).join("");

function shell(cwd, command) {
  const env = {
    ...process.env,
    NODE_ENV: undefined,
    FORCE_COLOR: undefined,
    npm_config_prefer_offline: "true",
  };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** An empty folder, beside one named `symops` that has the packed package. */
function createReader({ packs = false } = {}) {
  const parent = fs.mkdtempSync(path.join(process.env.SYMOPS_TEST_WORK, "reader-"));
  const [clone, dir] = ["symops", "app"].map((name) => path.join(parent, name));
  fs.mkdirSync(dir);
  if (!packs) fs.cpSync(tarball, path.join(clone, `symops-${require("../../package.json").version}.tgz`));
  const reader = {
    clone,
    attempt: (command) => shell(dir, command),
    /** Returns what a command printed. Throws if it fails. */
    run(command, cwd = dir) {
      const { status, stdout, stderr } = shell(cwd, command);
      if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}${stderr}`);
      return stdout;
    },
    /** Writes each block that names a file, and runs each line of the others. */
    follow(blocks) {
      for (const { file, text } of blocks) {
        if (file) {
          fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
          fs.writeFileSync(path.join(dir, file), text);
        } else for (const command of text.trim().split("\n")) reader.run(command);
      }
      return reader;
    },
  };
  return reader;
}

module.exports = { blocksOf, createReader, DOCS, promisedBy, textOf };
