// symops tsc on 7 has the compiler emit in a quicker way where that gives the same.
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const LIBRARY =
  "export enum Side { Left = 1 }\nexport interface Shape { n: number }\nexport class Box {}\nexport namespace Types { export type N = number }";

const CASES = {
  "types that are passed on": {
    "src/main.ts":
      'import { Shape, Side, Types } from "./library";\nexport { Shape, Types };\nexport { Box, Shape as Other } from "./library";\nimport N = Types.N;\nexport const left: N = Side.Left;\nexport default Shape;',
  },
  "an import that only an enum uses": {
    "src/main.ts": 'import { Side } from "./library";\nexport enum Hand { Left = Side.Left }',
  },
  "a constant enum of a package": {
    "node_modules/flags/index.d.ts": "export declare const /* inlined */ enum Flag { On = 7 }",
    "src/main.ts": 'import { Flag } from "flags";\nexport const on = Flag.On;',
  },
  "a script": { "src/main.ts": "namespace Old { export const n = 1; }" },
};

test.each(Object.keys(CASES).flatMap((name) => ["commonjs", "preserve"].map((module) => [name, module])))(
  "%s comes out as from tsc, with the module %s",
  (name, module) => {
    const files = { ...CASES[name], "src/library.ts": LIBRARY, "tsconfig.json": tsconfig({ module }) };
    const project = typescriptProject(files, { compiler: "symops tsc 7" }).build();
    project.run(project.bin("tsc"), "--outDir", "stock");
    expect(project.read("out/main.js")).toBe(project.read("stock/main.js"));
  },
);
