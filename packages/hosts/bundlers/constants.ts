const PRIMITIVE = /^\s*(-?[\d.][\w.+-]*|"([^"\\]|\\.)*"|'[^']*'|true|false|null|undefined)\s*$/;

/** The names to which a bundler's `define` gives a primitive. A string there is code. */
export function constantsIn(define: object | undefined): string[] {
  return Object.entries(define ?? {}).flatMap(([name, value]: [string, unknown]) => {
    if (typeof value === "string") return PRIMITIVE.test(value) ? name : [];
    return Object(value) === value ? [] : name;
  });
}
