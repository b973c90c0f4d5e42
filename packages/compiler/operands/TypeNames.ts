// What the names in an annotation stand for, as far as their own file tells.
import { classAround } from "../analyse/method-keys";
import { Item } from "../analyse/Item";
import type { AcceptedClass, Resolve } from "./accepted";
import { type AnnotatedText, type Signature, textOf } from "./annotations";
import { Outline } from "./outline";

/** The global classes that count, though the file never uses them as values. */
const BUILT_IN = /^(Date|RegExp|Map|Set|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
/** The types of these globals take more than their instances. */
const LOOSE = /^(Object|Function|Number|BigInt|String|Boolean|Symbol|Array|Error|Promise|Iterator)$/;

const HEADER = /^(?:@[\w$.]+(?:\( *\))?|(?!\b(?:extends|implements)\b)[^({<=@])*<( *)>/d;
const DECLARED_TYPE = /^(?:export\s+)?(?:declare\s+)?(?:type|interface)\s+([\w$]+)/;
/** No header of a class or a function is read further than this. */
const LONGEST_HEADER = 2000;

export class TypeNames<N> {
  /** The names and the paths that the file calls, constructs or passes. An enum or a type cannot stand there. */
  private readonly values: { readonly item: Item<N>; readonly path: string; readonly isClass: boolean }[] =
    [];

  constructor(
    private readonly file: AnnotatedText<N>,
    items: readonly Item<N>[],
  ) {
    const add = (item: Item<N> | undefined, isClass: boolean): void => {
      const path = item && pathOf(item);
      if (path) this.values.push({ item, path, isClass });
    };
    for (const item of items) {
      const [first, second] = item.parts;
      if (item.token === "instanceof") add(second.bare, true);
      else if (item.kind === "object" && textOf(file, item).startsWith("new")) add(first.bare, true);
      else if (item.kind === "call")
        for (const each of [...item.parts, first.parts[0]]) add(each?.bare, false);
    }
  }

  /** For the annotations of one signature of a method. */
  resolver(method: Item<N>, { typeParameters = "", isComment }: Signature): Resolve {
    return (path) => {
      if (path === "this") {
        const own = classAround(method)?.shape.declares?.[0]?.name;
        return own && this.classAt(method, own);
      }
      if (isComment) return this.isTypeInComment(path) ? undefined : this.classAt(method, path, true);
      return this.typeAt(method, path, typeParameters) ?? this.classAt(method, path);
    };
  }

  /** Nothing, unless the file certainly has the path as a value at this method. JavaScript imports only values. */
  private classAt(method: Item<N>, path: string, isJavaScript = false): AcceptedClass | undefined {
    const bindingAt = ({ place }: Item<N>): unknown => place.scope.resolve(path.split(".")[0]).binding;
    const { binding } = method.place.scope.resolve(path.split(".")[0]);
    if (!binding && LOOSE.test(path)) return undefined;
    const uses = this.values.filter((each) => each.path === path && bindingAt(each.item) === binding);
    const isDeclared = binding
      ? binding.declarator.kind === "class" && !path.includes(".")
      : BUILT_IN.test(path);
    const isCertain = isDeclared || uses.some(({ isClass }) => isClass);
    const isValue = isCertain || uses.length > 0 || (isJavaScript && !!binding);
    return isValue ? { is: "class", path, isCertain } : undefined;
  }

  /** The path by which code that another compiler has written reaches a class: `_Vec` or `import_vec.Vec`. */
  renamed(method: Item<N>, path: string): AcceptedClass | undefined {
    const paths = this.values
      .map((each) => each.path)
      .filter((each) => each.endsWith(`.${path.split(".").at(-1)}`));
    const isClass = method.place.scope.resolve(`_${path}`).binding?.declarator.kind === "class";
    return (
      this.classAt(method, isClass ? `_${path}` : path, true) ??
      (paths[0] ? this.classAt(method, paths[0]) : undefined)
    );
  }

  private isTypeInComment(name: string): boolean {
    const tags = this.file.text.match(/@(template|typedef)\b.*/g) ?? [];
    return tags.some((tag) =>
      tag
        .replace(/\{.*\}/, "")
        .split(/[\s,*]+/)
        .includes(name),
    );
  }

  /** The text of the nearest type parameter's constraint, alias or interface of this name. A class of that name wins. */
  private typeAt(method: Item<N>, name: string, typeParameters: string): string | undefined {
    const { file } = this;
    let found = constraintIn(typeParameters, name);
    for (let item = method.parent; item && found === undefined; item = item.parent) {
      const statements = item.parts.flatMap((each) =>
        each.kind === "module" ? [each, ...each.parts] : each,
      );
      if (statements.some(({ kind, shape }) => kind === "class" && shape.declares?.[0]?.name === name)) break;
      const declaration = statements.find((each) => DECLARED_TYPE.exec(textOf(file, each))?.[1] === name);
      if (declaration) found = bodyOfType(new Outline(textOf(file, declaration)));
      else if (item.kind === "class" || item.kind === "function")
        found = constraintIn(typeParametersOf(file, item), name);
    }
    return found;
  }
}

/** `a.b.c` */
function pathOf<N>({ name, shape, parts }: Item<N>): string | undefined {
  if (shape.is !== "member") return name;
  const owner = shape.name && pathOf(parts[0]);
  return owner && `${owner}.${shape.name}`;
}

/** The text between the `<` and `>` of a class or a function. */
export function typeParametersOf<N>(file: AnnotatedText<N>, item: Item<N>): string {
  return new Outline(textOf(file, item).slice(0, LONGEST_HEADER)).match(HEADER)?.[0] ?? "";
}

/** Nothing, if the list has no parameter of this name. */
export function constraintIn(list: string, name: string): string | undefined {
  for (const parameter of new Outline(list).split(",")) {
    const [declared, constraint = "unknown"] =
      new Outline(parameter).match(/^(?:(?:const|in|out)\s+)*([\w$]+)(?:\s+extends\s([^=]*))?/d) ?? [];
    if (declared === name) return constraint;
  }
  return undefined;
}

/** A generic alias is not followed, since its parameters could hide other names. */
function bodyOfType(declaration: Outline): string {
  return (
    (declaration.match(/\binterface\s.*(\{ *\})/ds) ?? declaration.match(/^[^<]*?=([^;]*)/d))?.[0] ??
    "unknown"
  );
}
