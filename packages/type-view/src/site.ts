import { analyse, type Item, operatorAfter, type ResolvedOptions, type Span } from "../../compiler/src";
import type { Operator } from "../../operators/src";
import type { Syntax } from "./checker";

export interface Operand<N> extends Span {
  readonly node: N;
  /** Its span without parentheses. */
  readonly inner: Span;
  /** The site that it is, in parentheses or not. */
  readonly site: Site<N> | undefined;
  /** Whether `[key]` can follow it as it stands. */
  readonly takesKey: boolean;
  /** Whether its type can depend on the parameter that it is passed to. */
  readonly isContextual: boolean;
}

/** An operator whose types decide whether it is overloaded. */
export interface Site<N> extends Span {
  readonly operator: Operator;
  /** The operator's token in the file. */
  readonly token: Span;
  /** How it is written: `a + b`, `a += b`, `-a`, `++a` or `a++`. */
  readonly notation: "binary" | "compound" | "unary" | "prefix" | "postfix";
  readonly operands: readonly Operand<N>[];
  /** How many sites deep it goes. */
  readonly height: number;
  /** Whether it lies in a function that declares its return type, where other files cannot depend on it. */
  readonly isSealed: boolean;
}

export interface SourceSites<N> {
  /** Operands come before the sites that use them. */
  readonly sites: readonly Site<N>[];
  /** The text that other files' types can depend on: all but the bodies of functions with a return type. */
  readonly outline: string;
}

const TAKE_A_KEY = new Set(["name", "this", "member", "call"]);
const CONTEXTUAL = new Set(["object", "function", "call", "template", "conditional"]);

export function findSites<N>(
  root: N,
  text: string,
  syntax: Syntax<N>,
  options: ResolvedOptions,
): SourceSites<N> {
  const sites = new Map<Item<N>, Site<N>>();
  const starts = new Map<Item<N>, number>();
  const spanOf = (item: Item<N>): Span => ({
    start: starts.get(item) ?? syntax.start(item.node, root),
    end: syntax.end(item.node),
  });
  const operandOf = (item: Item<N>): Operand<N> => {
    const span = spanOf(item);
    let inner = item;
    while (inner.shape.is === "wrapper" && !inner.shape.cast) inner = inner.parts[0];
    const isParenthesised =
      item.shape.is === "wrapper" &&
      text[span.start] === "(" &&
      text[span.end - 1] === ")" &&
      !item.shape.cast;
    return {
      start: span.start,
      end: span.end,
      node: item.node,
      inner: inner === item ? span : spanOf(inner),
      site: sites.get(inner),
      // An optional chain would take the call into itself.
      takesKey:
        isParenthesised ||
        (TAKE_A_KEY.has(item.shape.is) && !text.slice(span.start, span.end).includes("?.")),
      isContextual: CONTEXTUAL.has(inner.shape.is),
    };
  };

  const outline: string[] = [];
  let outlined = 0;
  for (const item of analyse(root, syntax, options).items) {
    const { shape, parts, place } = item;
    if (shape.is === "function" && shape.sealed && !place.sealed) {
      const body = parts[(shape.outside ?? 0) + shape.parameters];
      if (body) outline.push(text.slice(outlined, spanOf(body).start));
      if (body) outlined = syntax.end(item.node);
    }
    if (!item.isSite) continue;
    const operands = parts.map(operandOf);
    const isPrefix = shape.is === "unary" && !shape.postfix;
    const start = isPrefix ? spanOf(item).start : operands[0].start;
    const tokenStart = isPrefix ? start : operatorAfter(text, operands[0].end);
    starts.set(item, start);
    sites.set(item, {
      start,
      end: syntax.end(item.node),
      operator: item.operator!,
      token: { start: tokenStart, end: tokenStart + item.token!.length },
      notation:
        shape.is === "binary"
          ? item.isUpdate
            ? "compound"
            : "binary"
          : !item.isUpdate
            ? "unary"
            : isPrefix
              ? "prefix"
              : "postfix",
      operands,
      height: item.height,
      isSealed: place.sealed,
    });
  }
  return { sites: [...sites.values()], outline: outline.join("") + text.slice(outlined) };
}
