// examples/orbits, in a real browser.
const { hasChromium, launchChromium, NO_CHROMIUM } = require("../../support/chromium");
const { createProject, readFolder } = require("../../support/project");

const CSP = "default-src 'self'; img-src 'self' data:";

const isSkipped = !hasChromium && !process.env.CI;
if (isSkipped) process.stderr.write(`Skipping the browser tests: ${NO_CHROMIUM}\n`);

const SERVE = `
import { createServer, preview } from "vite";
const [mode, policy] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: 0, headers: policy ? { "Content-Security-Policy": policy } : {} };
const server = mode === "dev" ? await (await createServer({ server: address })).listen() : await preview({ preview: address });
console.log("ready at", server.resolvedUrls.local[0]);`;

(isSkipped ? describe.skip : describe)("the orbits page", () => {
  const files = readFolder("examples/orbits");
  let browser, project, server;

  beforeAll(async () => {
    const sources = Object.entries(files).filter(([name]) => !/^(dist|node_modules)\b/.test(name));
    project = createProject({ ...Object.fromEntries(sources), "serve.mjs": SERVE });
    project.run(project.bin("vite"), "build");
    browser = await launchChromium();
  });
  afterEach(() => server?.kill());
  afterAll(() => browser?.close());

  async function open(...args) {
    server = project.start("serve.mjs", ...args);
    const seen = { log: "", problems: [], loads: 0 };
    const url = await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          const ready = /ready at (\S+)\n/.exec((seen.log += text));
          if (ready) resolve(ready[1]);
        });
      }
      server.on("exit", () => reject(new Error(seen.log)));
    });
    const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
    page.on("pageerror", (error) => seen.problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && seen.problems.push(message.text()));
    page.on("domcontentloaded", () => seen.loads++);
    return { page, seen, response: await page.goto(url) };
  }

  /** The canvas's bright pixels, by their index. */
  const litPixels = (page) =>
    page.locator("canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const lit = [];
      for (let index = 3; index < data.length; index += 4) if (data[index] > 200) lit.push(index);
      return lit;
    });

  test.each([
    ["from the dev server", ["dev"]],
    ["built", ["preview"]],
    ["built, under a policy without unsafe-eval", ["preview", CSP]],
  ])("%s", async (_, args) => {
    const { page, seen, response } = await open(...args);
    expect(response.headers()["content-security-policy"]).toBe(args[1]);
    const steps = async () => Number((await page.textContent("#steps")).replaceAll(",", ""));
    const runUntil = async (count) => {
      while (!seen.problems.length && (await steps()) < count) await page.waitForTimeout(50);
      expect(seen.problems).toEqual([]);
    };

    await runUntil(1);
    const before = await litPixels(page);
    expect(before.length).toBeGreaterThan(500);
    await runUntil((await steps()) + 50);
    await page.getByRole("button", { name: "Pause" }).click();
    const paused = await steps();
    expect(await litPixels(page)).not.toEqual(before);
    // Wrong arithmetic would not conserve energy, and NaN fails this too.
    expect(Number(await page.textContent("#drift"))).toBeLessThan(1e-4);
    expect(await page.textContent("#source")).toBe(files["src/physics.js"]);
    expect(await steps()).toBe(paused);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    expect(seen).toEqual({ loads: 1, problems: [], log: expect.not.stringMatching(/reload|error|warn/i) });
    await page.close();
  });
});
