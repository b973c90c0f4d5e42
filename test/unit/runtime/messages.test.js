// docs/troubleshooting.md has a heading for each error of the runtime and the adapters, in that error's words.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const read = (file) => fs.readFileSync(path.join(__dirname, "../../..", file), "utf8");

/** The texts that are thrown or warned of in a file, with "…" for each value. */
function messagesIn(file) {
  const found = [];
  const visit = (node) => {
    const isError = ts.isNewExpression(node) && /Error$/.test(node.expression.getText());
    const text = isError ? node.arguments[0] : node.name?.text === "message" && node.initializer;
    if (text && ts.isStringLiteralLike(text)) found.push(text.text);
    if (text && ts.isTemplateExpression(text))
      found.push(
        [text.head, ...text.templateSpans.map((span) => span.literal)].map((part) => part.text).join("…"),
      );
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  return found.filter((message) => /\w/.test(message));
}

const messages = ["packages/runtime", "packages/adapters"].flatMap((folder) =>
  fs
    .readdirSync(path.join(__dirname, "../../..", folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => messagesIn(`${folder}/${name}`)),
);

/** A heading may quote two messages, with " / " between them. */
const quotes = [...read("docs/troubleshooting.md").matchAll(/^### (?:OperatorError: )?(.*)/gm)].flatMap(
  ([, heading]) => heading.replaceAll("\\", "").split(" / "),
);

const isQuoted = (message, quote) => quote.split("…").every((part) => message.includes(part.trim()));

test("each message has a heading", () => {
  expect(messages.length).toBeGreaterThan(20);
  expect(messages.filter((message) => !quotes.some((quote) => isQuoted(message, quote)))).toEqual([]);
});

test("each heading has a message", () => {
  expect(quotes.filter((quote) => !messages.some((message) => isQuoted(message, quote)))).toEqual([]);
});
