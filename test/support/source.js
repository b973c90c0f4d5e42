// The compiler and the view on small texts, through TypeScript's parser.
const ts = require("typescript");
const compiler = require("../../packages/compiler");
const { lower: lowerSites } = require("../../packages/compiler/lower/lower");
const { createSyntax } = require("../../packages/syntax/typescript/reader");
const { createLayout } = require("../../packages/syntax/typescript/layout");

const syntax = createSyntax(ts);
const parse = (text) => ts.createSourceFile("input.ts", text, ts.ScriptTarget.Latest, true);

function analyse(text, options, oracle) {
  const file = parse(text);
  return {
    file,
    analysis: compiler.analyse(
      { root: file, text },
      syntax,
      { ...compiler.resolveOptions(), ...options },
      oracle,
    ),
  };
}

const sitesOf = ({ analysis }) => analysis.items.filter((item) => item.isSite);

/** A text with its operators lowered, without the statements that load the runtime. */
function lower(text, form) {
  const { file, analysis } = analyse(text);
  const build = compiler.createTextBuilder(text, createLayout(ts, file));
  const prelude = lowerSites(analysis, build, compiler.resolveOptions(), file, form && (() => form));
  return { prelude, text: build.finish([]).text.replace(/\s+/g, " ").trim() };
}

module.exports = { analyse, lower, parse, sitesOf, syntax };
