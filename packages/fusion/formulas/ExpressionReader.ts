import { type Accepted, binaryOperators, unaryOperators } from "../../compiler";
import { type ESTree, keyOf, type Node } from "../../system";
import { ARRAYS, CONSTANTS, type FormulaCode, FUNCTIONS, memberName } from "../follow/formula";
import { type Enclosure, stop } from "./Enclosure";
import { bare, type Callable } from "./TopLevel";

export interface Local {
  readonly index: number;
  readonly isConstant: boolean;
  /** Whether its declaration has been passed. */
  isReady: boolean;
}

const LOGICAL = { "&&": "and", "||": "or", "??": "otherwise" } as const;
const NATIVE = new Set(["===", "!==", "instanceof", "!", "typeof"]);
const OBJECTS = /^(New|Object|Array|Class|Function)Expression$/;
const DEEPEST = 100;

/** The name of a member, as formulas spell it. */
export function nameOfKey(key: Node): string | undefined {
  const name = key.type === "PrivateIdentifier" ? undefined : keyOf(key);
  // Any other could be taken for a symbol's.
  return name && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : undefined;
}

/** Reduces the expressions of one function. */
export class ExpressionReader {
  /** The innermost comes last. */
  readonly scopes: Map<string, Local>[] = [];
  /** The index of the loop that is being read. */
  position: Local | undefined;
  private depth = 0;

  constructor(
    private readonly enclosure: Enclosure,
    private readonly isOverloaded: boolean,
    private readonly readHelper: (name: string, helper: Callable) => void,
  ) {}

  local(name: string): Local | undefined {
    const local = this.scopes.findLast((scope) => scope.has(name))?.get(name);
    return local && !local.isReady ? stop(`uses ${name} before its declaration`) : local;
  }

  read(given: Node): FormulaCode {
    if (++this.depth > DEEPEST) stop("is too long");
    try {
      return this.readBare(bare(given));
    } finally {
      this.depth--;
    }
  }

  /** `token` may be that of a compound assignment, with `plain` for it without the `=`. */
  operate(token: string, operands: FormulaCode[], plain = token): FormulaCode {
    const isOverloadable = (operands.length > 1 ? binaryOperators : unaryOperators).has(plain);
    if (!isOverloadable && !NATIVE.has(token)) stop(`uses the operator ${token}`);
    return isOverloadable && this.isOverloaded ? ["operator", token, operands] : ["native", plain, operands];
  }

  /** Whether a node is `list[i]`, for the index of the loop that is being read. */
  isElement(node: Node): boolean {
    const key =
      node.type === "MemberExpression" && node.computed && !node.optional ? bare(node.property) : undefined;
    return key?.type === "Identifier" && !!this.position && this.local(key.name) === this.position;
  }

  memberName({ computed, property, optional }: ESTree.MemberExpression): string {
    const key = computed && !this.isLocal(property) ? this.enclosure.file.operatorKey(property) : undefined;
    const name = computed ? key && memberName(key) : nameOfKey(property);
    return (!optional && name) || stop("uses an index, or a private or optional member");
  }

  /** The test that the compiler puts before an operator's method. A fused operand is a number or an instance. */
  readCheck([first, ...rest]: readonly Accepted[], operand: number): FormulaCode {
    const compare = (token: string, ...sides: FormulaCode[]): FormulaCode => ["native", token, sides];
    const has = (name: string): FormulaCode => compare("!==", ["get", operand, name], ["undefined"]);
    const test = this.enclosure.attempt((): FormulaCode => {
      if (first.is === "typeof") return compare("===", compare("typeof", operand), ["string", first.type]);
      if (first.is === "class") return compare("is", operand, this.readOuter(first.path));
      if (first.is === "shape") return first.names.map(has).reduce((left, right) => ["and", left, right]);
      if (first.is === "array" || typeof first.value !== "number") return ["false"];
      const size: FormulaCode = ["number", Math.abs(first.value)];
      return compare("===", operand, first.value < 0 ? compare("-", size) : size);
    });
    return rest.length ? ["or", test, this.readCheck(rest, operand)] : test;
  }

  /** If one branch of `?:`, `&&` or `||` cannot be read, the other can still be fused. */
  private readWay(node: Node): FormulaCode {
    return this.enclosure.attempt(() => this.read(node));
  }

  private readBare(node: Node): FormulaCode {
    const { file } = this.enclosure;
    const isDeclined =
      file.runtimeExport(node) === "NotImplemented" || file.symbolText(node) === "symops.NotImplemented";
    if (isDeclined && !this.isLocal(node)) return ["declined"];
    const path = this.globalPath(node);
    if (CONSTANTS.has(path)) return ["constant", path];
    switch (node.type) {
      case "ThisExpression":
        return 0;
      case "Literal":
        return readLiteral(node);
      case "Identifier":
        return path === "undefined"
          ? ["undefined"]
          : (this.local(node.name)?.index ?? this.readOuter(node.name));
      case "MemberExpression": {
        const object = this.read(node.object);
        // It may be a constant enum, which does not exist at run time.
        if (typeof object === "object" && object[0] === "outer" && object[1] !== this.enclosure.className)
          stop(`reads a member of ${object[1]}`);
        if (this.isElement(node)) return ["element", object];
        const name = this.memberName(node);
        return name.startsWith("[") ? stop("takes a method as a value") : ["get", object, name];
      }
      case "CallExpression":
        return this.readCall(node);
      case "NewExpression":
        if (ARRAYS.includes(this.globalPath(node.callee)) && node.arguments.length === 1)
          return ["array", this.globalPath(node.callee), this.read(node.arguments[0])];
        return ["new", this.read(node.callee), node.arguments.map((each) => this.read(each))];
      case "UnaryExpression":
        return this.operate(node.operator, [this.read(node.argument)]);
      case "BinaryExpression":
        return this.operate(node.operator, [this.read(node.left), this.read(node.right)]);
      case "LogicalExpression":
        return [LOGICAL[node.operator], this.read(node.left), this.readWay(node.right)];
      case "ConditionalExpression":
        return ["choose", this.read(node.test), this.readWay(node.consequent), this.readWay(node.alternate)];
      default:
        return stop(`has ${describe(node)}`);
    }
  }

  private readOuter(name: string): FormulaCode {
    const { enclosure } = this;
    if (name === enclosure.className) return ["outer", name];
    const variable = enclosure.file.variables.get(name);
    const isPlain =
      variable?.is === "class" ||
      variable?.is === "variable" ||
      (variable?.is === "import" && variable.name !== "*") ||
      (variable?.is === "constant" && !OBJECTS.test(variable.value.type));
    if (!isPlain) stop(`uses ${name}`);
    enclosure.outer.add(name);
    return ["outer", name];
  }

  private readCall(node: ESTree.CallExpression): FormulaCode {
    const { enclosure } = this;
    const callee = bare(node.callee);
    const operands = (): FormulaCode[] => node.arguments.map((each) => this.read(each));
    const path = this.globalPath(callee);
    if (FUNCTIONS.has(path) || path === "Object.freeze") return ["builtin", path, operands()];
    if (callee.type === "MemberExpression" && !path)
      return ["call", this.read(callee.object), this.memberName(callee), operands()];
    if (callee.type !== "Identifier") return stop(`calls ${path || "a computed function"}`);
    const helper = this.isLocal(callee) ? undefined : enclosure.file.variables.get(callee.name);
    if (helper?.is !== "function")
      return stop(`calls ${callee.name}, which is not a function of its own file`);
    enclosure.outer.add(callee.name);
    this.readHelper(callee.name, helper.node);
    return ["helper", callee.name, operands()];
  }

  /** Whether a name, or a chain of members and calls, starts with a local variable. */
  private isLocal(given: Node): boolean {
    const node = bare(given);
    if (node.type === "MemberExpression") return this.isLocal(node.object);
    if (node.type === "CallExpression") return this.isLocal(node.callee);
    return node.type === "Identifier" && !!this.local(node.name);
  }

  /** `NaN` or `Math.PI`, if that is a global. */
  private globalPath(node: Node): string {
    if (node.type === "Identifier")
      return this.isLocal(node) || this.enclosure.file.variables.has(node.name) ? "" : node.name;
    if (node.type !== "MemberExpression" || node.computed || node.object.type !== "Identifier") return "";
    const owner = this.globalPath(node.object);
    return owner && `${owner}.${nameOfKey(node.property)}`;
  }
}

function readLiteral(node: Extract<Node, { type: "Literal" }>): FormulaCode {
  const { value } = node;
  if (typeof value === "number") return value === Infinity ? ["constant", "Infinity"] : ["number", value];
  if (typeof value === "string") return ["string", value];
  if (typeof value === "boolean") return [value ? "true" : "false"];
  return node.raw === "null" ? ["null"] : stop("has a bigint or a regular expression");
}

/** "a for statement" */
export function describe({ type }: Node): string {
  const words = type
    .replace(/^TS/, "")
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}
