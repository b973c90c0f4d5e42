const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { isInView, linkTo, printed, root, run, scrollsSideways, useSite } = require("./support");

const site = useSite();
const START = fs.readFileSync(path.join(root, "site/playground/programs/start.ts"), "utf8");
const SUM = "Vec { x: 3, y: 6 }\n";

async function shown(page, tab) {
  await page.getByRole("tab", { name: tab }).click();
  return page.getByRole("tabpanel", { name: tab }).innerText();
}

test("each example prints what it prints under Node, typed and through Babel", async () => {
  const page = await site.open("/playground");
  const names = await page.locator("#examples option").allTextContents();
  const examples = names.filter((name) => !["start", "fusion", "orbits"].includes(name));
  const underNode = execFileSync(process.execPath, ["examples/run.mjs", ...examples], {
    cwd: root,
    encoding: "utf8",
  });
  expect(examples.length).toBeGreaterThan(10);
  for (const output of ["typed", "babel"]) {
    await page.selectOption("[name=output]", output);
    for (const name of names) {
      await page.selectOption("#menu", name);
      const text = await printed(page);
      expect([name, await page.locator("#problems li, #printed .error").allTextContents()]).toEqual([
        name,
        [],
      ]);
      expect(text).not.toBe("");
      if (examples.includes(name)) expect(underNode).toContain(text);
    }
  }
});

test.each([
  ['import Big from "big.js"; import "symops/big.js"; const sum: Big = new Big("0.1") + 0.2;', "0.3"],
  ['import Big from "bignumber.js"; import "symops/bignumber.js"; const sum: Big = 1 / new Big(8);', "0.125"],
  ['import "symops/collections"; const sum: number[] = [1] + [2];', "1,2"],
  [
    `import "temporal-polyfill/global"; import "temporal-polyfill/types/global"; import "symops/temporal";
    const sum: Temporal.PlainDate = Temporal.PlainDate.from("2024-02-28") + Temporal.Duration.from("P1D");`,
    "2024-02-29",
  ],
])("%s", async (source, expected) => {
  const page = await site.open(linkTo(`${source}\nconsole.log(sum.toString());`));
  expect([await printed(page), await page.textContent("#problems")]).toEqual([`${expected}\n`, ""]);
});

test("the editor has errors, hover and completion, with the overloaded types", async () => {
  const page = await site.open("/playground");
  expect(await printed(page)).toBe(SUM);
  await page.locator("#source").getByText("next", { exact: true }).first().hover();
  expect(await page.textContent(".hover")).toBe("const next: Vec");

  await page.getByRole("textbox", { name: "Source" }).focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("(velocity * 2).");
  await page.locator(".cm-completionLabel").first().waitFor();
  expect(await page.locator(".cm-completionLabel").allTextContents()).toEqual(["x", "y"]);
  await page.keyboard.type("x; next + 1;");
  await page
    .getByRole("button", { name: "Operator '+' cannot be applied to types 'Vec' and 'number'." })
    .waitFor();
  expect(await page.locator(".cm-lintRange-error").allTextContents()).not.toEqual([]);
});

test("the switches change the output, and a link carries them", async () => {
  const source = `${START}export const f = (a: Vec) => a + a * 2; // é ∑ 🙂\nconsole.log(([1] as any) * 2);`;
  const page = await site.open(linkTo(source));
  expect(await printed(page)).toMatch(/OperatorError/);
  expect(await shown(page, "View")).toMatch(/position \[.*add\]\( velocity \[.*multiply\]\( 0\.5\)\)/);
  expect(await shown(page, "Compiled")).toContain("symops$");
  await page.uncheck("[name=fuse]");
  await page.selectOption("[name=unmatched]", "native");
  expect(await printed(page)).toBe(`${SUM}2\n`);
  expect(await shown(page, "Compiled")).not.toContain("symops$");

  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await page.evaluate("navigator.clipboard.readText()");
  expect(link).toContain(`&unmatched=native&fuse=false&code=${Buffer.from(source).toString("base64url")}`);
  expect(await printed(await site.open(link.slice(site.origin.length)))).toBe(`${SUM}2\n`);
});

test("the editor's errors follow the switches", async () => {
  const page = await site.open("/playground");
  await printed(page);
  await page.selectOption("[name=scope]", "directive");
  expect(await printed(page)).toMatch(
    /^OperatorError: line 20: Vec has operators, but this code was not compiled/,
  );
  expect(await page.textContent("#problems")).toContain("left-hand side of an arithmetic operation");
});

test.each(["typed", "babel"])("the %s output takes today's TypeScript", async (output) => {
  const page = await site.open(`/playground#example=start&output=${output}`);
  const source = `class A { x = 1; }
    class B extends A { declare x: number; declare readonly y: string; z?: number; }
    const twice = (method: () => number, _: unknown) => () => 2 * method();
    class C { @twice one() { return 1; } accessor size = 3; }
    const enum Kind { First = 4 }
    namespace Space { export const five = 5; }
    console.log(new B(), new C().one(), new C().size, Kind.First, Space.five);`;
  expect(await run(page, source)).toBe("B { x: 1, z: undefined } 2 3 4 5\n");
  expect(await page.textContent("#problems")).toBe("");
});

test("plain JavaScript has no errors but its own mistakes, and TypeScript is strict", async () => {
  const source = `class Vec {
      constructor(x) { this.x = x; }
      [Symbol.add](v) { return new Vec(this.x + v.x); }
    }
    class Point extends Vec { static #count = 0; toString() { return super.toString(); } }
    const table = {}, lookUp = (key) => table[key];
    try { console.log(new Vec(1) + new Point(2), lookUp("a")); } catch (error) { console.log(error.message); }`;
  const page = await site.open(linkTo(source));
  const problems = () => page.locator("#problems li").allTextContents();
  expect([await printed(page), await problems()]).toEqual(["Vec { x: 3 } undefined\n", []]);
  await run(page, `${source}\nnew Vec(1) * 2;`);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 8: Operator '\*' cannot be applied/)]);
  await run(page, "const add = (a: number, b) => a + b;");
  expect(await problems()).toEqual(["Line 1: Parameter 'b' implicitly has an 'any' type."]);
  expect(await run(page, "enum Kind { First }\nconsole.log([Kind.First][0]!);")).toBe("0\n");
  // As JavaScript, this would be two comparisons.
  expect(await run(page, "console.log(Array<Date>(2));")).toBe("[ <2 empty items> ]\n");
});

test.each(["#run", "#time"])("on a phone, %s brings the results into view", async (button) => {
  const page = await site.open("/playground", { viewport: { width: 375, height: 600 } });
  await printed(page);
  await page.click("summary");
  expect(await isInView(page.locator("#printed span"))).toBe(false);
  await page.click(button);
  await printed(page);
  expect(await isInView(page.locator("#printed span").last())).toBe(true);
  expect(await scrollsSideways(page)).toBe(false);
});

test("it works with a keyboard alone, on a phone's width, in the dark", async () => {
  const page = await site.open("/playground", { viewport: { width: 375, height: 700 }, colorScheme: "dark" });
  await printed(page);
  const stops = [];
  for (let count = 0; count < 11; count++) {
    await page.keyboard.press("Tab");
    stops.push(
      await page.locator(":focus").evaluate((each) => each.id || each.ariaLabel || each.textContent),
    );
    if (stops.at(-1) === "tab-0") break;
  }
  expect(stops).toEqual(
    expect.arrayContaining(["menu", "run", "time", "copy", "Options", "Source", "tab-0"]),
  );
  await page.keyboard.press("ArrowRight");
  expect(await page.isVisible("#compiled")).toBe(true);
  expect(await page.evaluate("getComputedStyle(document.documentElement).colorScheme")).toBe("dark");
});
