// docs/exports.md, from the comments on what each entry point of package.json exports.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** Only compiled code imports these. */
const UNLISTED = /\.json$|\/(when-ready|internal)$/;

const oneLine = (text) => text.replace(/\s+/g, " ").trim();
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
const table = (heading, rows) =>
  [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

/** The source file of each entry point, by the name under which it is imported. */
function entryPoints(root) {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const builtFile = (target) =>
    typeof target === "string" ? target : builtFile(target.require ?? target.default);
  return Object.entries(exports)
    .filter(([path]) => !UNLISTED.test(path))
    .map(([path, target]) => [
      `symops${path.slice(1)}`,
      join(root, builtFile(target).replace("dist", "packages").replace(/js$/, "ts")),
    ]);
}

/** The node that carries a declaration's comment. Names that one statement declares share it. */
const holderOf = (node) => ts.findAncestor(node, ts.isVariableStatement) ?? node;

function commentOn(node) {
  const comment = ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment);
  if (comment) return comment;
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1}: this export needs a /** comment */, or @internal.`);
}

const isInternal = (node) =>
  !!node && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");

/** A module's public declarations, each with the names that it has. An overload counts as one, and its body does not. */
function exportsOf(checker, file) {
  const module = checker.getSymbolAtLocation(file);
  const whole = module?.exports.get("export=");
  const found = new Map();
  for (const symbol of whole ? [whole] : module ? checker.getExportsOfModule(module) : []) {
    if (isInternal(ts.findAncestor(symbol.declarations[0], ts.isStatement))) continue;
    const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const holder of declarations.filter((each) => !each.body || declarations.length === 1).map(holderOf))
      found.set(holder, [...(found.get(holder) ?? []), whole ? "default" : symbol.name]);
  }
  return [...found].map(([node, names]) => ({ node, names, comment: commentOn(node) }));
}

/** `adapt(type, methods, options?)`, `Add<Right, Result>`, or the names alone. */
function titleOf({ node, names }) {
  const spell = ({ name, questionToken }) => name.getText() + (questionToken ? "?" : "");
  if (node.parameters) return code(`${names[0]}(${node.parameters.map(spell).join(", ")})`);
  const parameters = node.typeParameters ? `<${node.typeParameters.map(spell).join(", ")}>` : "";
  return names.map((name) => code(name + parameters)).join(", ");
}

/** A row holds a comment's first paragraph. What follows is an example, which an editor shows. */
const summaryOf = (comment) => oneLine(comment.split(/\n\s*\n/)[0]).replaceAll("|", "\\|");

/** `Add<Right, Result>` and its kin share a row. */
const isOperatorInterface = ({ node }) => node.getSourceFile().fileName.endsWith("/runtime/interfaces.ts");
const OPERATOR_INTERFACES = "Has that operator. A name with no parameters takes those of the one before.";

function operatorTitles(found) {
  const parametersOf = (each) => each?.node.typeParameters.map(({ name }) => name.text).join();
  const isRepeat = (index) => parametersOf(found[index]) === parametersOf(found[index - 1]);
  return found.map((each, index) => (isRepeat(index) ? code(each.names[0]) : titleOf(each))).join(", ");
}

function sectionOf(entry, found) {
  const row = (each) => [titleOf(each), summaryOf(each.comment)];
  const isType = ({ node }) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const [values, types] = [found.filter((each) => !isType(each)), found.filter(isType)];
  const records = types.filter(({ node }) => node.members?.every(ts.isPropertySignature));
  const operators = types.filter(isOperatorInterface);
  const typeRows = types.filter((each) => !operators.includes(each)).map(row);
  if (operators.length) typeRows.push([operatorTitles(operators), OPERATOR_INTERFACES]);
  return [
    `## ${code(entry)}`,
    values.length && table(["value", "meaning"], values.map(row)),
    types.length && table(["type", "meaning"], typeRows),
    ...records.map(({ node, names }) =>
      table(
        [`in ${code(names[0])}`, "meaning"],
        node.members.map((member) => [code(member.name.getText()), summaryOf(commentOn(member))]),
      ),
    ),
  ].filter(Boolean);
}

export function exportsPage(root) {
  const entries = entryPoints(root);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const modules = entries.map(([entry, file]) => ({
    entry,
    found: exportsOf(program.getTypeChecker(), program.getSourceFile(file)),
  }));
  const isPlugin = ({ found }) => found[0]?.names[0] === "default";
  const bare = modules.filter(({ found }) => !found.length).map(({ entry }) => code(entry));
  return [
    "# Exports",
    "<!-- `npm run docs` writes this page from the comments in packages/. -->",
    ...modules
      .filter((each) => each.found.length && !isPlugin(each))
      .flatMap(({ entry, found }) => sectionOf(entry, found)),
    "## Plugins",
    "Each is its module's default export. [Stacks](stacks.md) has their set-up.",
    table(
      ["module", "is"],
      modules.filter(isPlugin).map(({ entry, found }) => [code(entry), summaryOf(found[0].comment)]),
    ),
    "## Modules with no exports",
    `Import these for their effect. They are the Node loader and the [adapters](adapters.md): ${bare.join(", ")}.`,
  ].join("\n\n");
}
