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

test("the first page says how to install, and search finds a page", async () => {
  const page = await site.open("/");
  expect(await page.textContent("main")).toContain("npm pack");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("luxon");
  await page.locator(".result").first().click();
  await page.waitForURL(/adapters\.html#/);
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
