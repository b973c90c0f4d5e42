// A component's compiler, or a loader such as tsx, removes the types before symops gets the code. The annotations that
// check operands are then read from the user's own file.
import { acceptedIn, type AcceptedInFile, readAnnotated } from "../../compiler";
import { createOxcReader, type Node, parse, readTextIfAny, requireParser, withoutMark } from "../../system";

/** The scripts of a component, and the front matter of an Astro page. Each has what opens it, and then its code. */
export const SCRIPT = /(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)([^]*?)<\/script|^(\s*---)([^]*?\n)---/g;

/** The text of the file that a module was made from, if it may have operator methods and is not `code` itself. */
export function writtenText(file: string, code: string): string | undefined {
  const text = code.includes("Symbol") ? readTextIfAny(file.replace(/(?<=\.m[jt]s)\.js$/, "")) : undefined;
  return text?.includes("Symbol") && text !== withoutMark(code) ? text : undefined;
}

export function acceptedOnDisk(file: string, code: string): AcceptedInFile {
  const written = writtenText(file, code);
  if (written === undefined) return [];
  const isScript = /\.[cm]?[jt]sx?$/.test(file);
  const scripts = [...written.matchAll(SCRIPT)];
  const text = isScript ? written : scripts.map((match) => match[2] ?? match[4]).join("\n");
  const isTyped = isScript
    ? /\.[cm]?tsx?(\.js)?$/.test(file)
    : scripts.some(([, tag]) => !tag || /\blang=["']?ts/.test(tag));

  const parser = requireParser(file);
  const languages = isTyped ? (["ts", "tsx"] as const) : (["js"] as const);
  const root = languages
    .map((language) => parse(parser, text, language, "unambiguous"))
    .find((each) => "body" in each);
  return root
    ? acceptedIn(
        ...readAnnotated({ root: root as Node, text, isJavaScript: !isTyped }, createOxcReader(parser)),
      )
    : [];
}
