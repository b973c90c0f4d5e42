// The compilers that run in this process, with the symops that is installed beside this file.
const isModule = (file) => file.endsWith(".mjs");

module.exports = {
  babel: (source, filename, options = {}) =>
    require("@babel/core").transformSync(source, {
      filename,
      configFile: false,
      sourceType: isModule(filename) ? "module" : "script",
      compact: true,
      plugins: [[require("symops/babel"), options]],
    }).code,
  transpile: (source, fileName, options) =>
    require("typescript").transpileModule(source, {
      fileName,
      compilerOptions: { target: "esnext", module: isModule(fileName) ? "esnext" : "commonjs" },
      transformers: { before: [require("symops/transpile").transformer(options)] },
    }).outputText,
};
