// A copy of decimal.js that another package ships.
const { prints } = require("../../support/bundlers/index");
const { createProject } = require("../../support/project");

const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], skipLibCheck: true };

/** The client that Prisma generates passes the runtime's class on in this way. */
const CLIENT = `
import * as runtime from "@prisma/client/runtime/client";
export const Decimal = runtime.Decimal;
export type Decimal = runtime.Decimal;
export const row: { price: runtime.Decimal } = { price: new Decimal(100) };`;

const USE = `
import { Decimal, row } from "./client.js";
const total: Decimal = row.price + 1;
console.log(total.toFixed(), (2 * total - row.price / 8).toFixed(), row.price < total, row.price == 100);
// @ts-expect-error
export const wrong = () => row.price * "2";`;

const WAYS = {
  "symops/prisma": 'import "symops/prisma";',
  adaptDecimal: `
    import { adaptDecimal, type Numeric } from "symops/adapt";
    import { Decimal as Copy } from "./client.js";
    adaptDecimal(Copy);
    declare module "@prisma/client/runtime/client" {
      interface Decimal extends Numeric<Decimal> {}
    }`,
};

describe.each(["module", "commonjs"])("in a package of the type %s", (type) => {
  test.each(Object.keys(WAYS))("%s gives Prisma's Decimal its operators and their types", (way) => {
    const files = { "package.json": { type }, "tsconfig.json": { compilerOptions } };
    const project = createProject(
      { ...files, "client.ts": CLIENT, "main.ts": WAYS[way] + USE },
      { stack: "hosts" },
    );
    expect(project.node(project.bin("symops"), "tsc")).toMatchObject(prints(""));
    expect(project.node("main.js")).toMatchObject(prints("101 189.5 true true\n"));
  });
});

test("adaptDecimal refuses another class", () => {
  const { stderr } = createProject().node("-e", 'require("symops/adapt").adaptDecimal(Date)');
  expect(stderr).toContain("adaptDecimal expects the Decimal class");
});
