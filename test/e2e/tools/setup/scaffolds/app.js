// An app from an official scaffold, set up as a new user would.
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");
const { launchChromium } = require("../../../../support/chromium");
const { modulesOf, runInstall, tarball } = require("../../../../support/stacks");

const MONEY = `import { NotImplemented } from "symops";

export class Money {
  readonly cents: number;
  constructor(cents: number) {
    this.cents = cents;
  }
  [Symbol.add](other: Money): Money {
    return other instanceof Money ? new Money(this.cents + other.cents) : NotImplemented;
  }
  [Symbol.multiply](k: number): Money {
    return typeof k === "number" ? new Money(this.cents * k) : NotImplemented;
  }
}

export const price = new Money(250) + new Money(99);
`;

/** The scaffolds write version ranges, so installs take no release after this date. Move it when test/stacks/scaffolds is updated. */
const RELEASED_BEFORE = new Date("2026-12-20T00:00:00Z");

function isListening(port) {
  const socket = net.connect(port, "127.0.0.1");
  return once(socket, "connect").then(
    () => !!socket.destroy(),
    () => false,
  );
}

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * `scaffold` is the command that makes the folder `app`. `files` are written and `packages` installed before `init`
 * runs, whose output is `setUp`.
 */
function createApp(scaffold, { manager = "npm", needsNode24 = false, files = {}, packages = [] } = {}) {
  const bins = [
    path.join(modulesOf("scaffolds"), ".bin"),
    ...(needsNode24 ? [path.join(modulesOf("next"), "node/bin")] : []),
  ];
  const parent = fs.mkdtempSync(path.join(process.env.SYMOPS_TEST_WORK, "scaffold-"));
  const dir = path.join(parent, "app");
  const env = {
    ...process.env,
    PATH: [...bins, process.env.PATH].join(path.delimiter),
    // Metro keeps its cache there, and would serve what an earlier build of symops compiled.
    TMPDIR: parent,
    NODE_ENV: undefined,
    JEST_WORKER_ID: undefined,
    FORCE_COLOR: undefined,
    NEXT_TELEMETRY_DISABLED: "1",
    DO_NOT_TRACK: "1",
    ASTRO_TELEMETRY_DISABLED: "1",
    EXPO_NO_TELEMETRY: "1",
    EXPO_OFFLINE: "1",
    NUXT_TELEMETRY_DISABLED: "1",
    WRANGLER_SEND_METRICS: "false",
    CLOUDFLARE_CF_FETCH_ENABLED: "false",
    ELECTRON_SKIP_BINARY_DOWNLOAD: "1",
    npm_config_before: RELEASED_BEFORE.toISOString(),
    // pnpm takes an age, in minutes.
    pnpm_config_minimum_release_age: String(Math.ceil((Date.now() - RELEASED_BEFORE) / 60_000)),
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
  const attempt = (command, cwd = dir) => {
    const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
    return { status, output: stripVTControlCharacters(stdout + stderr) };
  };
  const run = (command, cwd) => {
    const { status, output } = attempt(command, cwd);
    if (status !== 0) throw new Error(`${command} exited with ${status}\n${output}`);
    return output;
  };
  const read = (file) => fs.readFileSync(path.join(dir, file), "utf8");
  const write = (files) => {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      fs.writeFileSync(path.join(dir, file), typeof text === "string" ? text : JSON.stringify(text, null, 2));
    }
  };

  /** Runs a script that serves the app, and gives `visit` a page and the server's address. Without `flags`, it is told its port in PORT. */
  async function serving(script, flags, visit) {
    const port = await freePort();
    const rest = flags ? [...(manager === "npm" ? ["--"] : []), ...flags, "--port", String(port)] : [];
    const server = spawn(manager, ["run", script, ...rest], {
      cwd: dir,
      env: { ...env, PORT: String(port), HOST: "127.0.0.1" },
      detached: true,
    });
    const closed = once(server, "close");
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
    const browser = await launchChromium();
    try {
      // A tool may first listen for a moment, to see whether the port is free.
      for (let answers = 0; answers < 5; answers = (await isListening(port)) ? answers + 1 : 0) {
        if (server.exitCode !== null) throw new Error("The server stopped.");
        await setTimeout(100);
      }
      const page = await browser.newPage();
      page.setDefaultTimeout(90_000);
      return await visit(page, `http://127.0.0.1:${port}`);
    } catch (error) {
      throw new Error(`${error.message}\n${output}`, { cause: error });
    } finally {
      await browser.close();
      if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
      await closed;
    }
  }

  run(scaffold, parent);
  write(files);
  runInstall(manager, ["add", tarball, ...packages], { cwd: dir, env });
  const symops = `${manager === "npm" ? "npx" : manager} symops`;
  return { attempt, dir, read, run, serving, setUp: run(`${symops} init --yes`), symops, write };
}

/** What the page's `#total` shows. */
async function totalAt(page, url) {
  await page.goto(url);
  return page.textContent("#total");
}

/** The same, for the pages in a folder. */
async function totalIn(folder) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.route("**", (route) => {
      const file = new URL(route.request().url()).pathname.replace(/\/$/, "/index.html");
      return route.fulfill({ path: path.join(folder, file) });
    });
    return await totalAt(page, "http://localhost/");
  } finally {
    await browser.close();
  }
}

/** The server's sum, then the browser's. */
async function sumsAt(page, url) {
  await page.goto(url);
  return [await page.textContent("#total"), await page.textContent("#client")];
}

/** What a server answers, once it has done starting. */
async function textAt(page, url, triesLeft = 60) {
  const response = await page.request.get(url, { timeout: 90_000 });
  return response.ok() || !triesLeft
    ? response.text()
    : setTimeout(500).then(() => textAt(page, url, triesLeft - 1));
}

/** A unit test of `price`, for Vitest or Jest. */
const specOf = (path, head = 'import { expect, test } from "vitest";\n') =>
  `${head}import { price } from "${path}";\ntest("sums", () => expect((price * 2 + price).cents).toBe(1047));\n`;

/** The tests that every stack gets: of `init`, of the scripts that must pass, and of the one that checks types. */
function testSetUp(getApp, { scripts, check, wrong }) {
  test("init has the doctor find nothing, and then has no more to do", () => {
    const app = getApp();
    expect(app.setUp).toMatch(/All \d+ checks passed/);
    expect(app.run(`${app.symops} init --yes`)).toContain("No file needs a change.");
  });

  test.each(scripts)("its %s script passes", (script) => {
    expect(getApp().attempt(`npm run ${script}`)).toMatchObject({ status: 0 });
  });

  test(`a wrong pairing fails its ${check} script`, () => {
    const app = getApp();
    const [file, from, to] = wrong;
    const right = app.read(file);
    app.write({ [file]: right.replace(from, to) });
    const { status, output } = app.attempt(`npm run ${check}`);
    app.write({ [file]: right });
    expect(output).toContain("Operator '+' cannot be applied to types 'Money' and 'number'");
    expect(status).not.toBe(0);
  });
}

module.exports = { createApp, MONEY, specOf, sumsAt, testSetUp, textAt, totalAt, totalIn };
