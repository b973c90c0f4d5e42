// When a module is rewritten, going by its id.
import { type Language, languageOf } from "../../syntax";

/**
 * - `script`: before every other transform, where the code is still the user's.
 * - `embedded`: after them, since a component or a page becomes JavaScript only once its own plugin has run.
 */
export type Stage = "script" | "embedded";

/** What these become holds no code of the user's. Any other kind of file may. */
const DATA =
  /\.(p?css|postcss|less|s[acs]ss|styl(us)?|json5?|html?|wasm|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|wav|ogg)$/i;

/** Marks the URL of a script that Vite's dev server must send as it is, since a build copies it so. */
export const AS_IT_IS = "symops-as-is";

/** Whether a query imports a script as text or by its URL. */
export function isDataQuery(query: string): boolean {
  return /[?&](raw|url)(&|$)/.test(query) || query.includes(AS_IT_IS);
}

/** A module's language, if this is its stage. */
export function languageAt(stage: Stage, file: string, query: string): Language | undefined {
  if (isDataQuery(query)) return undefined;
  const language = languageOf(file);
  if (stage === "script") return language;
  return language || isData(file, query) ? undefined : "js";
}

/** The query of a part of a file says what that part is: `App.vue?type=style`, `index.html?html-proxy&index=0.js`. */
function isData(file: string, query: string): boolean {
  if (languageOf(query) || /[?&]type=(script|template)\b/.test(query)) return false;
  return DATA.test(file) || DATA.test(query) || /[?&]type=style\b/.test(query);
}
