// Follows the README's set-ups to the letter, in empty folders, with real installs.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { root, tarball } = require("../../support/project");

const readme = fs.readFileSync(path.join(root, "README.md"), "utf8");
const blocksOf = (heading) => {
  const section = readme.split(/^#+ /m).find((each) => each.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => ({ language, text }));
};
const filesOf = (heading) => blocksOf(heading).filter(({ language }) => language !== "sh");

const TARBALL = `symops-${require("../../../package.json").version}.tgz`;
const env = {
  ...process.env,
  NODE_ENV: undefined,
  FORCE_COLOR: undefined,
  npm_config_prefer_offline: "true",
};
const runIn = (cwd, command) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

function copyTarball(clone) {
  fs.cpSync(tarball, path.join(clone, TARBALL));
}

/** This packs the last commit, without the changes in the working tree. */
function cloneAndPack(clone) {
  runIn(root, `git clone --quiet . "${clone}"`);
  runIn(clone, blocksOf("Install")[0].text);
}

/** Writes each block that begins with a file's name and runs each command. Returns what the last one printed. */
function follow(blocks, pack = copyTarball) {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), "symops-readme-"));
  folders.push(parent);
  pack(path.join(parent, "symops"));
  const cwd = path.join(parent, "app");
  fs.mkdirSync(cwd);
  const run = (command) => runIn(cwd, command);
  run("npm init --yes");
  let printed;
  for (const { language, text } of blocks) {
    if (language === "sh") {
      for (const command of text.trim().split("\n")) printed = run(command);
      continue;
    }
    const file = path.join(cwd, /^\/\/ (\S+)/.exec(text)[1]);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  return { printed, run, cwd };
}

const example = filesOf("symops");
const VEC = "Vec { x: 3, y: 6 }\n";

test("Babel, from a clone", () => {
  expect(follow([...example, ...blocksOf("Babel")], cloneAndPack).printed).toBe(VEC);
}, 400_000);

test("TypeScript", () => {
  expect(follow(blocksOf("TypeScript")).printed).toBe("349\n");
});

test("TypeScript 7", () => {
  expect(follow([...filesOf("TypeScript"), ...blocksOf("TypeScript 7, or no ts-patch")]).printed).toBe(
    "349\n",
  );
});

test("symops init, in a project that runs under Node", () => {
  const [install] = blocksOf("Set up")[0].text.split("\n");
  const commands = [
    install,
    'npm pkg set scripts.start="node src/vec.mjs"',
    "npx symops init --yes",
    "npx symops doctor",
  ];
  const { run } = follow([...example, { language: "sh", text: commands.join("\n") }]);
  expect(run("npm start --silent")).toBe(VEC);
});

test("every relative link in the docs leads to a file and a heading", () => {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    "examples/README.md",
    ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
  ];
  const anchorsOf = (file) =>
    [...fs.readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) => {
    const prose = fs.readFileSync(path.join(root, page), "utf8").replace(/```[^]*?```|`.*?`/g, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, target, anchor]) => {
      const file = path.join(root, target ? path.dirname(page) : page, target);
      return fs.existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});
