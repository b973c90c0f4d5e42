const fs = require("node:fs");
const path = require("node:path");
const { dist, fileAt, printed, scrollsSideways, useSite } = require("./support");

const site = useSite();
const pages = fs.readdirSync(dist).filter((name) => name.endsWith(".html") && name !== "404.html");

test("every link of the built pages leads to a file and an anchor", () => {
  const broken = pages.flatMap((page) =>
    [
      ...fs.readFileSync(path.join(dist, page), "utf8").matchAll(/ (?:href|src)="(?!https?:|data:)(.*?)"/g),
    ].flatMap(([, href]) => {
      const { pathname, hash } = new URL(href, `http://site/${page}`);
      const file = fileAt(pathname);
      const needsAnchor = hash && !hash.includes("=");
      return file && (!needsAnchor || fs.readFileSync(file, "utf8").includes(`id="${hash.slice(1)}"`))
        ? []
        : `${page}: ${href}`;
    }),
  );
  expect(pages.length).toBeGreaterThan(15);
  expect(broken).toEqual([]);
});

test("the first page says how to install, and has the source to pack", async () => {
  const page = await site.open("/");
  expect(await page.textContent("main")).toMatch(/Download the source[^]*npm pack/);
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the source" }).click();
  const archive = fs.readFileSync(await (await downloading).path(), "latin1");
  expect(archive).toMatch(/^PK[^]*symops\/package-lock\.json/);
});

const ANSWERS = {
  "adapters.html#decimaljs-bigjs-and-bignumberjs": ["decimal.js", "big.js", "bignumber"],
  "adapters.html#three": ["three", "three.js", "threejs"],
  "adapters.html#babylonjs": ["babylon"],
  "adapters.html#prisma": ["prisma"],
  "adapters.html#temporal": ["temporal"],
  "adapters.html#luxon-and-other-classes-with-valueof": ["luxon"],
  "stacks.html#vite-and-vitest": ["vite", "vitest"],
  "stacks.html#jest": ["jest", "how do I use jest"],
  "stacks.html#babel": ["babel"],
  "stacks.html#nextjs": ["next", "Next.js", "nextjs"],
  "stacks.html#typescript-and-ts-patch": ["ts-patch", "typescript"],
  "stacks.html#webpack-rspack-and-rsbuild": ["webpack"],
  "lint.html#eslint": ["eslint"],
  "editor.html#vs-code": ["vscode", "VS Code"],
  "money.html#rounding": ["rounding"],
  "troubleshooting.html#nan-or-object-object": ["NaN", "[object Object]", "why do I get NaN"],
  "troubleshooting.html#a-build-is-slow": ["slow", "my build is slow"],
  "troubleshooting.html#error-ts2365-operator--cannot-be-applied-to-types": ["2365", "TS2365"],
  "troubleshooting.html#operatorerror--is-not-defined--needs-a-symbol-method-that-accepts-it": [
    "OperatorError",
    "Money * string is not defined: Money needs a [Symbol.multiply] method that accepts it",
  ],
};

test("search puts the section that answers first", async () => {
  const page = await site.open("/");
  await page.getByRole("button", { name: "Search" }).click();
  const found = {};
  for (const query of Object.values(ANSWERS).flat()) {
    await page.getByRole("searchbox").fill("");
    await page.locator("a.result").first().waitFor({ state: "detached" });
    await page.getByRole("searchbox").fill(query);
    (found[(await page.locator("a.result").first().getAttribute("href")).slice(1)] ??= []).push(query);
  }
  expect(found).toEqual(ANSWERS);
});

test("a link to an example opens it in the playground", async () => {
  const page = await site.open("/stacks.html");
  await page.getByRole("link", { name: "examples/orbits" }).click();
  await page.waitForURL(/playground/);
  expect(await printed(page)).toMatch(/^year 0: energy/);
});

test("no page is wider than a phone", async () => {
  const page = await site.open("/", { viewport: { width: 375, height: 700 } });
  const wide = [];
  for (const name of pages) {
    await page.goto(`${site.origin}/${name}`);
    if (await scrollsSideways(page)) wide.push(name);
  }
  expect(wide).toEqual([]);
});
