// Projects that run our rules through the real ESLint.
const { tsconfig, typescriptProject } = require("./tsc");

const configWith = (rules) => `import symops from "symops/eslint";
export default [symops.configs.recommended, {
  languageOptions: { parserOptions: { projectService: true } },
  rules: ${JSON.stringify({
    // The programs that try another rule mix floats and decimals on purpose.
    "symops/no-float-operand": rules.length ? "off" : "error",
    ...Object.fromEntries(rules.map((name) => [`symops/${name}`, "error"])),
  })},
}];`;

/** A project with `lint(...)`, which gives each file's findings, and `observe()`, which builds and runs src/main.ts. */
function lintedProject(rules, files, compilerOptions = {}) {
  const project = typescriptProject({
    "eslint.config.mjs": configWith(rules),
    "tsconfig.json": tsconfig({ declaration: true, ...compilerOptions }),
    ...files,
  });
  return Object.assign(project, {
    lint(...args) {
      const { stdout, stderr, status } = project.node(project.bin("eslint"), "--format", "json", ...args);
      if (status > 1) throw new Error(stderr);
      const named = ({ filePath, messages }) => [filePath.slice(project.dir.length + 1), messages];
      return Object.fromEntries(JSON.parse(stdout).map(named));
    },
    observe: () => ({ output: project.build().run("out/main.js"), types: project.read("out/main.d.ts") }),
  });
}

module.exports = { lintedProject };
