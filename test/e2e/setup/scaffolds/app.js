// An app from an official scaffold, set up as a new user would.
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");
const { launchChromium } = require("../../../support/chromium");
const { modulesOf, runInstall, tarball } = require("../../../support/stacks");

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

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `scaffold` is the command that makes the folder `app`. */
function createApp(scaffold, manager = "npm") {
  const bin = path.join(modulesOf("scaffolds"), ".bin");
  const parent = fs.mkdtempSync(path.join(process.env.SYMOPS_TEST_WORK, "scaffold-"));
  const dir = path.join(parent, "app");
  const env = {
    ...process.env,
    PATH: bin + path.delimiter + process.env.PATH,
    NODE_ENV: undefined,
    JEST_WORKER_ID: undefined,
    FORCE_COLOR: undefined,
    NEXT_TELEMETRY_DISABLED: "1",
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
      fs.writeFileSync(path.join(dir, file), text);
    }
  };

  /** Runs a script that serves the app, and gives `visit` a page and the server's address. */
  async function serving(script, flags, visit) {
    const port = await freePort();
    const args = ["run", script, ...(manager === "npm" ? ["--"] : []), ...flags, "--port", String(port)];
    const server = spawn(manager, args, { cwd: dir, env, detached: true });
    const closed = once(server, "close");
    let output = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
    const browser = await launchChromium();
    try {
      while (!output.includes("127.0.0.1") || !/Local:/.test(stripVTControlCharacters(output))) {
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
  runInstall(manager, ["add", tarball], { cwd: dir, env });
  const symops = `${manager === "npm" ? "npx" : manager} symops`;
  run(`${symops} init --yes`);
  return { attempt, read, run, serving, symops, write };
}

/** What the page's `#total` shows. */
async function totalAt(page, url) {
  await page.goto(url);
  return page.textContent("#total");
}

module.exports = { createApp, MONEY, totalAt };
