// What the playground shows when a program, or the playground itself, goes wrong.
const { editorOf, isInView, linkTo, printed, run, useSite } = require("./support");

const site = useSite();

const TWO_FILES = `// @filename: vec.ts
import "symops";
export interface Unused {
  x: number;
}
export class Vec {
  constructor(readonly x: number) {}
  [Symbol.add](v: Vec): Vec {
    if (v.x < 0) throw new RangeError("negative");
    return new Vec(this.x + v.x);
  }
}
// @filename: main.ts
import { Vec } from "./vec.js";
function sum(list: Vec[], k: any) {
  let total = new Vec(0);
  for (const each of list)
    total += each;
  return total * k;
}
`;

test.each(["typed", "babel"])("an error has its lines in the source: %s", async (output) => {
  const page = await site.open(`/playground#example=start&output=${output}`);
  for (const [source, message, lines] of [
    [`${TWO_FILES}sum([new Vec(-1)], 2);`, "RangeError: negative", [9, 18, 21]],
    [`${TWO_FILES}sum([], 2);`, "OperatorError: Vec * number is not defined", [19, 21]],
    ["const a: any = null;\n\na.b;", "TypeError: Cannot read properties of null", [3]],
    ['import Big from "big.js";\nimport "symops/big.js";\nnew Big(1) / 0;', "Division by zero", [3]],
    ['\nthrow "text";', "Uncaught text", [2]],
    ["setTimeout(() => {\n  throw { code: 1 };\n});", "Uncaught { code: 1 }", [2]],
    ["async function f() {\n  await 1;\n  JSON.parse('{');\n}\nf();", "SyntaxError", [3]],
    ['\nimport "left-pad";', 'The playground has no module "left-pad".', [2]],
  ]) {
    const text = await run(page, source);
    expect(text).toContain(message);
    expect([message, [...text.matchAll(/at line (\d+)/g)].map(([, line]) => +line)]).toEqual([
      message,
      lines,
    ]);
    expect(await page.textContent("#status")).toBe(`Failed at line ${lines[0]}.`);
  }
});

test("an error is in view after many lines, and its line is a click away", async () => {
  const page = await site.open(linkTo('for (let i = 0; i < 300; i++) console.log(i);\nthrow Error("last");'));
  await printed(page);
  expect(await isInView(page.locator("#printed .error"))).toBe(true);
  await page.getByRole("button", { name: "at line 2" }).click();
  expect(await page.evaluate("String(getSelection())")).toBe('throw Error("last");');
});

test("a syntax error has its line", async () => {
  const page = await site.open(linkTo("\nconst a = ;"));
  await page.getByRole("button", { name: "Line 2: Expression expected." }).waitFor();
  expect(await page.textContent("#status")).toMatch(/^Not run/);
});

test("the console prints what Node's does", async () => {
  const page = await site.open(
    linkTo(`console.assert(true, "no"); console.assert(false, "%d is odd", 3); console.assert(false);
      console.count(); console.count("a"); console.count(); console.countReset(); console.count();
      console.group("outer"); console.log("a\\nb"); console.groupCollapsed(); console.warn("c");
      console.groupEnd(); console.groupEnd(); console.dir({ a: { b: 1 } }, { depth: 0 });
      console.time("t"); console.timeLog("t", "half"); console.timeEnd("t"); console.timeEnd("t");
      const here = () => console.trace("here");
      here();
      console.log(new Error("caught"));`),
  );
  expect((await printed(page)).replace(/[\d.]+ms/g, "1ms").split("\n")).toEqual([
    ...["Assertion failed: 3 is odd", "Assertion failed"],
    ...["default: 1", "a: 1", "default: 2", "default: 1"],
    ...["outer", "  a", "  b", "    c", "{ a: [Object] }"],
    ...["t: 1ms half", "t: 1ms", 'There is no timer "t". Start one with console.time.'],
    ...["Trace: here", "    at line 6", "    at line 7"],
    ...["Error: caught", "    at line 8", ""],
  ]);
  expect(await page.textContent("#status")).toBe("Done.");
});

test("a line that is cut has a mark", async () => {
  const page = await site.open(linkTo('console.log("x".repeat(10_000)); console.log("y".repeat(50_000));'));
  expect(await printed(page)).toMatch(/^x{10000}\ny{9000,} … \(cut short, from 50000 characters\)\n$/);
});

test("a download that stalls holds up no other program, ends, and is tried again", async () => {
  const source = 'import Big from "big.js"; console.log(`${new Big(7)}`);';
  site.stalled = "/playground/packs/big.js.json";
  const page = await site.open(linkTo(source));
  while (!site.requested.includes(site.stalled)) await page.waitForTimeout(50);
  await editorOf(page).click();
  expect(await run(page, "console.log(1);")).toBe("1\n");
  expect(await run(page, source)).toBe("Cannot download big.js: nothing came for 10 seconds.\n");
  site.stalled = undefined;
  await page.click("#run");
  expect(await printed(page)).toBe("7\n");
});
