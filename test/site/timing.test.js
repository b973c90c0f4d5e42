// "Time it". No test here judges a speed.
const { printed, run, useSite } = require("./support");

const site = useSite();
const TIMES = /withOperators: [\d.]+ (ns|µs|ms) a call\nwithMethods: +[\d.]+ (ns|µs|ms) a call\n/;

async function time(page, source) {
  if (source) await run(page, source);
  await page.click("#time");
  return printed(page);
}

const twins = (operators, methods) =>
  `export const withOperators = () => (${operators}), withMethods = () => (${methods});`;

test("the example is fused, and its baseline is left as it was written", async () => {
  const page = await site.open("/playground#example=fusion", { viewport: { width: 1280, height: 9000 } });
  const text = await time(page);
  expect(text).toMatch(TIMES);
  expect(text).toMatch(/Operators take [\d.]+x the time.*\nThe results are the same/);
  await page.getByRole("tab", { name: "Compiled" }).click();
  const [main, methods] = (await page.innerText("#compiled .cm-content")).split("@filename: methods.js");
  expect(main).toContain("symops$");
  expect(methods).toContain(".scale(1 - t)");
  expect(methods).not.toMatch(/typeof|instanceof|import/);
});

test("a program with nothing to time is told what to add", async () => {
  const page = await site.open("/playground");
  const text = await time(page, '// withOperators\nconsole.log("mine");');
  expect(text).toMatch(/^mine\nTo time your program, export two functions[^]*function withMethods/);
  expect(text).not.toMatch(TIMES);
});

test("the clock is read around batches", async () => {
  const page = await site.open("/playground");
  // On this clock a reading takes 1 µs, and the calls 200 ns and 100 ns.
  const source = `let now = 0;
    performance.now = () => (now += 1e-3);
    ${twins("now += 2e-4, 1", "now += 1e-4, 1")}`;
  expect(await time(page, source)).toMatch(/: 200 ns a call\n.* 100 ns a call\nOperators take 2.00x/);
  expect(await time(page, source.replace("2e-4", "3e-3").replace("1e-4", "1500"))).toMatch(
    /: 3 µs a call\n.* 1500 ms a call\n/,
  );
  expect(await time(page, source.replace("1e-4", "2e-6"))).toContain("too short for a fair ratio");
});

test("results are called the same only when they were compared", async () => {
  const page = await site.open("/playground");
  const classes = `class Secret { #n; constructor(n) { this.#n = n; } get n() { return this.#n; } }
    const inside = new WeakMap();
    class Shut { constructor(n) { inside.set(this, n); } }
    const shared = new Float64Array(500), ring = { next: {} };
    ring.next = ring;
    let now = 0;
    performance.now = () => (now += 25);`;
  const [SAME, UNKNOWN, DIFFERENT] = [
    /results are the same/,
    /were not compared/,
    /^Error: .*(gives|differ)/,
  ];
  for (const [operators, methods, verdict] of [
    ["1", "2", /^Error: withOperators gives 1, but withMethods gives 2/],
    ["0", "-0", DIFFERENT],
    ["[new Secret(1)]", "[new Secret(2)]", /not compared: they hold #private fields/],
    ["new Shut(1)", "new Shut(2)", UNKNOWN],
    ["undefined", "undefined", UNKNOWN],
    ["() => 1", "() => 2", UNKNOWN],
    ["[Promise.resolve(1)]", "[Promise.resolve(2)]", UNKNOWN],
    ["[1].values()", "[2].values()", UNKNOWN],
    ["Promise.resolve(1)", "Promise.resolve(2)", DIFFERENT],
    ["shared.fill(1, 499)", "shared.fill(2, 499)", DIFFERENT],
    ["new Map([[1, new Date(1)]])", "new Map([[1, new Date(2)]])", DIFFERENT],
    ["Promise.resolve({ x: NaN, y: [1n] })", "Promise.resolve({ y: [1n], x: NaN })", SAME],
    ["ring", "ring", SAME],
  ])
    expect([operators, await time(page, classes + twins(operators, methods))]).toEqual([
      operators,
      expect.stringMatching(verdict),
    ]);
});
