const fs = require("node:fs");

const MARKER = /\/\*(\w+)\*\//g;

/** The texts that an editor has. A comment that holds one word marks a place, and is taken out of the text. */
class Texts {
  open = new Map();
  /** The file and offset of each marker. */
  markers = {};

  /** Returns the file's last text, if it was open, and the one stretch in which the new text differs. */
  set(file, marked) {
    const [old, text] = [this.open.get(file), marked.replace(MARKER, "")];
    for (const { 1: marker, index } of marked.matchAll(MARKER))
      this.markers[marker] = { file, offset: marked.slice(0, index).replace(MARKER, "").length };
    this.open.set(file, text);
    let start = 0;
    while (old && start < old.length && old.codePointAt(start) === text.codePointAt(start)) start++;
    return { old, text, start };
  }

  of(file) {
    return this.open.get(file) ?? fs.readFileSync(file, "utf8");
  }

  /** The text of a span, and that of its line. */
  describe({ file, start, end }) {
    const text = this.of(file);
    return [text.slice(start, end), text.split("\n")[text.slice(0, start).split("\n").length - 1].trim()];
  }

  /** A file's text after these changes. */
  applied(file, changes) {
    return changes
      .toSorted((a, b) => a.start - b.start)
      .reduceRight(
        (text, { start, end, newText }) => text.slice(0, start) + newText + text.slice(end),
        this.of(file),
      );
  }
}

/** The line of an offset, from 0, and the text before it on that line. */
function lineOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, before: lines.at(-1) };
}

function startOfLine(text, line) {
  return text.split("\n", line).reduce((sum, each) => sum + each.length + 1, 0);
}

module.exports = { lineOf, startOfLine, Texts };
