import type TS from "typescript";
import { binaryOperators } from "../../../compiler";
import { isConstant, isFunction, isLiteral, isMember, isScript, nameOf, tokenTexts } from "../../../syntax";
import { assignmentsIn } from "../../../types";
import type { Types } from "./Types";

type Node = TS.Node;

/** Says where it cannot be noticed that an expression is evaluated twice, or at another time. */
export class Effects {
  private readonly K: typeof TS.SyntaxKind;
  private readonly tokens: ReadonlyMap<TS.SyntaxKind, string>;
  /** The overloaded sites so far, each with whether it is known to change nothing, as an adapter's is. */
  readonly overloaded = new Map<Node, boolean>();

  constructor(private readonly types: Types) {
    this.K = types.source.K;
    this.tokens = tokenTexts(this.K);
  }

  /** Whether nothing can change its value. */
  isFixed(given: Node): boolean {
    const { K, types } = this;
    const node = types.source.bare(given);
    if (isLiteral(K, node) || node.kind === K.ThisKeyword || node.kind === K.SuperKeyword) return true;
    return this.assignmentsOf(node)?.length === 0;
  }

  /** Whether it is an array, an object or a function, written as a literal. */
  isWrittenOut(given: Node): boolean {
    const { K } = this;
    const node = this.types.source.bare(given);
    return (
      isFunction(K, node) || node.kind === K.ArrayLiteralExpression || node.kind === K.ObjectLiteralExpression
    );
  }

  /** Whether it is a variable that no call can assign. */
  isLocal(given: Node): boolean {
    const node = this.types.source.bare(given);
    const ownerOf = (each: Node): Node =>
      isFunction(this.K, each) || !each.parent ? each : ownerOf(each.parent);
    const [declaration] = this.types.declarationsOf(node);
    return !!this.assignmentsOf(node)?.every((target) => ownerOf(target) === ownerOf(declaration));
  }

  /** Where a variable of that name is assigned. Nothing, if it is no variable, or other files may assign it. */
  private assignmentsOf(node: Node): Node[] | undefined {
    const { K, types } = this;
    const [declaration] = node.kind === K.Identifier ? types.declarationsOf(node) : [];
    if (!declaration) return undefined;
    if (isConstant(types.program.queries.ts, declaration)) return [];
    const file = declaration.getSourceFile();
    if (file.fileName !== types.view.fileName || (isScript(file) && declaration.kind !== K.Parameter))
      return undefined;
    return (assignmentsIn(K, file).get(nameOf(K, node)!) ?? []).map(({ target }) => target);
  }

  /** Whether reading it again runs no code: `a`, `this.field`, `list[i]`. */
  isRepeatable(given: Node): boolean {
    const { K } = this;
    const node = this.types.source.bare(given);
    if (!isMember(K, node)) return node.kind === K.Identifier || this.isFixed(node);
    const key = (node as Partial<TS.ElementAccessExpression>).argumentExpression;
    return this.isRepeatable(node.expression) && (!key || this.isRepeatable(key)) && this.isData(node);
  }

  /** Whether it is a name, or a path of properties of which none is declared as a getter. */
  isReference(given: Node): boolean {
    const { K, types } = this;
    const node = types.source.bare(given);
    if (node.kind !== K.PropertyAccessExpression) return this.isRepeatable(node);
    const isGetter = types.declarationsOf(node).some(({ kind }) => kind === K.GetAccessor);
    return !isGetter && this.isReference((node as TS.PropertyAccessExpression).expression);
  }

  /** Whether a member surely has no getter or setter. An interface does not tell. */
  private isData(node: TS.PropertyAccessExpression | TS.ElementAccessExpression): boolean {
    const { K, types } = this;
    const fields = [K.PropertyDeclaration, K.Parameter, K.PropertyAssignment, K.ShorthandPropertyAssignment];
    const isField = (each: Node): boolean =>
      [...fields, K.BinaryExpression, K.EnumMember].includes(each.kind) &&
      !each.getSourceFile().isDeclarationFile &&
      !(each as TS.PropertyDeclaration).modifiers?.some(({ kind }) => this.makesAccessor(kind));
    const declarations = types.declarationsOf(node);
    if (declarations.length) return declarations.every(isField);
    const holder = node.kind === K.ElementAccessExpression && types.inView(node.expression);
    const { queries, checker } = types.program;
    const lists = holder ? checker.members(queries.typeAt(holder)) : [];
    return (
      lists.length > 0 &&
      lists.every(({ type, category }) => category === "object" && queries.checker.isArrayLikeType(type))
    );
  }

  private makesAccessor(modifier: TS.SyntaxKind): boolean {
    const { K } = this;
    return [K.AccessorKeyword, K.AbstractKeyword, K.DeclareKeyword, K.Decorator].includes(modifier);
  }

  /** Whether evaluating it changes nothing. */
  isInert(given: Node): boolean {
    const { K } = this;
    const node = this.types.source.bare(given);
    if (this.overloaded.get(node) === false) return false;
    const all = (parts: readonly Node[] = []): boolean => parts.every((each) => this.isInert(each));
    switch (node.kind) {
      case K.BinaryExpression: {
        const { left, operatorToken, right } = node as TS.BinaryExpression;
        return binaryOperators.has(this.tokens.get(operatorToken.kind) ?? "") && all([left, right]);
      }
      case K.PrefixUnaryExpression: {
        const { operator, operand } = node as TS.PrefixUnaryExpression;
        return operator !== K.PlusPlusToken && operator !== K.MinusMinusToken && all([operand]);
      }
      case K.ArrowFunction:
      case K.FunctionExpression:
        return true;
      case K.ArrayLiteralExpression:
        return all((node as TS.ArrayLiteralExpression).elements);
      default:
        return this.isRepeatable(node);
    }
  }
}
