const { createInterface } = require("node:readline");

const MARKER = /\/\*(\w+)\*\//g;

/** Drives a real tsserver. A comment that holds one word marks a position, and is taken out of the text. */
function startServer(project, ...flags) {
  const log = project.path("tsserver.log");
  const server = project.resolve("typescript/lib/tsserver.js");
  const child = project.start(
    server,
    "--disableAutomaticTypingAcquisition",
    "--pluginProbeLocations",
    `${project.modules}/..`,
    "--logVerbosity",
    "terse",
    "--logFile",
    log,
    ...flags,
  );
  const waiting = new Map();
  createInterface({ input: child.stdout }).on("line", (line) => {
    const message = line.startsWith("{") ? JSON.parse(line) : {};
    if (message.type === "response") waiting.get(message.request_seq)?.(message);
  });

  let seq = 0;
  const request = (command, args) =>
    new Promise((resolve, reject) => {
      waiting.set(++seq, ({ success, body, message }) =>
        success || message === "No content available." ? resolve(body) : reject(new Error(message)),
      );
      child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });

  const texts = new Map();
  const markers = {};
  const locationOf = (text, index) => {
    const lines = text.slice(0, index).split("\n");
    return { line: lines.length, offset: lines.at(-1).length + 1 };
  };
  const textOf = (file) => texts.get(file) ?? require("node:fs").readFileSync(file, "utf8");
  const indexOf = (file, { line, offset }) =>
    textOf(file)
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, each) => sum + each.length + 1, offset - 1);

  return {
    request,
    markers,
    /** Opens a file with this text, or changes it to this text. Nothing is saved. */
    async edit(name, marked) {
      const file = project.path(name);
      const text = marked.replace(MARKER, "");
      for (const { 1: marker, index } of marked.matchAll(MARKER)) {
        markers[marker] = { file, ...locationOf(text, marked.slice(0, index).replace(MARKER, "").length) };
      }
      const old = texts.get(file);
      texts.set(file, text);
      if (old === undefined) return request("updateOpen", { openFiles: [{ file, fileContent: text }] });
      let same = 0;
      while (same < old.length && old[same] === text[same]) same++;
      const textChanges = [
        { start: locationOf(old, same), end: locationOf(old, old.length), newText: text.slice(same) },
      ];
      return request("updateOpen", { changedFiles: [{ fileName: file, textChanges }] });
    },
    at: (marker, command, args) => request(command, { ...markers[marker], ...args }),
    /** The arguments for the range between two markers. */
    range: (from, to) => ({
      file: markers[from].file,
      startLine: markers[from].line,
      startOffset: markers[from].offset,
      endLine: markers[to].line,
      endOffset: markers[to].offset,
    }),
    textAt: (file, { start, end }) => textOf(file).slice(indexOf(file, start), indexOf(file, end)),
    /** A file's text after these changes. */
    applied: (file, changes) =>
      [...changes]
        .sort((a, b) => indexOf(file, a.start) - indexOf(file, b.start))
        .reduceRight(
          (text, { start, end, newText }) =>
            text.slice(0, indexOf(file, start)) + newText + text.slice(indexOf(file, end)),
          textOf(file),
        ),
    /** The errors of a file, as tsc prints them. */
    async errors(name) {
      const found = await request("semanticDiagnosticsSync", { file: project.path(name) });
      return found
        .map(({ start, code, text }) => `${name}(${start.line},${start.offset}): error TS${code}: ${text}\n`)
        .join("");
    },
    /** What the plugin has logged. */
    failures: () => project.read("tsserver.log").match(/symops: .*(\n\s+at .*){0,4}/g) ?? [],
    stop: () => child.kill(),
  };
}

module.exports = { startServer };
