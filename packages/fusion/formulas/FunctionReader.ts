import { type ESTree, namesIn, type Node } from "../../system";
import { type Formula, type FormulaCode, sizeOf, type Statement } from "../follow/formula";
import { type Enclosure, stop } from "./Enclosure";
import { describe, ExpressionReader, type Local, nameOfKey } from "./ExpressionReader";
import { bare, type Callable } from "./TopLevel";

/** The declarations that are hoisted, and so count before their own line. */
const HOISTED = /^(FunctionDeclaration|ClassDeclaration|TSEnumDeclaration)$/;

/** The limit of a formula's size. The product of two 4 × 4 matrices just fits. */
const LARGEST = 500;

/** `isStrict` says that a store which fails throws, as it does in fused code. */
export function readFunction(enclosure: Enclosure, node: Callable, isStrict: boolean): Formula {
  const formula = enclosure.attempt(() => new FunctionReader(enclosure, node, isStrict).readWhole(node));
  return formula[0] === "stop" ? [0, formula as Statement] : (formula as Formula);
}

/** A field's initialiser, as a statement of the constructor. */
export function readField(enclosure: Enclosure, name: string, value: Node): Statement {
  return enclosure.attempt((): Statement => [
    "set",
    0,
    name,
    new FunctionReader(enclosure, value, true).expressions.read(value),
  ]);
}

/** Reduces the statements of one function. */
class FunctionReader {
  readonly expressions: ExpressionReader;
  private variables = 0;

  constructor(
    private readonly enclosure: Enclosure,
    node: Node,
    private readonly isStrict: boolean,
  ) {
    const { file, helpers } = enclosure;
    this.expressions = new ExpressionReader(enclosure, file.isOverloaded(node), (name, helper) => {
      if (helpers.has(name)) return;
      // It may call itself.
      helpers.set(name, [0]);
      helpers.set(name, readFunction(enclosure, helper, file.isStrict));
    });
  }

  readWhole(node: Callable): Formula {
    const { body } = node;
    if (node.async || node.generator || !body) stop("is async, or a generator");
    for (const each of this.enclosure.file.inside(body)) {
      if (HOISTED.test(each.type)) stop(`has ${describe(each)}`);
      if (
        each.type === "VariableDeclaration" &&
        (each.declare || (each.kind !== "let" && each.kind !== "const"))
      )
        stop(`declares a variable with ${each.kind}`);
    }
    const parameters = (node.params as Node[]).filter(
      (each) => each.type !== "Identifier" || each.name !== "this",
    );
    const statements = this.readParameters(parameters);
    if (body.type === "BlockStatement") statements.push(...this.readBlock(body.body));
    else statements.push(["return", this.expressions.read(body)]);
    if (sizeOf(statements) > LARGEST) stop("is too long, or has too many branches");
    return [parameters.length, ...statements];
  }

  private readParameters(parameters: readonly Node[]): Statement[] {
    this.variables = parameters.length;
    const scope = new Map<string, Local>();
    this.expressions.scopes.push(scope);
    const properties: Statement[] = [];
    const parts = parameters.map((given, position) => {
      const parameter = given.type === "TSParameterProperty" ? given.parameter : given;
      const [pattern, fallback] =
        parameter.type === "AssignmentPattern" ? [parameter.left, parameter.right] : [parameter];
      const index = position + 1;
      if ("decorators" in given && given.decorators?.length) stop("has a decorator");
      if (given.type === "TSParameterProperty") properties.push(["set", 0, namesIn(pattern)[0], index]);
      for (const name of namesIn(pattern))
        scope.set(name, {
          index: pattern.type === "Identifier" ? index : ++this.variables,
          isConstant: false,
          isReady: false,
        });
      return { pattern, fallback, index };
    });
    const statements = parts.flatMap(({ pattern, fallback, index }): Statement[] => {
      const filled: Statement[] = fallback
        ? [["default", index, this.enclosure.attempt(() => this.expressions.read(fallback))]]
        : [];
      const accepted = this.enclosure.file.checks.get(pattern.start);
      if (accepted)
        filled.push(["if", this.expressions.readCheck(accepted, index), [], [["return", ["declined"]]]]);
      return [...filled, ...this.bind(pattern, index)];
    });
    return [...statements, ...properties];
  }

  /** Gives the names of a pattern their first values. */
  private bind(pattern: Node, value: FormulaCode): Statement[] {
    if (pattern.type === "Identifier") {
      const local = this.expressions.scopes.at(-1)!.get(pattern.name)!;
      local.isReady = true;
      return value === local.index ? [] : [["let", local.index, value]];
    }
    if (pattern.type !== "ObjectPattern" || !pattern.properties.length) stop(`has ${describe(pattern)}`);
    const whole = typeof value === "number" ? value : ++this.variables;
    const parts = pattern.properties.flatMap((property) => {
      const name = property.type === "Property" && !property.computed && nameOfKey(property.key);
      return name ? this.bind(property.value, ["get", whole, name]) : stop(`has ${describe(property)}`);
    });
    return whole === value ? parts : [["let", whole, value], ...parts];
  }

  private scopeOf(statements: readonly Node[]): Map<string, Local> {
    const scope = new Map<string, Local>();
    for (const statement of statements) {
      if (statement.type !== "VariableDeclaration") continue;
      for (const name of statement.declarations.flatMap(({ id }) => namesIn(id)))
        scope.set(name, { index: ++this.variables, isConstant: statement.kind === "const", isReady: false });
    }
    return scope;
  }

  /** As far as the first statement that cannot be read, or that ends the function. */
  private readBlock(statements: readonly Node[]): Statement[] {
    this.expressions.scopes.push(this.scopeOf(statements));
    const read: Statement[] = [];
    for (const statement of statements) {
      const outcome = this.enclosure.attempt(() => this.readStatement(statement));
      read.push(...(outcome[0] === "stop" ? [outcome as Statement] : (outcome as Statement[])));
      if (/^(stop|throw|return)$/.test(read.at(-1)?.[0] ?? "")) break;
    }
    this.expressions.scopes.pop();
    return read;
  }

  private readStatement(node: Node): Statement[] {
    const read = (value: Node | null): FormulaCode => (value ? this.expressions.read(value) : ["undefined"]);
    switch (node.type) {
      case "ReturnStatement":
        return [["return", read(node.argument)]];
      case "ThrowStatement":
        return [["throw"]];
      case "VariableDeclaration":
        return node.declarations.flatMap(({ id, init }) => this.bind(id, read(init)));
      case "IfStatement":
        return [
          [
            "if",
            read(node.test),
            this.readBlock([node.consequent]),
            this.readBlock(node.alternate ? [node.alternate] : []),
          ],
        ];
      case "ForStatement":
        return [this.readLoop(node)];
      case "BlockStatement":
        return this.readBlock(node.body);
      case "ExpressionStatement":
        return typeof node.directive === "string" ? [] : this.readEffect(node.expression);
      case "EmptyStatement":
      case "TSTypeAliasDeclaration":
      case "TSInterfaceDeclaration":
        return [];
      default:
        return stop(`has ${describe(node)}`);
    }
  }

  /** for (let i = 0; i < n; i++) { const a = …; out[i] = …; } */
  private readLoop({ init, test, update, body }: ESTree.ForStatement): Statement {
    const { expressions } = this;
    const [counter, ...others] = init?.type === "VariableDeclaration" ? init.declarations : [];
    const name = counter?.id.type === "Identifier" ? counter.id.name : "";
    const textOf = (node: Node | null): string =>
      node ? this.enclosure.file.text.slice(node.start, node.end).replace(/\s/g, "") : "";
    const statements = body.type === "BlockStatement" ? body.body : [body];
    const last = statements.at(-1);
    const store =
      last?.type === "ExpressionStatement" &&
      last.expression.type === "AssignmentExpression" &&
      last.expression;
    const isElementwise =
      !others.length &&
      textOf(counter?.init) === "0" &&
      [`${name}++`, `++${name}`, `${name}+=1`].includes(textOf(update)) &&
      test?.type === "BinaryExpression" &&
      test.operator === "<" &&
      textOf(test.left) === name &&
      statements.slice(0, -1).every((each) => each.type === "VariableDeclaration" && each.kind === "const");
    if (!isElementwise || !store || expressions.position)
      stop("has a for statement that does more than fill an array");

    const position: Local = { index: ++this.variables, isConstant: true, isReady: false };
    const depth = expressions.scopes.push(new Map([[name, position]])) - 1;
    try {
      const bound = expressions.read(test.right);
      expressions.position = Object.assign(position, { isReady: true });
      expressions.scopes.push(this.scopeOf(statements));
      const constants = statements.slice(0, -1).flatMap((each) => this.readStatement(each));
      const target = bare(store.left as Node) as ESTree.MemberExpression;
      if (!expressions.isElement(target)) stop("has a for statement that does more than fill an array");
      const [list, value] = [expressions.read(target.object), expressions.read(store.right)];
      const stored =
        store.operator === "="
          ? value
          : expressions.operate(store.operator, [["element", list], value], store.operator.slice(0, -1));
      this.enclosure.hasLoop = true;
      return ["fill", position.index, bound, constants, list, stored];
    } finally {
      expressions.scopes.length = depth;
      expressions.position = undefined;
    }
  }

  private readEffect(given: Node): Statement[] {
    const { expressions } = this;
    const node = bare(given);
    if (node.type === "SequenceExpression") return node.expressions.flatMap((each) => this.readEffect(each));
    if (node.type === "UpdateExpression")
      return [
        this.assign(node.argument, [
          "native",
          node.operator[0],
          [expressions.read(node.argument), ["number", 1]],
        ]),
      ];
    if (node.type !== "AssignmentExpression") return [["run", expressions.read(node)]];
    const { left, operator, right } = node;
    if (operator === "=") return [this.assign(left, expressions.read(right))];
    return [
      this.assign(
        left,
        expressions.operate(
          operator,
          [expressions.read(left), expressions.read(right)],
          operator.slice(0, -1),
        ),
      ),
    ];
  }

  private assign(given: ESTree.AssignmentTarget, value: FormulaCode): Statement {
    const { expressions } = this;
    const target = bare(given as Node);
    if (target.type === "Identifier") {
      const local = expressions.local(target.name);
      return local && !local.isConstant ? ["let", local.index, value] : stop(`assigns ${target.name}`);
    }
    if (target.type !== "MemberExpression") stop(`assigns ${describe(target)}`);
    const [object, name] = [expressions.read(target.object), expressions.memberName(target)];
    if (typeof object !== "number" || name.startsWith("["))
      stop("changes something other than a field of its operands");
    return this.isStrict ? ["set", object, name, value] : stop("changes a field in sloppy code");
  }
}
