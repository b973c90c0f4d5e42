// An inferred type is a guess: narrowing, spreads, generics and `any` make false ones in ordinary code. So an
// expression is believed only if a written annotation stands right behind it, in one of the ways that are listed here.
// Whatever is not listed is unknown, and keeps its guard. docs/typescript.md has the rule.
import type TS from "typescript";
import { binaryOperators, compoundOperators } from "../../../compiler";
import { isConstCast, nameOf, tokenTexts } from "../../../syntax";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import { Solver } from "../Solver";
import { Calls } from "./Calls";
import { Declarations, type Read } from "./Declarations";
import { type Belief, DeclaredTypes, isPrimitive, UNKNOWN } from "./DeclaredTypes";

type Node = TS.Node;

/** A generic type can give a new one at each step, for ever. */
const MOST_VALUES = 32;

/** What the expressions of one program are believed to give. */
export class Beliefs {
  private readonly K: typeof TS.SyntaxKind;
  private readonly tokens: ReadonlyMap<TS.SyntaxKind, string>;
  private readonly values: DeclaredTypes;
  private readonly declarations: Declarations;
  private readonly calls: Calls;
  private readonly solver: Solver<Node, readonly Belief[]>;
  private readInSolver!: Read;
  private readonly read: Read = (node) => this.readInSolver(node);

  /** `isChecked` says whether a file's annotations are known to hold in it. */
  constructor(
    private readonly queries: Queries,
    members: MembersOf,
    isChecked: (file: TS.SourceFile) => boolean,
  ) {
    const K = (this.K = queries.ts.SyntaxKind);
    this.tokens = tokenTexts(K);
    this.values = new DeclaredTypes(queries, members, isChecked);
    this.declarations = new Declarations(queries, this.values, this.read);
    this.calls = new Calls(queries, members, this.values, this.declarations, this.read);
    const endless = new Set<Node>();
    this.solver = new Solver<Node, readonly Belief[]>({
      least: [],
      evaluate: (node, read) => {
        this.readInSolver = read;
        const found = [...new Set(this.evaluate(node))];
        if (found.length > MOST_VALUES) endless.add(node);
        return endless.has(node) ? UNKNOWN : found;
      },
      isSame: (a, b) => a.length === b.length && a.every((value) => b.includes(value)),
      together: queries.dialect.together,
    });
  }

  of(expressions: readonly Node[]): (readonly Belief[])[] {
    return this.solver.solve(expressions);
  }

  /** The one type that an expression is believed to have. Nothing, if it may be unknown, missing, or one of several. */
  onlyTypeOf(expression: Node): TS.Type | undefined {
    const types = new Set(
      this.of([expression])[0].map((each) => each !== "unknown" && this.values.typeOf(each)),
    );
    return (types.size === 1 && [...types][0]) || undefined;
  }

  private evaluate(node: Node): readonly Belief[] {
    const { K, queries, values, declarations, calls, read } = this;
    const { expression } = node as TS.ParenthesizedExpression;
    if (node.flags & queries.ts.NodeFlags.OptionalChain) return UNKNOWN;
    switch (node.kind) {
      case K.NumericLiteral:
        return ["number"];
      case K.BigIntLiteral:
        return ["bigint"];
      case K.StringLiteral:
      case K.NoSubstitutionTemplateLiteral:
      case K.TemplateExpression:
      case K.TypeOfExpression:
        return ["string"];
      case K.TrueKeyword:
      case K.FalseKeyword:
        return ["boolean"];
      case K.NullKeyword:
      case K.VoidExpression:
        return ["nullish"];
      // Their results have annotations of their own, which are looked at when they are called.
      case K.ArrowFunction:
      case K.FunctionExpression:
        return values.of(queries.typeAt(node), true);

      case K.Identifier: {
        const symbol = queries.symbolAt(node);
        const isUndefined = nameOf(K, node) === "undefined" && !queries.declarationsOf(symbol).length;
        return isUndefined ? ["nullish"] : declarations.ofSymbol(symbol, node);
      }
      case K.ThisKeyword:
        return calls.ofThis(node);
      case K.PropertyAccessExpression:
      case K.ElementAccessExpression:
        return this.ofMember(node as TS.ElementAccessExpression);
      case K.CallExpression:
      case K.NewExpression:
        return calls.ofCall(node);

      case K.ParenthesizedExpression:
      case K.AsExpression:
      case K.TypeAssertionExpression: {
        const cast = queries.dialect.annotationOf(node);
        return cast && !isConstCast(K, cast) ? values.ofTypeNode(cast) : read(expression);
      }
      case K.ConditionalExpression: {
        const { whenTrue, whenFalse } = node as TS.ConditionalExpression;
        return [...read(whenTrue), ...read(whenFalse)];
      }
      case K.BinaryExpression:
        return this.ofBinary(node as TS.BinaryExpression);
      case K.PrefixUnaryExpression:
      case K.PostfixUnaryExpression: {
        const { operator, operand } = node as TS.PrefixUnaryExpression;
        if (operator === K.ExclamationToken) return ["boolean"];
        return read(operand).map((value) =>
          !isPrimitive(value) ? "unknown" : value === "bigint" ? value : "number",
        );
      }

      case K.VariableDeclaration:
      case K.Parameter:
      case K.BindingElement:
        return this.ofVariable(node);
      default:
        return UNKNOWN;
    }
  }

  private ofVariable(node: Node): readonly Belief[] {
    const { K, declarations } = this;
    const annotation = this.queries.dialect.annotationOf(node);
    if (annotation) return this.values.ofTypeNode(annotation);
    if (node.kind === K.Parameter)
      return declarations.ofVariable(node, this.calls.startOfParameter(node as TS.ParameterDeclaration));
    const start =
      node.kind === K.BindingElement
        ? declarations.startOfElement(node as TS.BindingElement)
        : declarations.startOfVariable(node as TS.VariableDeclaration);
    return declarations.ofVariable(node, start);
  }

  private ofMember(member: TS.ElementAccessExpression): readonly Belief[] {
    const { K, queries, values, declarations, read } = this;
    const { expression, argumentExpression: key } = member;
    const name =
      !key || key.kind === K.StringLiteral || key.kind === K.NumericLiteral ? nameOf(K, member) : undefined;
    const holders = read(expression);
    if (name === "length" && holders.includes("unknown") && this.isTypedAsList(expression)) return ["number"];
    return values.through(holders, (holder) => {
      // A private name means one declaration, whatever holds it.
      if (!key && name?.startsWith("#"))
        return declarations.ofSymbol(queries.symbolAt(member), member, holder);
      if (name !== undefined) return declarations.ofProperty(holder, name, member);
      // An index that is typed as a number is one, or else an object that names no property.
      const isIndex = values.of(queries.typeAt(key), false).every((each) => each === "number");
      return isIndex ? [...declarations.ofElement(holder), "nullish"] : UNKNOWN;
    });
  }

  /** The one inferred type that counts, for its `length` alone. Without it, a fifth of all files would get a guard. */
  private isTypedAsList(node: Node): boolean {
    const { queries, values, declarations } = this;
    const found = values.through(values.of(queries.typeAt(node), false), (holder) =>
      declarations.isList(holder.type) ? [holder] : UNKNOWN,
    );
    return found.length > 0 && !found.includes("unknown");
  }

  private ofBinary({ left, operatorToken, right }: TS.BinaryExpression): readonly Belief[] {
    const { read } = this;
    const token = this.tokens.get(operatorToken.kind) ?? "";
    if (token === "=" || token === ",") return read(right);
    const operator = binaryOperators.get(token) ?? compoundOperators.get(token);
    if (!operator) return /^[=!]==$/.test(token) ? ["boolean"] : UNKNOWN;

    const { name, group } = operator;
    const ofPair = (a: Belief, b: Belief): Belief => {
      if (name === "add" && a === "string") return a;
      if (!isPrimitive(a) || !isPrimitive(b)) return "unknown";
      if (group !== "arithmetic") return "boolean";
      return name === "add" && b === "string" ? b : a === "bigint" ? a : "number";
    };
    const rights = read(right);
    return read(left).flatMap((a) => rights.map((b) => ofPair(a, b)));
  }
}
