// The loader beside ts-node, which checks the text that it is given.
const { PROBE } = require("../../../support/bundlers");
const { hasNodes } = require("../../../support/nodes");
const { createProject } = require("../../../support/project");

const files = {
  "tsconfig.json": { compilerOptions: { strict: true, module: "commonjs", target: "es2022", types: [] } },
  "lib.ts": `export enum Kind { A }\nexport const value = (n: any) => ${PROBE} + n * 2;`,
  "app.ts": 'import { value } from "./lib";\nconsole.log(value(1));',
};

describe.each([undefined, ...(hasNodes() ? ["20.19.3", "22.19.0", "22.22.3", "24.11.1"] : [])])(
  "Node %s",
  (node) => {
    test.each(["-r ts-node/register --import symops/register", "-r symops/register -r ts-node/register"])(
      "%s",
      (flags) => {
        expect(createProject(files, { stack: "runners", node }).run(...flags.split(" "), "app.ts")).toBe(
          "overloaded2\n",
        );
      },
    );
  },
);
