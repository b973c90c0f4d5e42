// Judges a compiler on a generated program, by two oracles: stock tsc on the twin, and Babel's output.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { babel } = require("../../../../support/babel");
const { tsconfig, typescriptProject } = require("../../../../support/tsc");
const { generateFalseTypes } = require("./kit/false-types");
const { generate } = require("./kit/generate");

const PRINT = `const results = {};
for (const file of process.argv.slice(3)) {
  for (const [name, run] of Object.entries(require("./" + process.argv[2] + "/" + file))) {
    try { results[name] = require("node:util").inspect(run(), { depth: 5 }); } catch (error) { results[name] = error.name; }
  }
}
console.log(JSON.stringify(results));`;

const BABEL = {
  plugins: ["symops/babel"],
  presets: [
    "@babel/preset-typescript",
    ["@babel/preset-env", { targets: { node: 20 }, modules: "commonjs" }],
  ],
};

/** The order of a union's members follows the order in which the checker met them. */
function canonical(type) {
  if (ts.isUnionTypeNode(type)) return type.types.map(canonical).sort().join(" | ");
  if (ts.isArrayTypeNode(type)) return `(${canonical(type.elementType)})[]`;
  return ts.isParenthesizedTypeNode(type) ? canonical(type.type) : type.getText();
}

/** By function: the lines with errors, and the declared result. */
function typesOf(project, output, sources) {
  const found = {};
  for (const [file, text] of Object.entries(sources)) {
    const declarations = project.read(file.replace(/^src(.*)ts$/, "out$1d.ts"));
    for (const { name, type } of ts.createSourceFile("a.d.ts", declarations, 99, true).statements) {
      if (type) found[name.text] = { result: canonical(type), errors: [] };
    }
    const failing = new Set(
      [...output.matchAll(/^(\S+)\((\d+),/gm)]
        .filter((match) => match[1] === file)
        .map((match) => Number(match[2])),
    );
    let name;
    text.split("\n").forEach((line, index) => {
      name = /^export function (\w+)/.exec(line)?.[1] ?? name;
      if (failing.has(index + 1)) found[name].errors.push(index + 1);
    });
  }
  return found;
}

const SHARED = {
  "src/library.ts": fs.readFileSync(`${__dirname}/kit/library.ts`),
  "src/lookalikes.ts": fs.readFileSync(`${__dirname}/kit/lookalikes.ts`),
  "print.cjs": PRINT,
};

/** Compiles with symops, and with `fault` in it if there is one. Returns what the compiler printed. */
function compile(project, fault) {
  const { output } = fault
    ? project.node(...plant(project, fault), project.bin("symops"), "tsc")
    : project.tsc();
  if (!project.exists("out")) throw new Error(output);
  return output;
}

/** Gives a function from a compiler, and perhaps a fault to put into symops, to the functions that it gets wrong. */
function createJudge(seed, size) {
  const { ops, twin } = generate(seed, size);
  const shared = { ...SHARED, "tsconfig.json": tsconfig({ declaration: true }) };
  const modules = Object.keys(ops).map((file) => file.replace(/^src.|.ts$/g, ""));
  const valuesOf = (project) => JSON.parse(project.run("print.cjs", "out", ...modules));
  const values = valuesOf(babel(typescriptProject({ ...shared, ...ops }), BABEL));
  const stock = typescriptProject({ ...shared, ...twin });
  const types = typesOf(stock, stock.node(stock.bin("tsc")).output, twin);
  const sourceOf = (name) =>
    new RegExp(`export function ${name}\\(\\)[^]*?\\n}`).exec(Object.values(ops).join(""))[0];

  function judge(compiler, fault) {
    const project = typescriptProject({ ...shared, ...ops }, { compiler });
    const output = compile(project, fault);
    const [ownTypes, ownValues] = [typesOf(project, output, ops), valuesOf(project)];
    return Object.keys(values).flatMap((name) => {
      const expected = { ...types[name], value: values[name] };
      const actual = { ...ownTypes[name], value: ownValues[name] };
      return JSON.stringify(expected) === JSON.stringify(actual)
        ? []
        : { source: sourceOf(name), expected, actual };
    });
  }
  return Object.assign(judge, { values, types });
}

/** The same for programs whose types are false. They have no errors, and only their results are compared. */
function createValueJudge(seed, size) {
  const { files, main, programs } = generateFalseTypes(seed, size);
  const valuesOf = (project) => JSON.parse(project.run("print.cjs", "out", main));
  const values = valuesOf(babel(typescriptProject({ ...SHARED, ...files }), BABEL));

  function judge(compiler, fault) {
    const project = typescriptProject({ ...SHARED, ...files }, { compiler });
    const errors = [...compile(project, fault).matchAll(/^(\S+)\((\d+),.*/gm)];
    // A type error would have every operand of its file guarded, and so hide the faults.
    if (errors.length)
      throw new Error(
        errors.map(([error, file, line]) => `${error}\n${files[file].split("\n")[line - 1]}`).join("\n"),
      );
    return Object.entries(valuesOf(project)).flatMap(([name, actual]) =>
      actual === values[name] ? [] : { ...programs[name], expected: values[name], actual },
    );
  }
  return Object.assign(judge, { values });
}

/** Node's flags that change one file of the package as it loads. */
function plant(project, { file, from, to }) {
  const target = path.join(project.modules, "symops/dist", `${file}.js`);
  const text = fs.readFileSync(target, "utf8");
  if (!text.includes(from)) throw new Error(`The fault does not apply: ${file} has no ${from}`);
  project.write({
    "plant.cjs": `const { prototype } = require("node:module"), { _compile } = prototype;
prototype._compile = function (code, file) { return _compile.call(this, file === ${JSON.stringify(target)} ? ${JSON.stringify(text.replaceAll(from, to))} : code, file); };`,
  });
  return ["--require", "./plant.cjs"];
}

module.exports = { createJudge, createValueJudge };
