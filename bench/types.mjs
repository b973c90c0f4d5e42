// What the option `types` costs Vite's dev server on TypeScript 7, from an edit to the browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import chromium from "../test/support/chromium.js";
import { generatedProject, sourceFile } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { write } from "./lib/workspace.mjs";

const FILES = 300;
const SERVE = `
import { createServer } from "vite";
const server = await (await createServer({ server: { host: "127.0.0.1", port: 0 }, logLevel: "error" })).listen();
console.log(server.resolvedUrls.local[0]);`;

/** For each kind of edit: the file, and its text with a new value in it. */
const EDITS = {
  "a function's body in the entry": [FILES - 1, (text) => text],
  "the same far upstream": [10, (text) => text],
  "the type of an exported function": [
    10,
    (text, value) => text.replace("dt: number)", `dt: number, _${value}?: 1)`),
  ],
  "a constant from which most files compute theirs": [
    10,
    (text, value) => text.replace("0.5", `0.5${value}`),
  ],
};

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

/** Gives a function that saves an edit, and times it until the page has run the new module. */
async function openPage(browser, dir, overloaded, children) {
  const save = (index, value, change = (text) => text) =>
    write(dir, {
      [`src/file${index}.ts`]: `${change(sourceFile(index, overloaded), value)}export function log(): void { console.log("edit", ${value}); }\nlog();\n// @ts-ignore\nimport.meta.hot?.accept();`,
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
  return async ([index, change], value) => {
    await page.waitForTimeout(150);
    const [arrived, start] = [logged(value), performance.now()];
    save(index, value, change);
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
    for (const [label, kind] of Object.entries(EDITS)) {
      const samples = [[], []];
      for (let i = 0; i < 8; i++)
        for (const [side, edit] of pages.entries()) samples[side].push(await edit(kind, i));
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

export async function typesTime() {
  const dirs = [false, true].map(createApp);
  await edits(dirs);
}
