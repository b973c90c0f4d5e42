import { ADAPTERS, keyNames } from "../../compiler";
import { keyTexts } from "../../runtime";
import { keyMeantBy } from "../view/near-misses";
import { RUNTIME_PATH } from "./view-files";

const REGISTERED = Object.values(keyTexts).map((text) => text.replace(/[^\w ]/g, "\\$&"));
const MENTION = new RegExp(
  [
    `\\bSymbol\\s*(?:\\.\\s*|\\[\\s*["'])(?:${[...keyNames].join("|")})\\b`,
    `\\bSymbol\\.for\\(\\s*["'](?:${REGISTERED.join("|")})["']`,
    `\\}\\s*=\\s*Symbol\\b(?![.(])`,
    `\\bTemporal\\.[A-Z]`,
    `["']symops(?:/[\\w.]+)?["']`,
  ].join("|"),
);

/**
 * Whether a file can declare an operator method or bring one in. A program in which no file can is checked
 * as it stands, at no cost. The runtime's own declarations do not count.
 */
export function mayOverload(fileName: string, text: string): boolean {
  if (fileName.startsWith(RUNTIME_PATH) || fileName.endsWith(".json")) return false;
  // An operator on a library's class gets a hint, or a warning, if the adapter is not imported.
  if (isOfLibrary(fileName)) return true;
  // The error at a misspelt key gets a hint.
  return MENTION.test(text) || [...text.matchAll(/\[Symbol\.(\w+)\]/g)].some(([, name]) => keyMeantBy(name));
}

/** Whether a file declares classes that one of our adapters extends. */
export function isOfLibrary(fileName: string): boolean {
  return ADAPTERS.some(({ library }) => library?.files.test(fileName));
}
