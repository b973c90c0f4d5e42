// Finds the calls that an operator can stand for.
import type { TSESTree } from "@typescript-eslint/utils";
import type TS from "typescript";
import { binaryOperators, unaryOperators } from "../../../../compiler";
import type { PlainMethods } from "../../../../types";
import type { LintedFile } from "../../linted-files";
import { mutates } from "../mutation";
import type { Conversion, MethodCall } from "./Conversion";
import { believedTypeOf, hasNoEffects } from "./operands";

type Node = TSESTree.Node;

const COMPARE = { token: "<=>", name: "compare" };
const BINARY = [...binaryOperators.values(), COMPARE];
const UNARY = [...unaryOperators.values()].filter(({ group }) => group === "unary");

/** `owner.name(…)`, with one argument at most. */
function isMethodCall(node: Node): node is MethodCall {
  if (node.type !== "CallExpression" || node.optional || node.typeArguments) return false;
  const { callee, arguments: given } = node;
  if (callee.type !== "MemberExpression" || callee.computed || callee.optional) return false;
  return callee.object.type !== "Super" && given.length < 2 && given[0]?.type !== "SpreadElement";
}

const nameOf = ({ callee }: MethodCall): string => (callee.property as TSESTree.Identifier).name;

export class Finder {
  /** By their calls. */
  private readonly found = new Map<Node, Conversion>();

  constructor(
    private readonly file: LintedFile,
    private readonly methods: () => PlainMethods,
  ) {}

  get conversions(): Conversion[] {
    return [...this.found.values()];
  }

  /** The calls inside this one have to have been visited. */
  visit(call: TSESTree.CallExpression): void {
    // A call whose result is not used is made for its effects.
    if (!isMethodCall(call) || call.parent.type === "ExpressionStatement") return;
    const { object } = call.callee;
    const plain = this.ofCall(call, object) ?? this.ofCallOnCopy(call);
    const conversion = plain?.token === COMPARE.token ? this.asOrdering(plain) : plain;
    if (!conversion || (conversion.token === "==" && this.methods().hidesNull)) return;
    if (conversion.left !== object) this.found.delete(object);
    this.found.set(call, this.asInequality(conversion) ?? conversion);
  }

  private typeOf(node: Node): TS.Type {
    return believedTypeOf(this.file, node)!;
  }

  /** a.plus(b)  →  a + b */
  private ofCall(call: MethodCall, left: Node, copy?: string): Conversion | undefined {
    const { file } = this;
    const [right] = call.arguments as (Node | undefined)[];
    const inferred = file.services.getTypeAtLocation(left);
    if (!file.checker.members(inferred).some(({ methods }) => methods.size)) return undefined;
    if (!believedTypeOf(file, left) || (right && !believedTypeOf(file, right))) return undefined;
    for (const { name: key, token } of right ? BINARY : UNARY) {
      const method = this.methods().find(key, this.typeOf(left), right && this.typeOf(right));
      if (!method || method.copy !== copy || ![method.name, ...(method.aliases ?? [])].includes(nameOf(call)))
        continue;
      if (!copy && !method.adapter && mutates(file, file.services.getSymbolAtLocation(call.callee)))
        return undefined;
      return { node: call, call, method, token, left, right };
    }
    return undefined;
  }

  /** a.clone().add(b)  →  a + b, which makes its copy after `b` is evaluated */
  private ofCallOnCopy(call: MethodCall): Conversion | undefined {
    const copy = call.callee.object;
    if (!isMethodCall(copy) || copy.arguments.length) return undefined;
    const operandsOf = (node: Node): Node[] | undefined => {
      const inner = this.found.get(node);
      return inner?.method.adapter && [inner.left, inner.right ?? []].flat();
    };
    if (!call.arguments.every((each) => hasNoEffects(this.file, each, operandsOf))) return undefined;
    return this.ofCall(call, copy.callee.object, nameOf(copy));
  }

  /** a.cmp(b) < 0  →  a < b */
  private asOrdering(conversion: Conversion): Conversion | undefined {
    const node = conversion.call.parent;
    if (node.type !== "BinaryExpression" || node.right.type !== "Literal" || node.right.value !== 0)
      return undefined;
    const operator = binaryOperators.get(node.operator);
    const isOrdering =
      operator?.group === "ordering" && !this.mayAnswer(conversion, operator.name, operator.reverse!);
    return isOrdering ? { ...conversion, node, token: node.operator } : undefined;
  }

  /** !a.eq(b)  →  a != b */
  private asInequality(conversion: Conversion): Conversion | undefined {
    const isNot = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "!";
    const node = conversion.call.parent;
    if (conversion.token !== "==" || !isNot(node) || isNot(node.parent!)) return undefined;
    return this.mayAnswer(conversion, "notEquals", "notEquals")
      ? undefined
      : { ...conversion, node, token: "!=" };
  }

  /** Whether either operand may have a method that the operator would ask first. */
  private mayAnswer({ left, right }: Conversion, leftKey: string, rightKey: string): boolean {
    const methods = this.methods();
    return methods.mayHave(leftKey, this.typeOf(left)) || methods.mayHave(rightKey, this.typeOf(right!));
  }
}
