// Checks and emits rxjs, with declarations and source maps.
const fs = require("node:fs");
const path = require("node:path");

module.exports = (ts) => {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES5,
    declaration: true,
    sourceMap: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const libraries = path.dirname(require.resolve("typescript"));
  host.getDefaultLibLocation = () => libraries;
  host.getDefaultLibFileName = () => path.join(libraries, "lib.es2022.full.d.ts");
  if (!fs.existsSync("rxjs")) fs.cpSync("../node_modules/rxjs/src", "rxjs", { recursive: true });
  const program = ts.createProgram(["rxjs/index.ts"], options, host);
  const files = {};
  program.emit(undefined, (name, text) => (files[name] = text));
  return [files, ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)];
};
