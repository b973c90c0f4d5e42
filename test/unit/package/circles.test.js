// The linter holds the order of the folders. This finds a circle of imports within one.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const root = path.join(__dirname, "../../../packages");
const files = fs.readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".ts"));

function importsOf(file) {
  return ts
    .preProcessFile(fs.readFileSync(path.join(root, file), "utf8"))
    .importedFiles.flatMap(({ fileName }) => {
      const stem = path.join(path.dirname(file), fileName.replace(/\.js$/, ""));
      const found = [`${stem}.ts`, path.join(stem, "index.ts")].filter(
        (each) => files.includes(each) && each !== file,
      );
      return fileName.startsWith(".") ? found : [];
    });
}

test("no file imports itself through others, not even for types", () => {
  const left = new Map(files.map((file) => [file, importsOf(file)]));
  expect([...left.values()].flat().length).toBeGreaterThan(files.length);
  for (let size = Infinity; left.size < size;) {
    size = left.size;
    for (const [file, imports] of left) if (!imports.some((each) => left.has(each))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});
