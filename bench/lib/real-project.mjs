// RxJS's and Zod's sources as a user's own code, with one overloaded operator added.
import fs from "node:fs";
import path from "node:path";
import { createProject, INIT_CONFIG, root } from "./workspace.mjs";

const MAIN = `import * as rxjs from "./rxjs/index";
import * as zod from "./zod/index";
class Metres { constructor(readonly n: number) {} [Symbol.add](other: Metres): Metres { return new Metres(this.n + other.n); } }
globalThis.console.log(rxjs, zod, new Metres(1) + new Metres(2));
`;
const TWIN = MAIN.replace("[Symbol.add]", "add").replace(" + new Metres(2)", ".add(new Metres(2))");

export const sourcesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));

/** Without `overloaded` it is the twin, which has a method call in place of the operator. */
export function realProject({ overloaded, folders }) {
  const files = { ...INIT_CONFIG, "src/main.ts": overloaded ? MAIN : TWIN };
  for (const name of ["rxjs", "zod"]) {
    const sources = path.join(root, "node_modules", name, "src");
    for (const file of sourcesIn(sources).filter((each) => !/(^|\/)(tests|benchmarks)\/|\.js$/.test(each)))
      files[`src/${name}/${file}`] = fs.readFileSync(path.join(sources, file), "utf8");
  }
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "preserve",
    types: [],
    rootDir: "src",
    outDir: "out",
  };
  return createProject({ ...files, "tsconfig.json": { compilerOptions, include: ["src"] } }, folders);
}
