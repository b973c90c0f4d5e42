// Turns the text of a type into tests that every value of that type passes. docs/operators.md has the table.
import { Outline } from "./outline";

/** One kind of value that an annotation takes. */
export type Accepted =
  | { readonly is: "typeof"; readonly type: string }
  | { readonly is: "literal"; readonly value: string | number | boolean | null }
  | { readonly is: "array" }
  /** Any value that has all of these properties. */
  | { readonly is: "shape"; readonly names: readonly string[] }
  | AcceptedClass;

export interface AcceptedClass {
  readonly is: "class";
  /** `Vec`, or `THREE.Vector3`. */
  readonly path: string;
  /** False if the name may turn out to hold something else, such as a function that makes plain objects. */
  readonly isCertain: boolean;
}

/** What a name in a type stands for: a class, the text of another type, or something that syntax cannot tell. */
export type Resolve = (path: string) => AcceptedClass | string | undefined;

const TYPE_OF = /^(number|bigint|string|boolean|symbol|undefined)$/;
/** An alias may name itself. */
const MOST_ALIASES = 8;

/** Nothing, if some value of the type could fail whatever test we write. */
export function acceptedBy(type: string, resolve: Resolve, aliases = 0): Accepted[] | undefined {
  const outline = new Outline(type.trim());
  const { text, outer } = outline;
  const inner = (part: string): Accepted[] | undefined => acceptedBy(part, resolve, aliases);
  if (/\sextends\s/.test(outer)) return undefined;
  if (outer.includes("→")) return outer.includes("|") ? undefined : [{ is: "typeof", type: "function" }];

  if (outer.includes("|")) {
    const members = outline.split("|").map(inner);
    return members.every((each) => !!each) ? members.flat() : undefined;
  }
  // In `number & { brand: "cents" }`, the property does not exist at run time.
  if (outer.includes("&"))
    return outline
      .split("&")
      .map(inner)
      .find((each) => each?.every(({ is }) => is !== "shape"));

  // JSDoc's `?Vec` and `Vec=`, and its `!Vec`
  const [nullable] = outline.match(/^\?(.+)/ds) ?? outline.match(/(.+)=$/ds) ?? [];
  if (nullable) return inner(`${nullable} | null | undefined`);
  const [wrapped] = outline.match(/^\(( *)\)$/d) ?? outline.match(/^(?:!|readonly\s)(.+)/ds) ?? [];
  if (wrapped) return inner(wrapped);

  if (TYPE_OF.test(text)) return [{ is: "typeof", type: text }];
  if (text === "object") return ["object", "function"].map((each) => ({ is: "typeof", type: each }));
  if (/^-?\d+n$/.test(text)) return inner("bigint");
  if (/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text))
    return [{ is: "literal", value: JSON.parse(text) }];
  if (/^" *"$/.test(outer))
    return /[\\`]/.test(text) ? inner("string") : [{ is: "literal", value: text.slice(1, -1) }];
  if (/^\[ *\]$/.test(outer) || (/\[\s*\]$/.test(text) && !/^(keyof|typeof)\s/.test(text)))
    return inner("Array");

  const [members] = outline.match(/^\{( *)\}$/d) ?? [];
  if (members !== undefined) return shapeOf(members);

  const [path, given] = outline.match(/^([\p{ID_Continue}$.]+?)\s*(?:\.?<( *)>)?$/du) ?? [];
  const meaning = path && resolve(path);
  if (typeof meaning === "object") return [meaning];
  if (meaning) return aliases < MOST_ALIASES ? acceptedBy(meaning, resolve, aliases + 1) : undefined;
  if (path === "Array" || path === "ReadonlyArray") return [{ is: "array" }];
  return path === "Readonly" && given ? inner(given) : undefined;
}

/** A required method, primitive or array. A name that starts with `_`, or any other type, may be only a brand. */
const SURE_MEMBER =
  /^(?:readonly\s+)?([a-z$][\w$]*)\s*(?:[(<]|:\s*(?:number|bigint|string|boolean|[\w$. ]+\[\])$)/i;

function shapeOf(body: string): Accepted[] | undefined {
  // A union may go on in the next line.
  const members = new Outline(new Outline(body).text.replace(/\s*([|&])\s*/g, "$1")).split(",;\n");
  const names = members
    .flatMap((member) => SURE_MEMBER.exec(member)?.[1] ?? [])
    .filter((name) => name !== "new");
  return names.length ? [{ is: "shape", names: [...new Set(names)] }] : undefined;
}
