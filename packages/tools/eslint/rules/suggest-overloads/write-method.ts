// The text of an operator method that forwards its operand. Its annotation is its check.
import type { Branch } from "./branches";

export interface Manner {
  readonly isJavaScript: boolean;
  readonly indent: string;
  readonly quote: string;
}

const union = (types: readonly string[]): string => [...new Set(types)].join(" | ");

/** add(v: Vec): Vec  →  [Symbol.add](other: Vec): Vec { return this.add(other); } */
export function writeMethod(key: string, branches: readonly Branch[], manner: Manner): string[] {
  const body = bodyOf(branches, manner).map((line) => manner.indent + line);
  const [{ operand, typeParameters = "" }] = branches;
  const whole = {
    type: operand && union(branches.map((each) => each.operand!.type)),
    result: union(branches.map(({ result }) => result)),
  };
  const hasOneResult = branches.every(({ result }) => result === whole.result);
  const overloads = hasOneResult
    ? []
    : branches.map(({ operand, result }) => ({ type: operand!.type, result }));

  if (!manner.isJavaScript) {
    const head = ({ type, result }: typeof whole): string =>
      `[Symbol.${key}]${typeParameters}(${type ? `other: ${type}` : ""}): ${result}`;
    return [...overloads.map((each) => `${head(each)};`), `${head(whole)} {`, ...body, "}"];
  }
  const comment = ({ type, result }: typeof whole, first: readonly string[]): string[] => [
    "/**",
    ...[...first, ...(type ? [`@param {${type}} other`] : []), `@returns {${result}}`].map(
      (tag) => ` * ${tag}`,
    ),
    " */",
  ];
  const comments = [...overloads.flatMap((each) => comment(each, ["@overload"])), ...comment(whole, [])];
  return [...comments, `[Symbol.${key}](${operand ? "other" : ""}) {`, ...body, "}"];
}

function bodyOf(branches: readonly Branch[], { quote }: Manner): string[] {
  const [first] = branches;
  if (!first.operand) return [`return this.${first.method}();`];
  const check = ({ operand }: Branch): string =>
    operand!.test === "number" || operand!.test === "bigint"
      ? `typeof other === ${quote}${operand!.test}${quote}`
      : `other instanceof ${operand!.test}`;
  const last = branches.at(-1)!.method;
  return [
    ...branches.slice(0, -1).map((each) => `if (${check(each)}) return this.${each.method}(other);`),
    `return this.${last}(other);`,
  ];
}
