// Writes the parts of docs/ that are generated. With --check, it fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "prettier";
import { speedChart } from "./chart.mjs";
import { exportsPage } from "./exports.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : "");

const files = {
  "docs/exports.md": await format(exportsPage(root), { parser: "markdown" }),
  "docs/images/speed.svg": speedChart(read("docs/performance.md")),
};
for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) writeFileSync(join(root, file), text);
  else if (read(file) !== text) {
    console.error(`${file} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}
