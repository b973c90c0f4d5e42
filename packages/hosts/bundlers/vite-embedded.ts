// In Vite a plugin cannot come last: the dev server resolves a module's imports before the last hooks run.
import type { Plugin, TransformHook } from "rollup";
import { languageOf, splitId } from "../../syntax";
import { readTextIfAny, withoutMark } from "../../system";
import { AS_IT_IS } from "./stages";

/** Rolldown copies a module's text to each hook that may want it. A Vite that takes no filter calls them all. */
const NO_SCRIPTS = { id: { exclude: /^[^?#]*\.[jt]sx?$/ } };

/** Plugins that give `transform` each module that has become JavaScript, and refuse one that does so too late. */
export function embeddedPlugins(name: string, transform: TransformHook): Plugin[] {
  const waiting = new Set<string>();
  const inTime: TransformHook = function (code, id, ...rest) {
    waiting.delete(id);
    const marked = markUrl(code, id);
    if (marked) return { code: marked, map: null };
    try {
      const result = transform.call(this, code, id, ...rest);
      if (!result || isScript(code, splitId(id).file)) return result;
    } catch (error) {
      // If no later plugin makes JavaScript of it, `tooLate` throws this again.
      if (!(error instanceof SyntaxError)) throw error;
    }
    waiting.add(id);
    return null;
  };
  const tooLate: TransformHook = function (code, id, ...rest) {
    if (!waiting.delete(id) || !transform.call(this, code, id, ...rest)) return null;
    return this.error(
      `symops: the operators of ${id} are not rewritten, since it was not yet a JavaScript module when symops ran. List symops() after the plugin that compiles it, or put the file in "exclude".`,
    );
  };
  const plugins = [
    { name: `${name}:embedded`, enforce: "post", transform: { filter: NO_SCRIPTS, handler: inTime } },
    {
      name: `${name}:late`,
      enforce: "post",
      transform: { order: "post" as const, filter: NO_SCRIPTS, handler: tooLate },
    },
  ];
  return plugins;
}

/** In dev, `import url from "./a.js?url"` gives the path under which the file would be served as a module. */
function markUrl(code: string, id: string): string | undefined {
  const { file, query } = splitId(id);
  const match =
    query === "?url" && languageOf(file)
      ? /^export default "([^"?]*\.[cm]?[jt]sx?)(?:\?([^"]*))?"/.exec(code)
      : null;
  return match ? `export default "${match[1]}?${[match[2], AS_IT_IS].filter(Boolean).join("&")}"` : undefined;
}

/** Text that no plugin has touched may parse by chance, as `width: a - b` does. */
function isScript(code: string, file: string): boolean {
  return /^\s*(import|export)\b/m.test(code) || withoutMark(code) !== readTextIfAny(file);
}
