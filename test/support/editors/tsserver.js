const { createInterface } = require("node:readline");
const { lineOf, startOfLine, Texts } = require("./Texts");

const joined = (parts) => parts.map(({ text }) => text).join("");

function connect(child) {
  const waiting = new Map();
  createInterface({ input: child.stdout }).on("line", (line) => {
    const message = line.startsWith("{") ? JSON.parse(line) : {};
    if (message.type === "response") waiting.get(message.request_seq)?.(message);
  });
  let seq = 0;
  return (command, args) =>
    new Promise((resolve, reject) => {
      waiting.set(++seq, ({ success, body, message }) =>
        success || message === "No content available." ? resolve(body) : reject(new Error(message)),
      );
      child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });
}

/** Drives a real tsserver. It has the members that `index.js` lists. */
async function startTsserver(project, { flags = ["--pluginProbeLocations", `${project.modules}/..`] } = {}) {
  const child = project.start(
    project.resolve("typescript/lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
    ...["--logVerbosity", "terse", "--logFile", project.path("tsserver.log"), ...flags],
  );
  const request = connect(child);
  const preferences = {
    includeInlayVariableTypeHints: true,
    includeInlayParameterNameHints: "all",
    includeCompletionsForModuleExports: true,
  };
  await request("configure", { preferences, formatOptions: { newLineCharacter: "\n" } });

  const texts = new Texts();
  const locationOf = (text, offset) => {
    const { line, before } = lineOf(text, offset);
    return { line: line + 1, offset: before.length + 1 };
  };
  const placeOf = (marker) => {
    const { file, offset } = texts.markers[marker];
    return { file, ...locationOf(texts.of(file), offset) };
  };
  const offsetOf = (file, { line, offset }) => startOfLine(texts.of(file), line - 1) + offset - 1;
  const spanOf = (file, { start, end }) => ({ file, start: offsetOf(file, start), end: offsetOf(file, end) });
  const at = (marker, command, args) => request(command, { ...placeOf(marker), ...args });
  const range = (from, to) => {
    const [start, end] = [placeOf(from), placeOf(to)];
    return {
      file: start.file,
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    };
  };
  const applied = (file, changes) =>
    texts.applied(
      file,
      changes
        .find(({ fileName }) => fileName === file)
        .textChanges.map((each) => ({ ...each, ...spanOf(file, each) })),
    );
  const diagnostics = (name) => request("semanticDiagnosticsSync", { file: project.path(name) });

  return {
    texts,
    request,
    range,
    applied,
    edit(name, marked) {
      const file = project.path(name);
      const { old, text, start } = texts.set(file, marked);
      if (old === undefined) return request("updateOpen", { openFiles: [{ file, fileContent: text }] });
      const textChanges = [
        { start: locationOf(old, start), end: locationOf(old, old.length), newText: text.slice(start) },
      ];
      return request("updateOpen", { changedFiles: [{ fileName: file, textChanges }] });
    },
    errors: async (name) =>
      (await diagnostics(name))
        .filter(({ category }) => category === "error")
        .map(({ start, code, text }) => `${name}(${start.line},${start.offset}): error TS${code}: ${text}\n`)
        .join(""),
    warnings: async (name) =>
      (await diagnostics(name))
        .filter(({ category }) => category === "warning")
        .map(({ start, text }) => [start.line, text]),
    async hover(marker) {
      const info = await at(marker, "quickinfo");
      return (
        info && [
          texts.describe(spanOf(placeOf(marker).file, info))[0],
          info.displayString,
          info.documentation,
        ]
      );
    },
    definitions: async (marker) =>
      (await at(marker, "definitionAndBoundSpan")).definitions.map((each) =>
        texts.describe(spanOf(each.file, each)),
      ),
    references: async (marker) =>
      (await at(marker, "references")).refs.map((each) => texts.describe(spanOf(each.file, each))),
    completions: async (marker) => (await at(marker, "completionInfo")).entries.map(({ name }) => name),
    completionDetail: async (marker, name) =>
      joined((await at(marker, "completionEntryDetails", { entryNames: [name] }))[0].displayParts),
    async signature(marker) {
      const help = await at(marker, "signatureHelp");
      const item = help?.items[0];
      return (
        item && [item.prefixDisplayParts[0].text, joined(item.parameters[help.argumentIndex].displayParts)]
      );
    },
    async hints(name) {
      const file = project.path(name);
      const hints = await request("provideInlayHints", { file, start: 0, length: texts.of(file).length });
      return hints.map(({ text, position }) => [text, offsetOf(file, position)]);
    },
    async colours(name) {
      const [file, text] = [project.path(name), texts.of(project.path(name))];
      const { spans } = await request("encodedSemanticClassifications-full", {
        file,
        start: 0,
        length: text.length,
        format: "2020",
      });
      return spans.flatMap((start, index) =>
        index % 3 ? [] : [[text.substr(start, spans[index + 1]), start]],
      );
    },
    async rename(marker, newText) {
      const { locs } = await at(marker, "rename");
      return Object.fromEntries(
        locs.map(({ file, locs }) => [
          file,
          texts.applied(
            file,
            locs.map((each) => ({ ...spanOf(file, each), newText })),
          ),
        ]),
      );
    },
    async fix(from, to, code, title) {
      const fixes = await request("getCodeFixes", { ...range(from, to), errorCodes: [code] });
      return applied(placeOf(from).file, fixes.find(({ description }) => title.test(description)).changes);
    },
    async organiseImports(name) {
      const file = project.path(name);
      return applied(file, await request("organizeImports", { scope: { type: "file", args: { file } } }));
    },
    async format(name) {
      const file = project.path(name);
      const { line, offset } = locationOf(texts.of(file), Infinity);
      const textChanges = await request("format", {
        file,
        line: 1,
        offset: 1,
        endLine: line,
        endOffset: offset,
      });
      return applied(file, [{ fileName: file, textChanges }]);
    },
    folds: async (name) =>
      (await request("getOutliningSpans", { file: project.path(name) })).map(
        ({ textSpan }) => textSpan.start.line,
      ),
    failures: () => project.read("tsserver.log").match(/symops: .*(\n\s+at .*){0,4}/g) ?? [],
    stop: () => child.kill(),
  };
}

module.exports = { startTsserver };
