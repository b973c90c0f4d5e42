// The packed extension in real VS Code, as code-server, with its window in Chromium.
const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { launchChromium } = require("../../../../support/chromium");
const { install, root } = require("../../../../support/stacks");
const { typescriptProject, VEC } = require("../../../../support/tsc");

const MAIN =
  'import { Vec } from "./vec";\nconst a = new Vec(1);\nexport const sum = 2 * a + a, n = (sum + a).x;\n';
const vsix = path.join(process.env.SYMOPS_TEST_WORK, "symops.vsix");
let modules, node;

beforeAll(() => {
  [modules, node] = [install("vscode"), path.join(install("next"), "node/bin/node")];
  const npm = (folder, ...args) => execFileSync("npm", args, { cwd: folder, stdio: "pipe" });
  // code-server's own install script would also compile native modules, which these tests do not need.
  for (const folder of ["lib/vscode", "lib/vscode/extensions"].map((each) =>
    path.join(modules, "code-server", each),
  ))
    if (!fs.existsSync(path.join(folder, "node_modules")))
      npm(folder, "install", "--omit=dev", "--ignore-scripts");
  if (!fs.existsSync(path.join(root, "vscode/node_modules")))
    npm(path.join(root, "vscode"), "ci", "--ignore-scripts");
  npm(path.join(root, "vscode"), "run", "package", "--", vsix);
}, 600_000);

async function seenIn(project, helpers, settings) {
  const data = fs.mkdtempSync(`${project.dir}-vscode-`);
  const write = (file, content) =>
    project.write({ [path.relative(project.dir, path.join(data, file))]: content });
  write("User/settings.json", {
    "telemetry.telemetryLevel": "off",
    "extensions.autoCheckUpdates": false,
    ...settings,
  });
  for (const [id, script] of Object.entries(helpers)) {
    const [publisher, name] = id.split(".");
    write(`extensions/${id}/package.json`, {
      publisher,
      name,
      version: "1.0.0",
      engines: { vscode: "^1.101.0" },
      main: "main.js",
      activationEvents: ["*"],
    });
    write(`extensions/${id}/main.js`, fs.readFileSync(path.join(__dirname, script)));
    fs.symlinkSync(modules, path.join(data, "extensions", id, "node_modules"));
  }
  const command = [
    path.join(modules, "code-server/out/node/entry.js"),
    "--user-data-dir",
    data,
    "--config",
    path.join(data, "config.yaml"),
  ];
  const env = { ...process.env, HOME: data, EXTENSIONS_GALLERY: "{}" };
  execFileSync(node, [...command, "--install-extension", vsix], { env, stdio: "pipe" });

  const flags = [
    "--auth",
    "none",
    "--bind-addr",
    "127.0.0.1:0",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-workspace-trust",
  ];
  const server = spawn(node, [...command, ...flags], { env, detached: true });
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
  const until = async (isDone) => {
    for (let tries = 0; !isDone(); tries++) {
      if (tries > 900) throw new Error(output);
      await setTimeout(100);
    }
  };
  const browser = await launchChromium();
  try {
    const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
    await until(address);
    const page = await browser.newPage();
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${address()}/?folder=${project.dir}`);
    await until(() => project.exists("seen.txt"));
    return JSON.parse(project.read("seen.txt"));
  } finally {
    await browser.close();
    process.kill(-server.pid);
  }
}

test.each([
  ["VS Code's own TypeScript", "tspc 5.9", {}, {}],
  [
    "TypeScript 7",
    "symops tsc 7",
    { "typescriptteam.vscode-typescript": "stand-in.js" },
    { "js/ts.experimental.useTsgo": true },
  ],
])("on %s", async (_name, compiler, helpers, settings) => {
  const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": MAIN }, { compiler });
  expect(await seenIn(project, { ...helpers, "test.user": "user.js" }, settings)).toEqual({
    errors: ["sum - a"],
    hovers: ["const sum: Vec", "(method) Vec[Symbol.add](other: Vec): Vec"],
    members: expect.arrayContaining(["x"]),
    colours: expect.arrayContaining(["variable", "class", "property"]),
  });
});
