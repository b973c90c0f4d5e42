// Finds the text of the type that an operator's method gives its operand.
import { Item } from "../analyse/Item";
import { methodOf } from "../analyse/method-keys";
import type { Span } from "../host/layout";
import { unaryOperators } from "../operators";
import { Outline } from "./outline";

/** A file's text, with the places of its nodes. */
export interface AnnotatedText<N> {
  readonly text: string;
  readonly isJavaScript: boolean;
  spanOf(node: N): Span;
}

/** A function that is an operator's method, and takes an operand. */
export interface OperatorMethod<N> {
  readonly method: Item<N>;
  readonly key: string;
  /** The member or the assignment that gives it its key. */
  readonly member: Item<N>;
  /** The parameter that takes the operand, without its annotation and its default: a name, or a pattern. */
  readonly operand: Item<N>;
}

/** One way to call a method. */
export interface Signature {
  /** Nothing, if the operand has no annotation. */
  readonly type: string | undefined;
  /** The text between `<` and `>`. */
  readonly typeParameters?: string;
  /** Whether it comes from JSDoc. */
  readonly isComment?: boolean;
}

export function textOf<N>({ text, spanOf }: AnnotatedText<N>, item: Item<N>): string {
  const { start, end } = spanOf(item.node);
  return start < 0 ? "" : text.slice(start, end);
}

export function findOperatorMethods<N>(
  file: AnnotatedText<N>,
  items: readonly Item<N>[],
): OperatorMethod<N>[] {
  return (file.text.includes("Symbol") ? items : []).flatMap((method) => {
    const found = method.kind === "function" && methodOf(method);
    const operand = found && !UNARY_KEYS.has(found.key) && operandOf(file, method);
    return operand ? { ...found, method, operand } : [];
  });
}

const UNARY_KEYS = new Set([...unaryOperators.values()].map(({ name }) => name));

function operandOf<N>(file: AnnotatedText<N>, { shape, parts }: Item<N>): Item<N> | undefined {
  const first = shape.outside ?? 0;
  const parameters = parts.slice(first, first + (shape.is === "function" ? shape.parameters : 0));
  let [operand] = parameters.filter((each) => !/^this\b(?![$])/.test(textOf(file, each)));
  if (!operand || /^(\.\.\.|@)/.test(textOf(file, operand))) return undefined;
  const { start } = file.spanOf(operand.node);
  while (operand.parts.length && file.spanOf(operand.parts[0].node).start === start)
    [operand] = operand.parts;
  return operand;
}

/** A method's overloads, or else its own signature. None, if it cannot return `NotImplemented` to its caller. */
export function signaturesOf<N>(
  file: AnnotatedText<N>,
  { method, member, operand }: OperatorMethod<N>,
): Signature[] {
  const own = new Outline(textOf(file, method));
  if (/^(@[\w$.]+(\( *\))?|[^(@→])*?(\*|\b(async|set)\b)/.test(own.outer)) return [];
  if (file.isJavaScript && !signatureIn(own).type) return signaturesInComments(file, member, operand);

  const siblings = member.parent!.parts;
  const overloads: Signature[] = [];
  for (let index = siblings.indexOf(member) - 1; siblings[index]?.kind === "other"; index--) {
    const earlier = new Outline(textOf(file, siblings[index]));
    if (!keyIn(earlier) || keyIn(earlier) !== keyIn(own)) break;
    overloads.unshift(signatureIn(earlier));
  }
  return overloads.length ? overloads : [signatureIn(own)];
}

function keyIn(method: Outline): string | undefined {
  return method.match(/\[( *)\]/d)?.[0]?.trim();
}

function signatureIn(method: Outline): Signature {
  const [typeParameters, list = ""] =
    method.match(/^(?:@[\w$.]+(?:\( *\))?|[^(@<→])*(?:<( *)>)?\s*\(( *)\)/d) ?? [];
  const operand = new Outline(list).split(",").find((each) => !/^this\s*:/.test(each)) ?? "";
  const [optional, type] = new Outline(operand).match(/^[^:=?]*(\?)?\s*:([^=]*)/d) ?? [];
  return { typeParameters, type: type && optional ? `(${type}) | undefined` : type };
}

/** A `@type` before the parameter, or else the first `@param` of each `@overload`, or of the last comment. */
function signaturesInComments<N>(file: AnnotatedText<N>, member: Item<N>, operand: Item<N>): Signature[] {
  const [inline, comments] = [operand, member].map(({ node }) =>
    commentsBefore(file.text, file.spanOf(node).start),
  );
  const overloads = comments.flatMap((comment) => comment.split("@overload").slice(1));
  return (inline.length ? inline : overloads.length ? overloads : comments.slice(-1)).map((comment) => {
    const tag = (inline.length ? /@type\s*(\{.*)/s : /@param\s*(\{.*)/s).exec(comment)?.[1] ?? "";
    const [type, optional] = new Outline(tag.replace(/\n\s*\*/g, " ")).match(/^\{( *)\}\s*(\[)?/d) ?? [];
    return { type: type && optional ? `(${type}) | undefined` : type, isComment: true };
  });
}

/** The texts of the JSDoc comments that stand right before a position. */
function commentsBefore(text: string, position: number): string[] {
  const before = text.slice(0, position).trimEnd();
  const start = before.endsWith("*/") ? before.lastIndexOf("/*") : -1;
  return before[start + 2] === "*" && start >= 0
    ? [...commentsBefore(text, start), before.slice(start + 3, -2)]
    : [];
}
