// We edit configs ourselves: magicast moved a comment, added blank lines and could not read CommonJS.
import { type ESTree, keyOf, type Node, parse, type Program, requireParser } from "../../../system";
import { arrayOf, exportOf, nameOf, nodesIn, objectsOf, resolve, UNREADABLE, valueOf } from "./find";
import { appendItem, insert, lineBreakOf } from "./insert";

/** A change of the text, and where it starts. */
type Edit = [position: number, apply: (text: string) => string];

/** A config that is a script. An edit gives the new text, or nothing if the config is not understood. */
export class Script {
  private readonly nodes: readonly Node[];

  private constructor(
    private readonly text: string,
    private readonly program: Program,
  ) {
    this.nodes = nodesIn(program);
  }

  /** Nothing, if it has a syntax error. */
  static parse(file: string, text: string): Script | undefined {
    const language = /\.[cm]?ts$/.test(file) ? "ts" : "js";
    const parsed = parse(requireParser(file), text, language, "unambiguous");
    return "body" in parsed ? new Script(text, parsed) : undefined;
  }

  /** The name under which it imports or requires a module. */
  nameFor(source: string): string | undefined {
    for (const node of this.nodes) {
      if (node.type === "ImportDeclaration" && node.source.value === source)
        return node.specifiers[0]?.local.name;
      if (node.type === "VariableDeclarator" && node.init && requiredBy(node.init) === source)
        return nameOf(node.id);
    }
    return undefined;
  }

  /** What it imports, requires or exports from. A name that it computes is undefined. */
  get modules(): (string | undefined)[] {
    return this.nodes.flatMap((node) => {
      const isRequire =
        node.type === "CallExpression" && /^require(\.resolve)?$/.test(nameOf(node.callee) ?? "");
      const source = isRequire ? node.arguments[0] : "source" in node && node.source;
      if (!source) return [];
      return [source.type === "Literal" ? String(source.value) : undefined];
    });
  }

  /** Whether it does more with a module than to import it. */
  uses(source: string): boolean {
    const name = this.nameFor(source);
    return name
      ? this.nodes.filter((node) => node.type === "Identifier" && node.name === name).length > 1
      : this.stringsOf(source).length > 0;
  }

  /** Whether one of its strings or names matches. Comments do not count. */
  mentions(pattern: RegExp): boolean {
    return this.nodes.some((node) =>
      pattern.test(node.type === "Literal" ? String(node.value) : (nameOf(node) ?? "")),
    );
  }

  /** The options at each use of a module: argument `index` of a call of it, or the second item of `["module", options]`. */
  optionsOf(source: string, index: number): (Node | undefined)[] {
    const name = this.nameFor(source);
    const isModule = (node: Node): boolean => (name && nameOf(node) === name) || requiredBy(node) === source;
    return this.nodes.flatMap((node) => {
      if (node.type === "CallExpression" && isModule(node.callee)) return [node.arguments[index]];
      if (node.type !== "ArrayExpression") return [];
      // In a list of plugins, a bare "module" has no options.
      const isListed = (item: Node | null): boolean => item?.type === "Literal" && item.value === source;
      const [first, second] = node.elements;
      const isPair =
        isListed(first) && second && second.type !== "Literal" && second.type !== "ArrayExpression";
      return isPair ? [second] : node.elements.filter(isListed).map(() => undefined);
    });
  }

  /** The value of `key` in some options, if that is a literal. */
  literalIn(options: Node | undefined, key: string): unknown {
    if (!options) return undefined;
    const object = resolve(options, this.program);
    const isAssigned = this.nodes.some(
      (node) => node.type === "AssignmentExpression" && nameOf(node.left) === `${nameOf(options)}.${key}`,
    );
    const value = object.type === "ObjectExpression" && !isAssigned ? valueOf(object, key) : UNREADABLE;
    if (!value || value === UNREADABLE) return value;
    const literal = resolve(value, this.program);
    return literal.type === "Literal" ? literal.value : UNREADABLE;
  }

  /** { … }  →  { …, a: { b: [item] } }, for the path a.b. Where the array is there, it gains the item. */
  addToArray(path: readonly string[], item: string): string | undefined {
    // config.plugins = […] would undo an edit of the object.
    const assigned = this.assignmentsTo(path);
    if (assigned.length) {
      const [{ left, right }] = assigned;
      const isCertain =
        assigned.length === 1 && this.isAtTop(assigned[0]) && nameOf(left)?.endsWith(`.${path.join(".")}`);
      const array = isCertain && arrayOf(right, this.program);
      return array ? this.apply([this.appending(array, item)]) : undefined;
    }
    return this.editObjects((object) => [this.editFor(object, path, item)]);
  }

  /** The same for each of the paths whose first key the config has. */
  addToEach(paths: readonly (readonly string[])[], item: string): string | undefined {
    if (paths.some((path) => this.assignmentsTo(path).length)) return undefined;
    return this.editObjects((object) =>
      paths.filter(([key]) => valueOf(object, key)).map((path) => this.editFor(object, path, item)),
    );
  }

  /** { … }  →  { …, key: { property } }. Where that object is there, it gains the property. */
  addToObject(key: string, property: string): string | undefined {
    if (this.assignmentsTo([key]).length) return undefined;
    return this.editObjects((object) => {
      const value = valueOf(object, key);
      if (!value) return [this.appending(object, `${key}: { ${property} }`)];
      const inner = value !== UNREADABLE && resolve(value, this.program);
      return [inner && inner.type === "ObjectExpression" ? this.appending(inner, property) : undefined];
    });
  }

  get isCommonJs(): boolean {
    return !this.program.body.some(isModuleSyntax);
  }

  /** [a] or defineConfig(a)  →  [a, item] or defineConfig(a, item) */
  addToExport(item: string): string | undefined {
    const exported = exportOf(this.program);
    let list = exported && resolve(exported, this.program);
    if (list?.type === "CallExpression" && /^(defineConfig|\w+\.config)$/.test(nameOf(list.callee) ?? "")) {
      const last = list.arguments.at(-1);
      if (last && last.type !== "ArrayExpression")
        return appendItem(this.text, list, last, this.inStyle(item));
      list = last;
    }
    const array = list && arrayOf(list, this.program);
    return array && this.apply([this.appending(array, item)]);
  }

  /** export default a  →  export default before a after */
  wrapExport(before: string, after: string): string | undefined {
    const exported = exportOf(this.program);
    return exported && exported.type !== "FunctionDeclaration"
      ? this.wrap([exported], before, after)
      : undefined;
  }

  /** Wraps each property value that is this string, or an array that starts with it. */
  wrapValues(value: string, before: string, after: string): string | undefined {
    // The same text may also name a module that is loaded, or a preset.
    const others = this.nodes.flatMap((node): Node[] => {
      if (node.type === "ImportDeclaration") return [node.source];
      if (node.type === "CallExpression" && requiredBy(node)) return node.arguments;
      return node.type === "Property" && keyOf(node.key) === "preset" ? [node.value] : [];
    });
    const strings = this.stringsOf(value).filter((node) => !others.includes(node));
    const values = this.nodes.flatMap((node) => (node.type === "Property" ? [node.value] : []));
    const found = values.filter((node) =>
      strings.includes((node.type === "ArrayExpression" && node.elements[0]) || node),
    );
    return found.length === strings.length ? this.wrap(found, before, after) : undefined;
  }

  /** Adds an import, or a `require`, after the others. */
  addImport(name: string, source: string): string {
    const { body } = this.program;
    const hasSemicolons = body.some(({ end }) => this.text[end - 1] === ";");
    const code = this.isCommonJs ? `const ${name} = require("${source}")` : `import ${name} from "${source}"`;
    const line = this.inStyle(code) + (hasSemicolons ? ";" : "");
    const lineBreak = lineBreakOf(this.text);

    const first = body.find((statement) => !isHeading(statement)) ?? body[0];
    const last = body[body.indexOf(first) - 1];
    if (last)
      return insert(
        this.text,
        last.end + this.text.slice(last.end, first.start).search(/[\r\n]|$/),
        lineBreak + line,
      );
    // A comment such as `/** @type {…} */` belongs to the statement after it.
    const comment = /\/\*\*(?:(?!\*\/)[^])*\*\/\s*$/.exec(this.text.slice(0, first.start));
    return insert(this.text, comment?.index ?? first.start, line + lineBreak + lineBreak);
  }

  private editObjects(
    editsFor: (object: ESTree.ObjectExpression) => (Edit | undefined)[],
  ): string | undefined {
    const exported = exportOf(this.program);
    const edits = (exported && objectsOf(exported, this.program))?.flatMap(editsFor);
    return edits?.length && edits.every((edit) => !!edit) ? this.apply(edits) : undefined;
  }

  /** The assignments to a property that is named as one of the keys of a path. */
  private assignmentsTo(path: readonly string[]): ESTree.AssignmentExpression[] {
    return this.nodes.filter(
      (node): node is ESTree.AssignmentExpression =>
        node.type === "AssignmentExpression" &&
        node.operator === "=" &&
        path.some((key) => nameOf(node.left)?.endsWith(`.${key}`)),
    );
  }

  private isAtTop(expression: Node): boolean {
    return this.program.body.some(
      (each) => each.type === "ExpressionStatement" && each.expression === expression,
    );
  }

  private editFor(
    object: ESTree.ObjectExpression,
    [key, ...rest]: readonly string[],
    item: string,
  ): Edit | undefined {
    const value = valueOf(object, key);
    if (value === UNREADABLE) return undefined;
    if (!value)
      return this.appending(
        object,
        `${key}: ${rest.reduceRight((inner, each) => `{ ${each}: ${inner} }`, `[${item}]`)}`,
      );
    if (rest.length) {
      const inner = resolve(value, this.program);
      return inner.type === "ObjectExpression" ? this.editFor(inner, rest, item) : undefined;
    }
    const array = arrayOf(value, this.program);
    return array && this.appending(array, item);
  }

  private appending(list: ESTree.ObjectExpression | ESTree.ArrayExpression, item: string): Edit {
    const last = (list.type === "ObjectExpression" ? list.properties : list.elements).at(-1) ?? undefined;
    return [list.end, (text) => appendItem(text, list, last, this.inStyle(item))];
  }

  private wrap(nodes: readonly Node[], before: string, after: string): string {
    return this.apply(
      nodes.map(({ start, end }) => [
        end,
        (text) => insert(insert(text, end, this.inStyle(after)), start, this.inStyle(before)),
      ]),
    );
  }

  /** From the last to the first, so that no edit moves another. Configs that share an array give the same edit. */
  private apply(edits: readonly Edit[]): string {
    return [...new Map(edits)].sort(([a], [b]) => b - a).reduce((text, [, edit]) => edit(text), this.text);
  }

  private stringsOf(value: string): Node[] {
    return this.nodes.filter((node) => node.type === "Literal" && node.value === value);
  }

  /** With the quotes that the file has. */
  private inStyle(code: string): string {
    const string = this.nodes.find((node) => node.type === "Literal" && typeof node.value === "string");
    return string && this.text[string.start] === "'" ? code.replaceAll('"', "'") : code;
  }
}

function requiredBy(node: Node): unknown {
  const isRequire = node.type === "CallExpression" && nameOf(node.callee) === "require";
  return isRequire && node.arguments[0]?.type === "Literal" ? node.arguments[0].value : undefined;
}

function isModuleSyntax({ type }: Node): boolean {
  return type === "ImportDeclaration" || type === "ExportDefaultDeclaration";
}

/** Whether a statement is a directive, an import or a `require`. */
function isHeading(statement: Node): boolean {
  if (statement.type === "VariableDeclaration")
    return statement.declarations.every(({ init }) => init && requiredBy(init));
  return (
    statement.type === "ImportDeclaration" ||
    (statement.type === "ExpressionStatement" && !!statement.directive)
  );
}
