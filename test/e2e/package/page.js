// Serves one of the examples that are web pages, and opens it in a real browser.
const { hasChromium, launchChromium, NO_CHROMIUM } = require("../../support/chromium");
const { createProject, readFolder } = require("../../support/project");

const isSkipped = !hasChromium && !process.env.CI;
if (isSkipped) process.stderr.write(`Skipping the browser tests: ${NO_CHROMIUM}\n`);

const SERVE = `
import { createServer, preview } from "vite";
const [mode, policy] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: 0, headers: policy ? { "Content-Security-Policy": policy } : {} };
const server = mode === "dev" ? await (await createServer({ server: address })).listen() : await preview({ preview: address });
console.log("ready at", server.resolvedUrls.local[0]);`;

/** `defineTests` gets the example's files, and `open("dev" | "preview", policy?)`. */
function describePage(example, defineTests) {
  const files = readFolder(`examples/${example}`);
  let browser, project, server;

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

  (isSkipped ? describe.skip : describe)(`the ${example} page`, () => {
    beforeAll(async () => {
      const sources = Object.entries(files).filter(([name]) => !/^(dist|node_modules)\b/.test(name));
      project = createProject({ ...Object.fromEntries(sources), "serve.mjs": SERVE });
      project.run(project.bin("vite"), "build");
      browser = await launchChromium();
    });
    afterEach(() => server?.kill());
    afterAll(() => browser?.close());
    defineTests({ files, open });
  });
}

module.exports = { describePage };
