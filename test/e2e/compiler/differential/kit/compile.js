// Compiles a file with the installed symops: as it is, with its forms forced, or with a fault put in.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");
const { moveIntoClosures } = require("./closures");
const { chooser } = require("./world");

const dist = path.join(path.dirname(require.resolve("symops/package.json")), "dist");

/** Makes the next `require` load symops afresh, with `from` replaced by `to` in one of its files. */
function reload({ file, from, to } = {}) {
  for (const id of Object.keys(require.cache)) if (id.startsWith(dist)) delete require.cache[id];
  if (!file) return;
  const id = path.join(dist, file);
  const text = fs.readFileSync(id, "utf8");
  if (!text.includes(from)) throw new Error(`The mutation does not apply: ${file} has no ${from}`);
  const mutant = Object.assign(new Module(id), { filename: id, paths: module.paths, loaded: true });
  require.cache[id] = mutant;
  mutant._compile(
    text.replaceAll(from, () => to),
    id,
  );
}

const FORMS = [true, false].flatMap((guarded) =>
  ["dispatcher", "runtime"].map((call) => ({ guarded, call })),
);

/** Gives each function or loop one form, or a mix, whatever the thresholds would choose. */
function forceForms(seed) {
  const forms = require(path.join(dist, "compiler/lower/form.js"));
  const chosen = forms.chooseForm;
  const choose = chooser(seed);
  const choices = new Map();
  const unused = new Set(FORMS);
  forms.chooseForm = (site) => {
    const { stretch, insideWith } = site.place;
    if (insideWith) return chosen(site);
    if (!choices.has(stretch)) choices.set(stretch, choose([FORMS, FORMS, ...FORMS.map((form) => [form])]));
    const form = choose(choices.get(stretch));
    unused.delete(form);
    return form;
  };
  return unused;
}

const compilerOptions = { target: "esnext", module: "commonjs", allowJs: true, strict: false, types: [] };

const hosts = {
  ...require("./hosts"),
  oxc(source, file, options) {
    // A forced form or a fault is no part of the cache's key.
    process.env.SYMOPS_CACHE = "off";
    const { compile } = require(path.join(dist, "syntax/index.js"));
    const { code } = compile(
      source,
      { file, language: "js", system: "commonjs" },
      { scope: "all", uncompiled: "ignore", ...options },
    );
    return code;
  },
  tspc(source, file, options) {
    const folder = fs.mkdtempSync("tspc-");
    const plugins = [
      { name: "symops/editor", transform: "symops/typescript", transformProgram: true, ...options },
    ];
    const config = {
      compilerOptions: { ...compilerOptions, lib: ["es5"], skipLibCheck: true, outDir: "out", plugins },
    };
    fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
    fs.writeFileSync(path.join(folder, file), source);
    execFileSync(process.execPath, [require.resolve("ts-patch/bin/tspc.js"), "-p", folder], {
      stdio: ["ignore", 2, 2],
    });
    return fs.readFileSync(path.join(folder, "out", file), "utf8");
  },
};

function compile(source, { host, forced, closures, mutation, seed, unmatched }) {
  reload(mutation);
  const unused = forced ? forceForms(seed) : new Set();
  const code = hosts[host](source, "programs.js", { unmatched });
  if (unused.size) throw new Error(`Forms were not reached: ${JSON.stringify([...unused])}`);
  if (!code.includes('require("symops/internal")')) throw new Error(`${host} rewrote nothing`);
  return closures ? moveIntoClosures(code) : code;
}

module.exports = { compile };
