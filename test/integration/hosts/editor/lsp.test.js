// What only the language server has to do.
const { execFileSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { setTimeout } = require("node:timers/promises");
const { CancellationTokenSource } = require("vscode-jsonrpc/node");
const { startEditor } = require("../../../support/editors");
const { startLanguageServer } = require("../../../support/editors/lsp");
const { modulesOf } = require("../../../support/stacks");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const header = 'import { Vec } from "./vec";\nconst a = new Vec(1), b = new Vec(2);\n';

let editor;
const start = async (files, options) => (editor = await startEditor("symops lsp", files, options));
const open = (text) => editor.edit("src/main.ts", header + text);
const typeAt = async (marker) => (await editor.hover(marker))[1];
afterEach(() => editor?.stop());

/** Asks again until the answer is as expected, since news of the disk takes a moment. */
async function eventually(ask, expected) {
  for (let tries = 0; tries < 200 && JSON.stringify(await ask()) !== JSON.stringify(expected); tries++)
    await setTimeout(50);
  expect(await ask()).toEqual(expected);
}

/** The processes below one, with their command lines. */
function descendants(pid) {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).trim().split("\n");
  const all = rows
    .map((row) => /(\d+)\s+(\d+)\s+(.*)/.exec(row))
    .map(([, id, parent, line]) => ({ id: +id, parent: +parent, line }));
  const below = (parent) =>
    all.filter((each) => each.parent === parent).flatMap((each) => [each, ...below(each.id)]);
  return below(pid);
}

test("files that change, come and go on the disk, and a tsconfig that changes", async () => {
  const amount = (value) => `import { Vec } from "./vec";\nexport const amount = ${value};`;
  const { project } = await start({ "src/amount.ts": amount("2 * new Vec(1)") });
  await editor.edit(
    "src/main.ts",
    'import { amount } from "./amount";\nexport const /*sum*/sum = amount + amount;',
  );
  expect(await typeAt("sum")).toBe("const sum: Vec");
  project.write({ "src/amount.ts": amount("2 * new Vec(1).x") });
  await eventually(() => typeAt("sum"), "const sum: number");
  fs.rmSync(project.path("src/amount.ts"));
  await eventually(async () => (await editor.errors("src/main.ts")).includes("TS2307"), true);
  project.write({ "src/amount.ts": amount("new Vec(1) + new Vec(1)") });
  await eventually(() => typeAt("sum"), "const sum: Vec");
  expect(editor.received).toContainEqual({ method: "workspace/diagnostic/refresh" });

  await editor.edit("src/amount.ts", amount("3 * 4"));
  expect(await typeAt("sum")).toBe("const sum: number");
  await editor.close("src/amount.ts");
  expect(await typeAt("sum")).toBe("const sum: Vec");

  project.write({ "tsconfig.json": tsconfig({}, { scope: "directive" }) });
  await eventually(() => typeAt("sum"), "const sum: any");
  expect(editor.failures()).toEqual([]);
  project.write({ "tsconfig.json": tsconfig({}, { scopes: "all" }) });
  await eventually(async () => (await editor.errors("src/main.ts"), editor.failures().length > 0), true);
  expect(editor.failures().at(-1)).toMatch(/unknown option "scopes".*tsconfig.json.*stock types/);
  project.write({ "tsconfig.json": tsconfig() });
  await eventually(() => typeAt("sum"), "const sum: Vec");
});

test("several projects: a rename reaches the operators of one that is not open", async () => {
  const use = 'import { Vec } from "../../lib/src/vec";\nexport const n = (2 * new Vec(1) + new Vec(2)).x;';
  const { project } = await start({
    "tsconfig.json": { files: [], references: [{ path: "lib" }, { path: "app" }] },
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/vec.ts": VEC,
    "app/tsconfig.json": { ...tsconfig({ composite: true }), references: [{ path: "../lib" }] },
    "app/src/use.ts": use,
    "plain/tsconfig.json": tsconfig(),
    "plain/src/main.ts": "",
  });
  await editor.edit("plain/src/main.ts", "export const /*plain*/n = 1 + 2, wrong: string = n;");
  expect(await typeAt("plain")).toBe("const n: number");
  expect(await editor.errors("plain/src/main.ts")).toContain("TS2322");
  const servers = () =>
    descendants(editor.child.pid).filter(
      ({ parent, line }) => parent === editor.child.pid && line.includes("--lsp"),
    );
  expect(servers()).toHaveLength(1);

  await editor.edit("lib/src/vec.ts", VEC.replace("readonly x", "readonly /*x*/x"));
  expect((await editor.rename("x", "length"))[project.path("app/src/use.ts")]).toBe(
    use.replace(".x", ".length"),
  );
  expect(editor.failures()).toEqual([]);
});

test("an import that a completion adds goes to the top of the user's text", async () => {
  const { project } = await start({
    "src/one.ts": 'import { Vec } from "./vec";\ndeclare global { const one: Vec }',
  });
  for (const first of ["", "#!/usr/bin/env node\n"]) {
    await editor.edit("src/main.ts", `${first}export const sum = one + one + new Ve/*name*/`);
    const { additionalTextEdits } = await editor.completion("name", "Vec");
    expect(editor.applied(project.path("src/main.ts"), additionalTextEdits).replace(/\n+/g, "\n")).toBe(
      `${first}import { Vec } from "./vec";\nexport const sum = one + one + new Ve`,
    );
  }
});

test("call hierarchy, highlights, and line ends of two characters", async () => {
  await start();
  await open(
    "function /*f*/f(v: Vec) { return v; }\r\nexport function g() {\r\n  let /*c*/c = a;\r\n  c += 2 * f(a + b);\r\n}",
  );
  const [item] = await editor.at("f", "prepareCallHierarchy");
  const [{ from, fromRanges }] = await editor.connection.sendRequest("callHierarchy/incomingCalls", { item });
  expect(fromRanges.map((range) => editor.describe({ uri: from.uri, range }))).toEqual([
    ["f", "c += 2 * f(a + b);"],
  ]);
  const outgoing = await editor.connection.sendRequest("callHierarchy/outgoingCalls", { item: from });
  expect(outgoing.map(({ to }) => to.name)).toEqual(["f"]);
  expect((await editor.at("c", "documentHighlight")).map(({ range }) => range.start)).toEqual([
    { line: 4, character: 6 },
    { line: 5, character: 2 },
  ]);
});

test("other requests pass through, and a request can be cancelled", async () => {
  await start();
  await open("export const sum = 2 * a + b;");
  expect((await editor.about("src/main.ts", "documentSymbol")).map(({ name }) => name)).toContain("sum");
  await expect(editor.connection.sendRequest("no/suchRequest", {})).rejects.toMatchObject({
    code: expect.any(Number),
  });

  // The server waits until all three messages are on their way, or it might answer before it is told to cancel.
  editor.child.kill("SIGSTOP");
  const source = new CancellationTokenSource();
  const [first, second] = [
    editor.errors("src/main.ts"),
    editor.about("src/main.ts", "diagnostic", {}, source.token),
  ];
  source.cancel();
  await setTimeout(100);
  editor.child.kill("SIGCONT");
  await expect(second).rejects.toMatchObject({ code: -32800 });
  expect(await first).toBe("");
});

test("an editor that does not ask for diagnostics is sent them", async () => {
  await start({}, { pulls: false });
  const last = () =>
    editor.received
      .findLast(
        ({ method, uri }) =>
          method === "textDocument/publishDiagnostics" && uri === editor.uriOf("src/main.ts"),
      )
      ?.diagnostics.map(({ code }) => code);
  await open("export const sum = a + b, wrong = a - b;");
  await eventually(last, [2365]);
  await open("export const sum = a + b;");
  await eventually(last, []);
});

test("when the compiler's processes die, it says so and goes on with the unsaved text", async () => {
  await start();
  await open("export const /*sum*/sum = 2*a + b;");
  expect(await typeAt("sum")).toBe("const sum: Vec");
  for (const { id, line } of descendants(editor.child.pid))
    if (!line.startsWith(process.execPath)) process.kill(id, "SIGKILL");
  expect(await typeAt("sum")).toBe("const sum: Vec");
  expect(await editor.errors("src/main.ts")).toBe("");
  expect(await editor.format("src/main.ts")).toContain("2 * a + b");
  expect(editor.received).toContainEqual(
    expect.objectContaining({
      method: "window/showMessage",
      message: expect.stringMatching(/stopped .* started again/),
    }),
  );
});

test("it leaves no process behind", async () => {
  await start();
  await open("export const /*sum*/sum = a + b;");
  await typeAt("sum");
  const started = descendants(editor.child.pid).map(({ id }) => id);
  expect(await editor.connection.sendRequest("shutdown")).toBeNull();
  editor.connection.sendNotification("exit");
  expect(await once(editor.child, "exit")).toEqual([0, null]);
  const running = () =>
    execFileSync("ps", ["-A", "-o", "pid=,stat="], { encoding: "utf8" })
      .match(/\d+(?= +[^Z ])/g)
      .map(Number);
  await eventually(() => running().filter((id) => started.includes(id)), []);
});

test("it prefers TypeScript 7 under its other name, beside an older one", async () => {
  const project = typescriptProject({
    "src/vec.ts": VEC,
    "src/main.ts": "",
    "node_modules/@typescript/.keep": "",
  });
  fs.symlinkSync(
    fs.realpathSync(`${modulesOf("typescript7")}/typescript`),
    project.path("node_modules/@typescript/native"),
  );
  editor = await startLanguageServer(project);
  await open("export const /*sum*/sum = a + b;");
  expect(await typeAt("sum")).toBe("const sum: Vec");
});

test("it refuses an older TypeScript and a wrong command line", async () => {
  const project = typescriptProject({});
  await expect(startLanguageServer(project)).rejects.toThrow(
    /serves TypeScript 7, and this workspace has 5\.9.*tsserver plugin/,
  );
  expect(project.node(project.bin("symops"), "lsp")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("symops lsp --stdio"),
  });
});

describe("the settings on diagnostics", () => {
  const files = { "tsconfig.json": tsconfig({ noUnusedLocals: true }) };
  const shown = async () => {
    await open('const unused = a + b;\nexport const n: number = a + b;\n"use operators";');
    const { items } = await editor.about("src/main.ts", "diagnostic");
    return items.map(({ severity, message }) => `${severity} ${message}`);
  };

  test("an unused name is a warning, and the settings can change", async () => {
    await start(files);
    expect((await shown()).map((each) => each.slice(0, 10))).toEqual([
      "2 'unused'",
      "1 Type 'Ve",
      '2 "use ope',
    ]);
    const change = (section) =>
      editor.connection.sendNotification("workspace/didChangeConfiguration", {
        settings: { "js/ts": section },
      });
    await change({ reportStyleChecksAsWarnings: false });
    expect((await shown())[0]).toMatch(/^1 'unused'/);
    await change({ validate: { enabled: false } });
    await eventually(shown, []);
  });

  test("validate.enabled", async () => {
    await start(files, { settings: { validate: { enabled: false } } });
    await eventually(shown, []);
  });

  test.each([{ locale: "de" }, { settings: { locale: "de" } }])("%j", async (options) => {
    await start(files, options);
    await eventually(
      async () => (await shown())[1],
      '1 Der Typ "Vec" kann dem Typ "number" nicht zugewiesen werden.',
    );
  });

  test("a project that overloads nothing gets the warning on directives", async () => {
    await start({ "src/vec.ts": "export class Vec { constructor(readonly x: number) {} }" });
    expect((await shown()).map((each) => each.slice(0, 10))).toEqual(
      expect.arrayContaining(["1 Operator", '2 "use ope']),
    );
  });
});
