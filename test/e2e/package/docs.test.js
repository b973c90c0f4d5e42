const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { blocksOf, DOCS, promisedBy, textOf } = require("../../support/pages");
const { root } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");

const examples = DOCS.filter((page) => page !== "docs/tutorial.md").flatMap((page) =>
  blocksOf(page)
    .filter(({ file }) => file?.startsWith("src/"))
    .map((block) => [page, block.file, block]),
);

test.each(examples)("%s: %s prints what its comments say", (_, file, block) => {
  const project = typescriptProject({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ allowJs: true, types: ["node"] }),
    [file]: block.text,
  });
  expect(promisedBy(block)).not.toBe("");
  expect(project.build().run(`out/${path.parse(file).name}.js`)).toBe(promisedBy(block));
});

test("the generated page and chart are up to date", () => {
  const run = spawnSync(process.execPath, ["scripts/docs/write.mjs", "--check"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(run).toMatchObject({ status: 0, stderr: "" });
});

test("docs/index.md lists every page", () => {
  const listed = [...textOf("docs/index.md").matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(
    ([, name]) => `docs/${name}`,
  );
  expect(["docs/index.md", ...listed].sort()).toEqual(DOCS.toSorted());
});

const OTHER_PAGES = [
  "README",
  "CHANGELOG",
  "CONTRIBUTING",
  "bench/README",
  "examples/README",
  "site/README",
].map((name) => `${name}.md`);

test("every relative link leads to a file and a heading", () => {
  const anchorsOf = (file) =>
    [...fs.readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...OTHER_PAGES, ...DOCS].flatMap((page) => {
    const prose = textOf(page).replace(/```[^]*?```|`.*?`/g, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, target, anchor]) => {
      const file = path.join(root, target ? path.dirname(page) : page, target);
      return fs.existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});
