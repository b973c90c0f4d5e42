const fs = require("node:fs");
const { createProject } = require("./project");
const { modulesOf } = require("./stacks");

const ENTRY = { name: "symops/editor", transform: "symops/typescript", transformProgram: true };

/** A tsconfig that compiles src/ to out/ with symops. */
const tsconfig = (compilerOptions = {}, entry = {}) => ({
  compilerOptions: {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
    plugins: [{ ...ENTRY, ...entry }],
    ...compilerOptions,
  },
  include: ["src"],
});

/** The ways to compile: a stack, and the command's words. */
const COMPILERS = {
  "tspc 5.9": ["current", "tspc"],
  "tspc 6": ["next", "tspc"],
  "symops tsc 5.9": ["current", "symops", "tsc"],
  "symops tsc 6": ["next", "symops", "tsc"],
  "symops tsc 7": ["typescript7", "symops", "tsc"],
};

/** A project with `tsc(...)`, which runs one of the compilers, and `watch(...)`, which starts it. */
function typescriptProject(files, { compiler = "tspc 5.9", name } = {}) {
  const [stack, command, ...words] = COMPILERS[compiler];
  const project = createProject({ "tsconfig.json": tsconfig(), ...files }, { stack, name });
  const line = [project.bin(command), ...words];
  return Object.assign(project, {
    tsc: (...args) => project.node(...line, ...args),
    /** Compiles, and throws if there is any output. */
    build(...args) {
      const { status, output } = project.tsc(...args);
      if (status || output) throw new Error(`The compiler exited with ${status}\n${output}`);
      return project;
    },
    watch: (...args) => watching(project.start(...line, "--watch", "--preserveWatchOutput", ...args)),
    watchBuild: () => watching(project.start(...line, "--build", "--watch", "--preserveWatchOutput")),
  });
}

/** `next()` gives what the watcher prints up to the end of its next build. */
function watching(child) {
  let output = "";
  let notify = () => {};
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (data) => ((output += data), notify()));
  child.on("exit", () => notify());
  const next = () =>
    new Promise((resolve, reject) => {
      notify = () => {
        const end = /Watching for file changes\./.exec(output);
        if (end) {
          resolve(output.slice(0, end.index));
          output = output.slice(end.index + end[0].length);
          notify = () => {};
        } else if (child.exitCode !== null) reject(new Error(`The watcher exited:\n${output}`));
      };
      notify();
    });
  return { next, stop: () => child.kill() };
}

/** Gives a project another stack's TypeScript. */
function useTypeScript(project, stack) {
  fs.mkdirSync(project.path("node_modules"), { recursive: true });
  fs.symlinkSync(fs.realpathSync(`${modulesOf(stack)}/typescript`), project.path("node_modules/typescript"));
  return project;
}

const VEC = `export class Vec {
  constructor(readonly x: number) {}
  /** Adds two vectors. */
  [Symbol.add](other: Vec): Vec { return new Vec(this.x + other.x); }
  [Symbol.reverseMultiply](k: number): Vec { return new Vec(k * this.x); }
}
`;

module.exports = { COMPILERS, ENTRY, tsconfig, typescriptProject, useTypeScript, VEC, watching };
