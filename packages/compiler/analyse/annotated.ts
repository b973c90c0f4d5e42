// What a file's own annotations say of its operands, for a host that has no type checker.
//
// `this.x` and `v.x` are primitives if their class is in the file, and annotates `x` so. Whatever else is found here,
// through an interface, a list or a function's result, is only a guess.
import { memoise } from "../maps";
import { type AnnotatedText, textOf } from "../operands/annotations";
import { Outline } from "../operands/outline";
import { constraintIn, typeParametersOf } from "../operands/TypeNames";
import { Item } from "./Item";
import { classAround, membersOf } from "./method-keys";

/** The name of a type, or `this` for the class around. `isSure` is false for a guess. */
interface Annotation<N> {
  readonly name: string;
  readonly isSure: boolean;
  /** The place from which the name is looked up. */
  readonly at: Item<N>;
}

/** `: Vec` and `: Vec[]`, but no part of a longer type. */
const TYPE = String.raw`\s*:\s*(?:readonly\s+)?([\w$]+(?:\[\])?)\s*(?:[;={]|$)`;
const OF_NAME = new RegExp(
  String.raw`^(?:(?:public|private|protected|readonly|override|declare)\s+)*([\w$]+)!?${TYPE}`,
);
const OF_RESULT = new RegExp(String.raw`([\w$]+)\s*\( *\)${TYPE}`);
const STATIC = /\bstatic\b/;
const ARROW = /^(async\s*)?(\( *\)|[\w$]+\s*→|<)/;
const PRIMITIVE = /^(number|bigint|boolean)$/;
/** No signature is read further than this. */
const LONGEST_SIGNATURE = 400;

export class Annotations<N> {
  private readonly types = new Map<Item<N>, Annotation<N> | undefined>();

  constructor(private readonly file: AnnotatedText<N>) {}

  /** Marks the operands that are primitives, and guesses at others. */
  apply(items: readonly Item<N>[]): void {
    const mayBelieve = !/@ts-(expect-error|ignore|nocheck)\b/.test(this.file.text);
    for (const item of items) {
      const found = item.consumer?.operator && item.kind !== "wrapper" && this.typeOf(item);
      if (!found) continue;
      if (found.isSure && mayBelieve && PRIMITIVE.test(found.name)) item.fixed ??= "primitive";
      if (found.name === "number" || found.name === "bigint") item.hint = found.name;
      else if (this.isConstructed(found.name)) item.hint = "object";
    }
  }

  /** A name that is only a type may be an alias of `number`. */
  private readonly isConstructed = memoise((name: string) => this.hasAfter("new|class", name));
  private readonly isAlsoType = memoise((name: string) => this.hasAfter("type|interface", name));
  private readonly typeParametersOf = memoise((item: Item<N>) => typeParametersOf(this.file, item));

  private hasAfter(words: string, name: string): boolean {
    return new RegExp(`\\b(${words})\\s+${name.replace(/\W/g, "\\$&")}(?![\\w$])`).test(this.file.text);
  }

  private typeOf(item: Item<N>): Annotation<N> | undefined {
    if (!this.types.has(item)) this.types.set(item, undefined).set(item, this.find(item));
    return this.types.get(item);
  }

  private find(item: Item<N>): Annotation<N> | undefined {
    const { shape, parts, binding } = item;
    if (shape.is === "this") return { name: "this", isSure: true, at: item };
    if (shape.is === "wrapper") return shape.cast ? undefined : this.typeOf(parts[0]);
    if (shape.is === "call") return guessed(this.typeOf(parts[0]));
    if (shape.is === "member") {
      const owner = shape.optional ? undefined : this.typeOf(parts[0]);
      if (!owner || shape.name === undefined) return elementOf(owner);
      const holder = this.declarationOf(owner);
      const member = holder && this.membersOf(holder).get(shape.name);
      return member && (owner.isSure ? member : guessed(member));
    }
    if (!binding) return undefined;

    const { declarator, declaration, uses } = binding;
    if (declarator.kind === "function" && declaration.scope === "function")
      return this.annotationOn(declarator)?.[1];
    const [name, written] =
      (declaration.type &&
        this.annotationOn(uses[0].parent!.kind === "function" ? uses[0] : uses[0].parent!)) ||
      [];
    if (name === item.name) return written;
    if (declaration.value === "lastPart") return guessed(this.typeOf(declarator.parts.at(-1)!));
    const loop = declarator.parent?.parent;
    if (loop?.kind === "loop") return elementOf(this.typeOf(loop.parts[1]));
    // const { position } = body
    const whole = declaration.constant && this.typeOf(declarator.parts.at(-1)!);
    const holder = whole && this.declarationOf(whole);
    return holder ? guessed(this.membersOf(holder).get(item.name!)) : undefined;
  }

  /** The class or the interface of a type. */
  private declarationOf({ name, at }: Annotation<N>): Item<N> | undefined {
    if (name === "this") return this.classOfThis(at);
    let outer = at;
    while (outer.parent) {
      outer = outer.parent;
      const isGeneric = outer.kind === "class" || outer.kind === "function";
      if (isGeneric && constraintIn(this.typeParametersOf(outer), name)) return undefined;
    }
    const { binding, certain } = at.place.scope.resolve(name);
    if (!binding) return this.interfacesIn(outer).get(name);
    return certain && binding.declarator.kind === "class" && !this.isAlsoType(name)
      ? binding.declarator
      : undefined;
  }

  /** The class of which `this` is an instance, in a method or a field, or in an arrow function there. */
  private classOfThis(use: Item<N>): Item<N> | undefined {
    for (let inner = use, owner = use.parent; owner; inner = owner, owner = owner.parent) {
      if (owner.kind !== "function" && owner.kind !== "field") continue;
      // A key and a decorator run outside their member.
      if (owner.parts.slice(0, owner.shape.outside ?? 0).includes(inner)) return undefined;
      const { text, outer } = this.headOf(owner);
      const type = classAround(owner);
      if (type && this.memberSetOf(type).has(owner))
        return STATIC.test(outer) || /\(\s*this\s*:/.test(text) ? undefined : type;
      if (owner.parent!.kind === "objectLiteral" || !ARROW.test(outer)) return undefined;
    }
    return undefined;
  }

  private readonly memberSetOf = memoise((type: Item<N>) => new Set(membersOf(type)));

  private readonly interfacesIn = memoise((program: Item<N>) => {
    const named = program.parts.map(
      (each) => [/^(?:export\s+)?interface\s+([\w$]+)/.exec(textOf(this.file, each))?.[1], each] as const,
    );
    return new Map(named);
  });

  private readonly membersOf = memoise((holder: Item<N>): Map<string, Annotation<N>> => {
    if (holder.kind !== "class") {
      const [body = ""] = new Outline(textOf(this.file, holder)).match(/\{( *)\}/d) ?? [];
      const found = new Outline(body).split(",;\n").map((each) => OF_NAME.exec(each) ?? []);
      return new Map(
        found.map(([, member, name]) => [member, { name: name ?? "", isSure: false, at: holder }]),
      );
    }
    const members = membersOf(holder).flatMap((each) => {
      const { outer } = this.headOf(each);
      if (STATIC.test(outer)) return [];
      if (!/^[\w\s]*\bconstructor\b/.test(outer)) return each;
      return each.parts.filter((part) =>
        /^(public|private|protected|readonly)\s/.test(textOf(this.file, part)),
      );
    });
    return new Map(members.map((each) => this.annotationOn(each)).filter((each) => !!each));
  });

  /** The name that a node declares, with the type of that variable or field, or of that function's result. */
  private annotationOn(at: Item<N>): [string, Annotation<N>] | undefined {
    const isFunction = at.kind === "function";
    const [, declared, name] = (isFunction ? OF_RESULT : OF_NAME).exec(this.headOf(at).outer) ?? [];
    return name ? [declared, { name, isSure: !isFunction, at }] : undefined;
  }

  /** The start of a node's text. A type that is cut short must not look whole. */
  private readonly headOf = memoise((item: Item<N>): Outline => {
    const text = textOf(this.file, item);
    return new Outline(text.length > LONGEST_SIGNATURE ? `${text.slice(0, LONGEST_SIGNATURE)}\n…` : text);
  });
}

function guessed<N>(annotation: Annotation<N> | undefined): Annotation<N> | undefined {
  return annotation && { ...annotation, isSure: false };
}

function elementOf<N>(list: Annotation<N> | undefined): Annotation<N> | undefined {
  return list?.name.endsWith("[]") ? { ...list, name: list.name.slice(0, -2), isSure: false } : undefined;
}
