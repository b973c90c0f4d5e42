const TOKEN = /\/\*[^]*?\*\/|\/\/.*|![01]\b|\d*\.?\d+(?:e[-+]?\d+)?|\.?[\w$]+|\S/g;
/** A minifier turns `const a = 1; f(); return b;` into `let a=1;return f(),b`. */
const DROPPED = /^(\/[/*]|;|(const|let|var|return)$)/;
const KEPT_WORDS = /^(this|new|if|else|typeof|true|false|null|undefined|NaN|Infinity|Math)$/;

/**
 * A key for what a method's source computes. The compiler takes it of the text that it reads formulas from, and the run
 * time of the method that it has. Layout and the names of variables do not count, so a minifier mostly keeps it.
 */
export function sourceKey(source: string): string {
  "use native operators";
  const names: string[] = [];
  let [hash, depth] = [0, 0];
  for (const token of source.match(TOKEN) ?? []) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (DROPPED.test(token) || (token === "," && !depth)) continue;
    const isName = /^[a-z_$]/i.test(token) && !KEPT_WORDS.test(token);
    if (isName && !names.includes(token)) names.push(token);
    const value = /^![01]/.test(token) ? token === "!0" : /^\.?\d/.test(token) ? Number(token) : token;
    for (const character of isName ? `#${names.indexOf(token)} ` : `${value} `)
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x1000193);
  }
  return `$${(hash >>> 0).toString(36)}`;
}

/** The name of the stamp for a class that symops has not compiled. Nothing, unless its constructor is a plain list. */
export function stampOfSource(library: string, source: string): string | undefined {
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  const constructor = /(?<![.\w])constructor\s*\([^()]*\)\s*\{[^{}]*\}/.exec(code);
  return constructor ? `symops$${library}${sourceKey(constructor[0])}` : undefined;
}
