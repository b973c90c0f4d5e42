const assert = require("node:assert");
const { fileURLToPath, pathToFileURL } = require("node:url");
const rpc = require("vscode-jsonrpc/node");
const { lineOf, startOfLine, Texts } = require("./Texts");

const SETTINGS = { inlayHints: { variableTypes: { enabled: true }, parameterNames: { enabled: "all" } } };
const TOKEN_TYPES = ["class", "variable", "parameter", "property", "function", "method"];

const capabilitiesOf = (encoding, pulls) => ({
  general: { positionEncodings: [encoding, "utf-16"] },
  workspace: { configuration: true, diagnostics: { refreshSupport: pulls } },
  textDocument: {
    diagnostic: pulls ? {} : undefined,
    hover: { contentFormat: ["markdown"] },
    definition: { linkSupport: encoding === "utf-8" },
    signatureHelp: { contextSupport: true },
    semanticTokens: {
      requests: { full: true },
      tokenTypes: TOKEN_TYPES,
      tokenModifiers: [],
      formats: ["relative"],
    },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } } },
  },
});

/** Drives a real `symops lsp`. It has the members that `index.js` lists. */
async function startLanguageServer(
  project,
  { encoding = "utf-16", pulls = true, command = [project.bin("symops"), "lsp"], settings, locale } = {},
) {
  const child = project.start(...command, "--stdio");
  const connection = rpc.createMessageConnection(
    new rpc.StreamMessageReader(child.stdout),
    new rpc.StreamMessageWriter(child.stdin),
  );
  /** Every notification and request that the server has sent. */
  const received = [];
  connection.onNotification((method, params) => void received.push({ method, ...params }));
  connection.onRequest((method, params) => {
    received.push({ method });
    return method === "workspace/configuration"
      ? params.items.map(() => ({ ...SETTINGS, ...settings }))
      : null;
  });
  connection.listen();
  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  const { capabilities } = await connection
    .sendRequest("initialize", {
      processId: null,
      locale,
      rootUri: uriOf(""),
      capabilities: capabilitiesOf(encoding, pulls),
    })
    .catch((error) => (child.kill(), Promise.reject(error)));
  await connection.sendNotification("initialized", {});

  assert.equal(capabilities.positionEncoding, "utf-16");
  const texts = new Texts();
  let version = 0;
  const positionOf = (text, offset) => {
    const { line, before } = lineOf(text, offset);
    return { line, character: before.length };
  };
  const offsetOf = (file, { line, character }) => startOfLine(texts.of(file), line) + character;
  const spanOf = (file, { start, end }) => ({ file, start: offsetOf(file, start), end: offsetOf(file, end) });
  const placeOf = (marker) => {
    const { file, offset } = texts.markers[marker];
    return { textDocument: { uri: pathToFileURL(file).href }, position: positionOf(texts.of(file), offset) };
  };
  const at = (marker, method, params) =>
    connection.sendRequest(`textDocument/${method}`, { ...placeOf(marker), ...params });
  const about = (name, method, params, ...token) =>
    connection.sendRequest(
      `textDocument/${method}`,
      { textDocument: { uri: uriOf(name) }, ...params },
      ...token,
    );
  const whole = (name) => ({
    start: { line: 0, character: 0 },
    end: positionOf(texts.of(project.path(name)), Infinity),
  });
  const describe = ({ uri, range, targetUri = uri, targetSelectionRange = range }) =>
    texts.describe(spanOf(fileURLToPath(targetUri), targetSelectionRange));
  const applied = (file, edits) =>
    texts.applied(
      file,
      edits.map(({ range, newText }) => ({ ...spanOf(file, range), newText })),
    );
  const appliedToAll = ({ changes, documentChanges }) =>
    Object.fromEntries(
      (
        documentChanges?.map(({ textDocument, edits }) => [textDocument.uri, edits]) ??
        Object.entries(changes)
      ).map(([uri, edits]) => [fileURLToPath(uri), applied(fileURLToPath(uri), edits)]),
    );
  const diagnostics = async (name, severity) =>
    (await about(name, "diagnostic")).items.filter((each) => each.severity === severity);
  const completion = async (marker, name) => {
    const { items } = await at(marker, "completion");
    return connection.sendRequest(
      "completionItem/resolve",
      items.find(({ label }) => label === name),
    );
  };

  return {
    ...{ texts, child, connection, capabilities, received, uriOf, at, about, applied, describe, completion },
    edit(name, marked) {
      const { old, text, start } = texts.set(project.path(name), marked);
      const textDocument = { uri: uriOf(name), version: ++version };
      if (old === undefined)
        return connection.sendNotification("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "typescript", text },
        });
      const range = { start: positionOf(old, start), end: positionOf(old, old.length) };
      return connection.sendNotification("textDocument/didChange", {
        textDocument,
        contentChanges: [{ range, text: text.slice(start) }],
      });
    },
    close(name) {
      texts.open.delete(project.path(name));
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    errors: async (name) =>
      (await diagnostics(name, 1))
        .map(({ range, code, message }) => {
          const file = project.path(name);
          const { line, before } = lineOf(texts.of(file), offsetOf(file, range.start));
          return `${name}(${line + 1},${before.length + 1}): error TS${code}: ${message}\n`;
        })
        .join(""),
    warnings: async (name) =>
      (await diagnostics(name, 2)).map(({ range, message }) => [range.start.line + 1, message]),
    async hover(marker) {
      const hover = await at(marker, "hover");
      if (!hover) return undefined;
      const [, code, comment] = /^```\w+\n([^]*?)\n```\s*([^]*)/.exec(hover.contents.value);
      return [texts.describe(spanOf(texts.markers[marker].file, hover.range))[0], code, comment];
    },
    definitions: async (marker) => (await at(marker, "definition")).map(describe),
    references: async (marker) =>
      (await at(marker, "references", { context: { includeDeclaration: true } })).map(describe),
    completions: async (marker) => (await at(marker, "completion")).items.map(({ label }) => label),
    completionDetail: async (marker, name) => (await completion(marker, name)).detail,
    async signature(marker) {
      const help = await at(marker, "signatureHelp", { context: { triggerKind: 1, isRetrigger: false } });
      const item = help?.signatures[0];
      return (
        item && [
          /^\w+/.exec(item.label)[0],
          item.parameters[item.activeParameter ?? help.activeParameter].label,
        ]
      );
    },
    hints: async (name) =>
      (await about(name, "inlayHint", { range: whole(name) })).map(({ label, position }) => [
        typeof label === "string" ? label : label.map(({ value }) => value).join(""),
        offsetOf(project.path(name), position),
      ]),
    async colours(name) {
      const { data } = await about(name, "semanticTokens/full");
      const [file, found] = [project.path(name), []];
      for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
        [line, character] = [line + data[index], (data[index] ? 0 : character) + data[index + 1]];
        const span = spanOf(file, {
          start: { line, character },
          end: { line, character: character + data[index + 2] },
        });
        found.push([texts.describe(span)[0], span.start]);
      }
      return found;
    },
    rename: async (marker, newName) => appliedToAll(await at(marker, "rename", { newName })),
    async fix(from, to, code, title) {
      const [{ textDocument, position: start }, { position: end }] = [placeOf(from), placeOf(to)];
      const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument });
      const context = { diagnostics: items.filter((each) => each.code === code) };
      const actions = await connection.sendRequest("textDocument/codeAction", {
        textDocument,
        range: { start, end },
        context,
      });
      return appliedToAll(actions.find((action) => title.test(action.title)).edit)[texts.markers[from].file];
    },
    async organiseImports(name) {
      const context = { diagnostics: [], only: ["source.organizeImports"] };
      const [{ edit }] = await about(name, "codeAction", { range: whole(name), context });
      return appliedToAll(edit)[project.path(name)];
    },
    format: async (name) =>
      applied(
        project.path(name),
        await about(name, "formatting", { options: { tabSize: 4, insertSpaces: true } }),
      ),
    folds: async (name) => (await about(name, "foldingRange")).map(({ startLine }) => startLine + 1),
    failures: () =>
      received.map(({ message }) => message).filter((message) => message?.startsWith("symops: ")),
    stop() {
      connection.dispose();
      child.kill();
    },
  };
}

module.exports = { startLanguageServer };
