// How long ESLint takes with typescript-eslint's strictest type-aware rules.
import { spawnSync } from "node:child_process";
import { generatedProject } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { write } from "./lib/workspace.mjs";

const FILES = 300;

/** The generated operator methods trust their operands. */
const config = (overloaded) => `
import symops from "symops/eslint";
import tseslint from "typescript-eslint";
export default [
  ...tseslint.configs.strictTypeChecked,
  ${overloaded ? 'symops.configs.recommended, { files: ["src/vec.ts"], rules: { "symops/check-operand": "off" } },' : ""}
  { languageOptions: { parserOptions: { projectService: true } } },
];`;

function lint(dir) {
  const start = performance.now();
  const args = ["node_modules/eslint/bin/eslint.js", "--format", "json", "src"];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: dir,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status > 1) throw new Error(stderr);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, findings: JSON.parse(stdout).flatMap(({ messages }) => messages).length };
}

export function lintTime({ repeats }) {
  const dirs = [false, true].map((overloaded) => {
    const dir = generatedProject({ files: FILES, overloaded, plugin: overloaded });
    write(dir, { "eslint.config.mjs": config(overloaded) });
    return dir;
  });
  const samples = Array.from({ length: repeats }, () => dirs.map(lint));
  const [twin, ours] = dirs.map((_, index) => median(samples.map((each) => each[index].seconds)));
  table(`Linting ${FILES} files`, [
    ["run", "findings", "seconds", "time"],
    ["method calls", samples[0][0].findings, twin.toFixed(1), times(1)],
    ["operators, with symops/eslint", samples[0][1].findings, ours.toFixed(1), times(ours / twin)],
  ]);
}
