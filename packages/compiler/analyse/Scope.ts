import type { Declaration } from "../host/reader";
import type { Guess, Knowledge } from "./knowledge";

/** `Use` is what stands for a name in the code. A scope only keeps those, and never looks into one. */
export interface Binding<Use = unknown> {
  readonly declaration: Declaration;
  /** The node that declares it. */
  readonly declarator: Use;
  /** The names that certainly mean it. */
  readonly uses: Use[];
  /** Undefined until a value that it is given is known. */
  known: Knowledge | undefined;
  guess: Guess | undefined;
  /** Whether the walk through the file has passed its declaration. */
  isDeclared: boolean;
  /** Whether code that cannot be seen can read it. */
  isExposed: boolean;
  /** Whether code outside its own function's body can assign it. */
  isShared: boolean;
}

export class Scope<Use = unknown> {
  readonly bindings = new Map<string, Binding<Use>>();
  /** Names that sloppy code may hoist here from a block. */
  hoisted: Set<string> | undefined;
  /** Whether any name may resolve here at run time: in `with`, a namespace, an enum, or beside `eval`. */
  open = false;
  /** Whether code that cannot be seen may assign its variables. */
  exposed = false;
  /** Where a `var` in this scope lives. */
  readonly body: Scope<Use>;
  /** The outermost scope of the same function, field or file. */
  readonly activation: Scope<Use>;

  constructor(
    readonly parent: Scope<Use> | undefined,
    readonly kind: "block" | "parameters" | "body" | "enum" | "switch",
  ) {
    this.body = kind === "body" || !parent ? this : parent.body;
    this.activation = kind === "parameters" || !parent ? this : parent.activation;
  }

  declare(declaration: Declaration, declarator: Use): void {
    const { name, type, value } = declaration;
    const earlier = this.bindings.get(name);
    const binding = earlier ?? {
      declaration,
      declarator,
      uses: [],
      known: undefined,
      guess: undefined,
      isDeclared: false,
      isExposed: false,
      isShared: false,
    };
    this.bindings.set(name, binding);
    // `function f(a) { var a; }` starts with the argument, and `var arguments` with them all.
    const shadowsParameter =
      this.kind === "body" && (name === "arguments" || this.parent?.bindings.has(name));
    if (!value || type || shadowsParameter) binding.known = "unknown";
    // A `var` can be read before its declaration runs, so it is never known to be a string.
    else if (value === "undefined" || declaration.scope === "var") binding.known ??= "primitive";
  }

  /** Whether the file does not declare a name here, and nothing can declare it at run time. */
  isGlobal(name: string): boolean {
    const { binding, certain } = this.resolve(name);
    return certain && !binding;
  }

  /** The nearest declaration of a name, and whether it is certain that the name means it. */
  resolve(name: string): { binding?: Binding<Use>; scope?: Scope<Use>; certain: boolean } {
    let certain = true;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts here
    for (let scope: Scope<Use> | undefined = this; scope; scope = scope.parent) {
      const binding = scope.bindings.get(name);
      if (binding) return { binding, scope, certain };
      if (scope.open || scope.hoisted?.has(name)) certain = false;
    }
    return { binding: undefined, scope: undefined, certain };
  }
}
