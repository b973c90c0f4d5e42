// The editors' servers behind one set of members, so that one set of cases runs against them all:
// - `edit(name, text)` opens a file or changes it, and saves nothing. `Texts.js` says how places are marked.
// - at a marker: `hover`, `definitions`, `references`, `completions`, `completionDetail`, `signature`, `rename`, `fix`
// - of a file: `errors`, as tsc prints them, `warnings`, `hints`, `colours`, `organiseImports`, `format`, `folds`
// - `failures()` gives what symops has logged, and `stop()` ends the server.
const { typescriptProject, VEC } = require("../tsc");
const { startLanguageServer } = require("./lsp");
const { startTsserver } = require("./tsserver");

const EDITORS = {
  "tsserver 5.9": ["tspc 5.9", startTsserver],
  "tsserver 6": ["tspc 6", startTsserver],
  "symops lsp": ["symops tsc 7", startLanguageServer],
  "symops lsp, for an editor that prefers UTF-8": [
    "symops tsc 7",
    (project) => startLanguageServer(project, { encoding: "utf-8" }),
  ],
};

/** An editor on a new project that has these files, `src/vec.ts` and `src/main.ts`. */
async function startEditor(name, files, options) {
  const [compiler, start] = EDITORS[name];
  const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": "", ...files }, { compiler });
  return Object.assign(await start(project, options), { project });
}

module.exports = { EDITORS, startEditor };
