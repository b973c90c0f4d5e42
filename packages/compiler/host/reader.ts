import type { Span } from "./layout";

/** How a host shows its syntax tree to the analysis, which knows no compiler. `N` is the host's node. */
export interface Reader<N> {
  read(node: N): Shape<N>;
  /** Where a node starts, after its comments, in UTF-16 units. One that another tool has made may give -1. */
  start(node: N, root: N): number;
  end(node: N): number;
  /** The file's comments: at least those that stand right before a node. */
  comments(root: N): readonly Span[];
}

/** A type that is known to be a primitive. `"primitive"` is any of them. */
export type PrimitiveType = "number" | "bigint" | "string" | "primitive";

export interface Declaration {
  readonly name: string;
  /**
   * Where the name lives: in the nearest function (`var`), the nearest block (`lexical`), the scope that this
   * node opens (`inner`), or the nearest block and, in sloppy code, the function as well (`function`).
   */
  readonly scope: "var" | "lexical" | "inner" | "function";
  /** Its first value: this node's last part, `undefined`, or (by default) something that cannot be followed. */
  readonly value?: "lastPart" | "undefined";
  /** Whether it is declared `const`. */
  readonly constant?: boolean;
  /** For an import: its module, and the name that is imported, which is `"*"` for a namespace or a default. */
  readonly imported?: { readonly source: string; readonly name: string; readonly isNamespace?: boolean };
  /** Its TypeScript annotation. */
  readonly type?: PrimitiveType | "other";
}

/** The kinds of node that are no more than their parts. */
export type PlainKind =
  | "this"
  | "super"
  | "conditional"
  | "sequence"
  | "await"
  /** `new`, or an array or regular expression literal. */
  | "object"
  /** An object literal. */
  | "objectLiteral"
  /** An expression statement. */
  | "statement"
  /** `import`, `export` or `import.meta`: what only an ES module can hold. */
  | "module"
  | "block"
  /** A `do` expression, whose value is that of a statement inside it. */
  | "do"
  /** The cases of a `switch`. */
  | "switch"
  | "loop"
  | "other";

export type Shape<N> = Kind<N> & {
  /** The children that run. Types and ambient declarations are left out. */
  readonly parts: readonly N[];
  /** How many of the first parts run outside the scope that this node opens. */
  readonly outside?: number;
  /** For an `if` or a loop: the part that is its condition. */
  readonly condition?: N | null;
  readonly declares?: readonly Declaration[];
  /** Names that are assigned by a pattern or by a `for…in` or `for…of` head. */
  readonly assigns?: readonly string[];
};

type Kind<N> =
  | { readonly is: Exclude<PlainKind, "loop"> }
  | { readonly is: "name"; readonly name: string }
  /** A literal that may be written twice. */
  | { readonly is: "literal"; readonly type: PrimitiveType | "null"; readonly text?: string }
  /** It has a `text` if it holds no code. */
  | { readonly is: "template"; readonly text?: string }
  /** The parts are the object and, when computed, the key. */
  | { readonly is: "member"; readonly name?: string; readonly optional: boolean }
  /** It is `optional` with `?.`, as a member is. */
  | { readonly is: "call"; readonly optional: boolean }
  /** `name: value` or `name` in an object literal. Its last part is the value. */
  | { readonly is: "property"; readonly name: string }
  /** Parentheses, `!`, or a `cast` to another type. */
  | { readonly is: "wrapper"; readonly cast: boolean }
  /** Any binary, logical or assignment operator. */
  | { readonly is: "binary"; readonly token: string }
  /** Any prefix or postfix operator, `typeof` and `void` too. */
  | { readonly is: "unary"; readonly token: string; readonly postfix: boolean }
  | { readonly is: "program"; readonly directives: readonly string[] }
  /** Also a static block. The parts are those outside it, the parameters, then the body with its directives. */
  | {
      readonly is: "function";
      readonly directives: readonly string[];
      readonly parameters: number;
      /** Whether it declares its return type, so that nothing inside it shapes a type outside. */
      readonly sealed: boolean;
    }
  /** A class field: its initialiser has no body to declare a variable in. */
  | { readonly is: "field" }
  /** `discards` are the parts whose value is unused. */
  | { readonly is: "loop"; readonly discards?: readonly N[] }
  | { readonly is: "class"; readonly extends: boolean }
  | { readonly is: "with" | "namespace" | "enum" };

/** A reader that also walks the nodes which the analysis passes over, such as types. */
export interface Syntax<N> extends Reader<N> {
  forEachChild(node: N, visit: (child: N) => void): void;
}
