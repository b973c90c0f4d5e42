import {
  type Accepted,
  findOperandChecks,
  isEnabled,
  keyNames,
  nativeStarts,
  readAnnotated,
  RUNTIME,
} from "../../compiler";
import { keyTexts } from "../../runtime";
import {
  commentsOf,
  createOxcReader,
  directivesIn,
  type ESTree,
  keyOf,
  loadParser,
  namesIn,
  type Node,
  parse,
  type Parser,
  type Program,
} from "../../system";

export type Callable = ESTree.Function | ESTree.ArrowFunctionExpression;

/** What a top-level name is. Nothing can be assumed of an `"other"`. */
export type TopVariable =
  | { readonly is: "import"; readonly source: string; readonly name: string }
  | { readonly is: "class"; readonly node: ESTree.Class }
  | { readonly is: "function"; readonly node: Callable; readonly isHoisted: boolean }
  | { readonly is: "constant"; readonly value: Node }
  | { readonly is: "variable" | "other" };

const WRAPPERS =
  /^(ParenthesizedExpression|TSAsExpression|TSNonNullExpression|TSSatisfiesExpression|TSTypeAssertion)$/;

/** A node without the parentheses and casts around it. */
export function bare(node: Node): Node {
  while (WRAPPERS.test(node.type)) node = (node as ESTree.ParenthesizedExpression).expression;
  return node;
}

export const isCallable = (node: Node): node is Callable =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";

/** The top level of a file, as its formulas see it. */
export class TopLevel {
  readonly variables = new Map<string, TopVariable>();
  /** The file's statements, without their `export`. */
  readonly statements: readonly Node[];
  /** The names that are exported, by `export` or as CommonJS does. */
  readonly exported = new Set<string>();
  readonly isStrict: boolean;
  /** What each operator method checks its operand for, by the start of that parameter. */
  readonly checks: ReadonlyMap<number, readonly Accepted[]>;
  private readonly isEnabled: boolean;
  private readonly nativeStarts: readonly number[];

  /** With `rewritesAll`, operators are rewritten where no directive says otherwise. Nothing, if oxc cannot read the text. */
  static read(text: string, fileName: string, rewritesAll: boolean): TopLevel | undefined {
    const parser = loadParser();
    if (!("parseSync" in parser)) return undefined;
    const language = /\.tsx$/.test(fileName) ? "tsx" : /\.[cm]?jsx?$/.test(fileName) ? "js" : "ts";
    const program = parse(parser, text, language, "unambiguous");
    return "body" in program
      ? new TopLevel(parser, program, text, rewritesAll, language === "js")
      : undefined;
  }

  private constructor(
    private readonly parser: Parser,
    program: Program,
    readonly text: string,
    rewritesAll: boolean,
    isJavaScript: boolean,
  ) {
    const directives = directivesIn(program.body).map(({ directive }) => directive);
    this.isEnabled = isEnabled(directives, rewritesAll);
    this.isStrict = program.sourceType === "module" || directives.includes("use strict");
    this.nativeStarts = [...nativeStarts(text, () => commentsOf(program))];
    const tree = { root: program as Node, text, isJavaScript };
    const checks = text.includes("Symbol")
      ? findOperandChecks(...readAnnotated(tree, createOxcReader(parser)))
      : [];
    this.checks = new Map(checks.map(({ operand, accepted }) => [operand.node.start, accepted]));
    this.statements = program.body.map((each) => ("declaration" in each && each.declaration) || each);
    for (const statement of this.statements) this.declare(statement);
    for (const node of this.inside(program)) this.noteAssignments(node);
    for (const statement of program.body) this.noteExports(statement, text);
  }

  /** A node, and all that it holds. */
  inside(root: Node): Node[] {
    const nodes = [root];
    for (const node of nodes) {
      for (const key of this.parser.visitorKeys[node.type])
        for (const child of [node[key as keyof Node] as unknown as Node].flat()) if (child) nodes.push(child);
    }
    return nodes;
  }

  /** Whether the operators in a function are certainly rewritten. To take one for native is safe: it then needs numbers. */
  isOverloaded(node: Node): boolean {
    const holder = this.statements.find(({ start, end }) => start <= node.start && node.end <= end)!;
    const before = this.statements[this.statements.indexOf(holder) - 1]?.end ?? 0;
    if (this.nativeStarts.some((start) => before <= start && start < holder.end)) return false;
    const { body } = node as Partial<Callable>;
    const directives = body?.type === "BlockStatement" ? directivesIn(body.body) : [];
    return isEnabled(
      directives.map(({ directive }) => directive),
      this.isEnabled,
    );
  }

  /** The export of our runtime that a name, or `namespace.name`, stands for. */
  runtimeExport(node: Node): string | undefined {
    const [holder, member] =
      node.type === "MemberExpression" && !node.computed ? [node.object, node.property] : [node];
    const variable = holder.type === "Identifier" ? this.variables.get(holder.name) : undefined;
    if (variable?.is !== "import" || variable.source !== RUNTIME) return undefined;
    if (!member) return variable.name;
    return variable.name === "*" ? keyOf(member) : undefined;
  }

  /** The argument to `Symbol.for` that gives a symbol, through one constant. A well-known symbol gives `Symbol.name`. */
  symbolText(given: Node, isFollowed = false): string | undefined {
    const node = bare(given);
    if (node.type === "Identifier") {
      const variable = this.variables.get(node.name);
      return variable?.is === "constant" && !isFollowed ? this.symbolText(variable.value, true) : undefined;
    }
    const name = this.onSymbol(node.type === "CallExpression" ? node.callee : node);
    if (node.type !== "CallExpression")
      return name && (keyNames.has(name) ? keyTexts[name] : `Symbol.${name}`);
    const [text] = node.arguments;
    return name === "for" && text?.type === "Literal" ? keyOf(text) : undefined;
  }

  /** The name on `Symbol` of an operator's key. */
  operatorKey(node: Node): string | undefined {
    const text = this.symbolText(node);
    return [...keyNames].find((name) => keyTexts[name] === text);
  }

  private onSymbol(node: Node): string | undefined {
    if (node.type !== "MemberExpression" || node.computed || this.variables.has("Symbol")) return undefined;
    return node.object.type === "Identifier" && node.object.name === "Symbol"
      ? keyOf(node.property)
      : undefined;
  }

  private declare(statement: Node): void {
    const { variables } = this;
    // A name that is declared twice is merged with a namespace, or is a function that is replaced.
    const add = (name: string, variable: TopVariable): unknown =>
      variables.set(
        name,
        variables.has(name) || ("declare" in statement && statement.declare) ? { is: "other" } : variable,
      );
    switch (statement.type) {
      case "ImportDeclaration":
        for (const each of statement.specifiers) {
          const whole = each.type === "ImportNamespaceSpecifier" ? "*" : each.local.name;
          const name = each.type === "ImportSpecifier" ? keyOf(each.imported)! : whole;
          add(each.local.name, { is: "import", source: statement.source.value, name });
        }
        return;
      case "ClassDeclaration":
        return void (statement.id && add(statement.id.name, { is: "class", node: statement }));
      case "FunctionDeclaration":
        return void (
          statement.id && add(statement.id.name, { is: "function", node: statement, isHoisted: true })
        );
      case "VariableDeclaration":
        for (const declarator of statement.declarations)
          for (const [name, variable] of declaredBy(declarator, statement.kind === "const"))
            add(name, variable);
        return;
      case "TSModuleDeclaration":
      case "TSEnumDeclaration":
      case "TSImportEqualsDeclaration":
        for (const name of namesIn(statement.id)) if (!variables.has(name)) add(name, { is: "other" });
    }
  }

  private noteExports(statement: Node, text: string): void {
    if (!/^(export\b|(module\.)?exports\b)/.test(text.slice(statement.start, statement.start + 16))) return;
    const { declaration } = statement as Partial<ESTree.ExportDefaultDeclaration>;
    // A name in a function or a class is only used there.
    const parts = declaration && "id" in declaration ? [declaration.id] : this.inside(statement);
    const bodies = parts.filter((each) => each && isCallable(each)) as Node[];
    for (const part of parts) {
      const isInBody = bodies.some(({ start, end }) => start <= part!.start && part!.end <= end);
      if (part?.type === "Identifier" && !isInBody) this.exported.add(part.name);
    }
  }

  /** Scopes are not told apart, so more names may count as assigned than are. */
  private noteAssignments(node: Node): void {
    const { variables } = this;
    const isLoop = node.type === "ForInStatement" || node.type === "ForOfStatement";
    const target =
      node.type === "AssignmentExpression" || isLoop
        ? node.left
        : node.type === "UpdateExpression"
          ? node.argument
          : null;
    const isEval = node.type === "Identifier" && node.name === "eval";
    for (const name of isEval ? variables.keys() : namesIn(target)) {
      const variable = variables.get(name);
      if (variable?.is === "class" || (variable?.is === "function" && variable.isHoisted))
        variables.set(name, { is: "other" });
    }
    // A `var` in a block at the top would hide a global.
    if (node.type !== "VariableDeclaration" || node.kind !== "var") return;
    for (const name of node.declarations.flatMap(({ id }) => namesIn(id)))
      if (!variables.has(name)) variables.set(name, { is: "other" });
  }
}

function declaredBy({ id, init }: ESTree.VariableDeclarator, isConstant: boolean): [string, TopVariable][] {
  const value = init && bare(init);
  if (!isConstant || !value) return namesIn(id).map((name) => [name, { is: "variable" }]);
  if (id.type === "Identifier") {
    // Inside a named function expression, that name hides the file's.
    const isHelper = isCallable(value) && !value.id;
    return [
      [id.name, isHelper ? { is: "function", node: value, isHoisted: false } : { is: "constant", value }],
    ];
  }
  // const { NotImplemented } = require("symops")
  const isRequired =
    value.type === "CallExpression" && value.callee.type === "Identifier" && value.callee.name === "require";
  const [source] = isRequired ? value.arguments : [];
  const imported = new Map<string, TopVariable>();
  for (const property of id.type === "ObjectPattern" && source?.type === "Literal" ? id.properties : []) {
    if (property.type === "Property" && !property.computed && property.value.type === "Identifier")
      imported.set(property.value.name, {
        is: "import",
        source: keyOf(source) ?? "",
        name: keyOf(property.key) ?? "",
      });
  }
  return namesIn(id).map((name) => [name, imported.get(name) ?? { is: "variable" }]);
}
