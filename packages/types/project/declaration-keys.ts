import { keyNames, RUNTIME } from "../../compiler";

const NAMES_KEY = new RegExp(`\\bSymbol(?:\\.|\\[["'])(?:${[...keyNames].join("|")})\\b`);
const LOADS_KEYS = new RegExp(`^import\\b.*["']${RUNTIME}["'];`, "m");
const MAP_COMMENT = /(?=^\/\/# sourceMappingURL=.*\s*$(?![^]))|$(?![^])/m;

/**
 * Makes a declaration file that names a key load the keys' types. tsc drops an import whose names it does not
 * use. The line goes last, so the file's map stays true.
 */
export function withKeyTypes(fileName: string, text: string): string {
  if (!/\.d\.[mc]?ts$/.test(fileName) || !NAMES_KEY.test(text) || LOADS_KEYS.test(text)) return text;
  // An import would make a script's declarations local. Any number of scripts may declare one `var`.
  const line = /^(import|export)\b/m.test(text)
    ? `import "${RUNTIME}";`
    : `declare var __symopsKeys: typeof import("${RUNTIME}");`;
  return text.replace(MAP_COMMENT, line + (text.includes("\r\n") ? "\r\n" : "\n"));
}
