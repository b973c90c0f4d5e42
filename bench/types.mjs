// What the option `types` costs Vite on TypeScript 7: in a build, and from an edit to the browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import chromium from "../test/support/chromium.js";
import { generatedProject, sourceFile } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { write } from "./lib/workspace.mjs";

const FILES = 300;
const VITE = "node_modules/vite/bin/vite.js";
const SERVE = `
import { createServer } from "vite";
const server = await (await createServer({ server: { host: "127.0.0.1", port: 0 }, logLevel: "error" })).listen();
console.log(server.resolvedUrls.local[0]);`;

function createApp(overloaded) {
  const dir = generatedProject({
    files: FILES,
    overloaded,
    plugin: overloaded,
    folders: ["test/stacks/typescript7"],
  });
  write(dir, {
    "index.html": `<script type="module" src="/src/file${FILES - 1}.ts"></script>`,
    "serve.mjs": SERVE,
    "vite.config.mjs": overloaded
      ? 'import symops from "symops/vite";\nexport default { plugins: [symops({ types: true })] };'
      : "export default {};",
  });
  return dir;
}

function seconds(dir, ...args) {
  const start = performance.now();
  fs.rmSync(`${dir}/node_modules/.cache`, { recursive: true, force: true });
  execFileSync(process.execPath, args, { cwd: dir, stdio: "pipe" });
  return (performance.now() - start) / 1000;
}

function builds([twin, app], repeats) {
  const samples = Array.from({ length: repeats }, () => [
    seconds(twin, VITE, "build"),
    seconds(app, "node_modules/symops/dist/cli/src/index.js", "tsc", "--noEmit"),
    seconds(app, VITE, "build"),
  ]);
  const [plain, check, typed] = samples[0].map((_, index) => median(samples.map((each) => each[index])));
  table(`A Vite build of ${FILES} files on TypeScript 7, in seconds`, [
    ["the twin", "symops tsc --noEmit", "with types", "added time over the check"],
    [...[plain, check, typed].map((each) => each.toFixed(2)), times((typed - plain) / check)],
  ]);
}

/** Gives a function that saves an edit, and times it until the page has run the new module. */
async function openPage(browser, dir, overloaded, children) {
  const save = (index, value) =>
    write(dir, {
      [`src/file${index}.ts`]: `${sourceFile(index, overloaded)}export function log(): void { console.log("edit", ${value}); }\nlog();\n// @ts-ignore\nimport.meta.hot?.accept();`,
    });
  for (const index of [10, FILES - 1]) save(index, `"start ${index}"`);
  const child = spawn(process.execPath, ["serve.mjs"], { cwd: dir, stdio: ["ignore", "pipe", "inherit"] });
  children.push(child);
  const page = await browser.newPage();
  const logged = (value) =>
    page.waitForEvent("console", {
      predicate: (message) => message.text() === `edit ${value}`,
      timeout: 120_000,
    });
  const url = String((await once(child.stdout, "data"))[0]).trim();
  await Promise.all([logged(`start ${FILES - 1}`), page.goto(url, { timeout: 120_000 })]);
  return async (index, value) => {
    await page.waitForTimeout(150);
    const [arrived, start] = [logged(value), performance.now()];
    save(index, value);
    await arrived;
    return performance.now() - start;
  };
}

async function edits([twin, app]) {
  const [browser, children] = [await chromium.launchChromium(), []];
  try {
    const pages = [
      await openPage(browser, twin, false, children),
      await openPage(browser, app, true, children),
    ];
    const rows = [];
    for (const [label, index] of [
      ["the entry", FILES - 1],
      ["a file far upstream", 10],
    ]) {
      const samples = [[], []];
      for (let i = 0; i < 14; i++)
        for (const [side, edit] of pages.entries()) samples[side].push(await edit(index, i));
      const [without, ours] = samples.map((list) => median(list.slice(3)));
      rows.push([label, without.toFixed(0), ours.toFixed(0), times(ours / without)]);
    }
    table("From saving a file to its new code running in Chromium", [
      ["edit", "twin, ms", "symops, ms", "time"],
      ...rows,
    ]);
  } finally {
    for (const child of children) child.kill();
    await browser.close();
  }
}

export async function typesTime({ repeats }) {
  const dirs = [false, true].map(createApp);
  builds(dirs, repeats);
  await edits(dirs);
}
