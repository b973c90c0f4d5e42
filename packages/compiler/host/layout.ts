export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A function's body, or a file. */
export interface Body {
  /** Its braces are inside this. A file has none, and nor has an arrow function whose body is an expression. */
  readonly span: Span;
  readonly hasBraces: boolean;
  readonly lastDirective: Span | undefined;
}

/** What the text builder asks of a parser: where the nodes of one file stand in its text, in UTF-16 units. */
export interface Layout<N> {
  /** A node without the comments around it. */
  span(node: N): Span;
  /** The operand that a site's operator follows. A prefix operator has none. */
  operandBefore(site: N): N | undefined;
  /** The `b` of `a.b`. */
  property(member: N): N;
  bodyOfWith(statement: N): N;
  /** Where the `{` of a class ends. */
  membersStart(type: N): number;
  /** The body of a function or a static block, or with no owner, the file. */
  body(owner?: N): Body;

  isPostfix(node: N): boolean;
  /** Whether a node may be `a, b` with no parentheses. */
  maybeSequence(node: N): boolean;
  /** Whether any expression can be this node's child with no parentheses. */
  encloses(parent: N): boolean;
  /** For a node at the very start of an expression statement: where the token before that statement ends. */
  endOfTokenBefore(node: N): number | undefined;
}
