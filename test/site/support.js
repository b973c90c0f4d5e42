// Serves site/dist as a plain static host does, and opens it in Chromium.
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { launchChromium } = require("../support/chromium");

const root = path.join(__dirname, "../..");
const dist = path.join(root, "site/dist");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The file that a URL's path leads to. */
const fileAt = (pathname) =>
  ["", ".html", "/index.html"]
    .map((end) => path.join(dist, pathname + end))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());

/**
 * Gives `open(path, contextOptions)`, the site's `origin`, and the paths that were `requested` of it. The answer for
 * the path `stalled` stops half way.
 */
function useSite() {
  const site = {};
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, site.origin);
    const file = fileAt(pathname);
    site.requested.push(pathname);
    response.writeHead(file ? 200 : 404, {
      "content-type": TYPES[path.extname(file ?? "")] ?? "application/octet-stream",
    });
    const body = file && fs.readFileSync(file);
    if (pathname === site.stalled) response.write(body.subarray(0, body.length >> 1));
    else response.end(body);
  });
  let browser, problems;
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
  });
  beforeEach(() => {
    problems = [];
    Object.assign(site, { requested: [], stalled: undefined });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    if (problems.length) throw new Error(problems.join("\n"));
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  site.open = async (url, options) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    context.on("weberror", (error) => problems.push(error.error().message));
    context.on(
      "request",
      (request) =>
        /^http/.test(request.url()) && !request.url().startsWith(site.origin) && problems.push(request.url()),
    );
    context.on("response", (response) => response.status() >= 400 && problems.push(`404 ${response.url()}`));
    const page = await context.newPage();
    await page.goto(site.origin + url);
    return page;
  };
  return site;
}

const linkTo = (source) => `/playground#code=${Buffer.from(source).toString("base64url")}`;

/** What the playground has printed, once its run has ended. */
async function printed(page) {
  await page.locator("#status", { hasText: /^(Done|Failed|Stopped|Not run)/ }).waitFor({ timeout: 60_000 });
  return page.textContent("#printed");
}

const editorOf = (page) => page.getByRole("textbox", { name: "Source" });

/** Puts a program in the editor, as a paste does, and gives what it prints. */
async function run(page, source) {
  await editorOf(page).focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(source);
  await page.click("#run");
  return printed(page);
}

/** Whether a user sees the top of an element without scrolling. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const [{ left, top }] = element.getClientRects();
    return element.contains(element.ownerDocument.elementFromPoint(left + 4, top + 6));
  });

const scrollsSideways = (page) =>
  page.locator("html").evaluate((html) => html.scrollWidth > html.clientWidth);

module.exports = { dist, editorOf, fileAt, isInView, linkTo, printed, root, run, scrollsSideways, useSite };
