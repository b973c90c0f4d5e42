// Compiles one file in each way that the output cases record, from the source in packages/.
const path = require("node:path");
const babel = require("@babel/core");
const ts = require("typescript");
const symops = require("../../../../packages/hosts/bundlers/babel");
const { resolveOptions } = require("../../../../packages/compiler");
const { compile } = require("../../../../packages/syntax");
const { createSyntax } = require("../../../../packages/syntax/typescript/reader");
const { TypedFiles } = require("../../../../packages/types/project/TypedFiles");
const { extendProgram } = require("../../../../packages/types/typescript-5/program");
const { ProjectViews } = require("../../../../packages/types/project/ProjectViews");
const { checkedOf, sourcesOf } = require("../../../../packages/types/typescript-5/sources");
const { viewProgramFactory } = require("../../../../packages/types/typescript-5/view-program");
const { lowerFile } = require("../../../../packages/types/typescript-7/lower-file");

const COMPILER_OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2020.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  allowJs: true,
  alwaysStrict: false,
  skipLibCheck: true,
  outDir: "never-written",
};

const parsed = new Map();
const stock = ts.createCompilerHost(COMPILER_OPTIONS);
const host = {
  ...stock,
  getSourceFile(name, settings) {
    if (!parsed.has(name)) parsed.set(name, stock.getSourceFile(name, settings));
    return parsed.get(name);
  },
};

function throughBabel(file, options) {
  return babel.transformFileSync(file, {
    configFile: false,
    sourceType: file.endsWith(".cjs") ? "script" : "module",
    plugins: [[symops, options]],
    presets: [require.resolve("@babel/preset-typescript")],
  }).code;
}

/** The text of each output, by the name of the file that records it. */
function compileCase(file, given) {
  const options = resolveOptions(given);
  const createProgram = () => ts.createProgram([file], COMPILER_OPTIONS, host);

  let typed;
  const extended = extendProgram(ts, createProgram(), host, options);
  extended.emit(extended.getSourceFile(file), (_, text) => (typed = text));

  const program = createProgram();
  const views = new ProjectViews(ts);
  views.update(sourcesOf(ts, program, options));
  const build = viewProgramFactory(ts, program, host, views, new Map());
  views.settle(() => checkedOf(ts, build()));
  const view = views.get(file);
  const source = program.getSourceFile(file);
  const lowering = {
    ts,
    reader: createSyntax(ts),
    compilerOptions: COMPILER_OPTIONS,
    formatOf: () => undefined,
  };
  const types = new TypedFiles(views, () => checkedOf(ts, build())).of(file);
  // With no types, the bundlers' output is the one that users meet.
  const spliced = file.endsWith(".ts")
    ? lowerFile(lowering, source, options, types)?.text
    : compile(source.text, { file, language: "js", system: "module" }, options, () => {})?.code;

  const extension = path.extname(file);
  return {
    "babel.js": `${throughBabel(file, given)}\n`,
    "typed.js": typed,
    [`spliced${extension}`]: spliced ?? source.text,
    [`view${extension}`]: view.text,
  };
}

module.exports = { compileCase };
