// The operators in a file that has no types: a component, or a file that no tsconfig covers.
import { analyse, type ResolvedOptions, type Span } from "../../../compiler";
import { languageOf, SCRIPT } from "../../../syntax";
import { createOxcReader, type Node, parse, requireParser } from "../../../system";
import { candidateRoutes } from "../../../types";
import type { Note } from "../Rewrite";
import { ADDS_TEXT } from "./Doubts";

type Language = NonNullable<ReturnType<typeof languageOf>>;

const NOT_MARKUP = /<(script|style)\b[^]*?<\/\1|<!--[^]*?-->|^\s*---[^]*?\n---/g;
/** What stands before an expression in a template, and the expression. */
const VUE_EXPRESSION = /(\{\{)([^]*?)(?=\}\})|(\s(?:[:@#]|v-)[^\s=>]*=")([^"]*)/g;
const BRACED_EXPRESSION = /(\{(?:[#:@/]\w+(?: if\b)?)?)((?:[^{}]|\{[^{}]*\})*)/g;
const LOOKS_LIKE_OPERATOR = /[\w)\]]\s*([-+*/%^<]|[=!]=(?!=)|>(?!>)|&(?!&)|\|(?!\|))/;

export function untypedPlaces(
  fileName: string,
  text: string,
  options: ResolvedOptions,
  keys: ReadonlySet<string>,
): Note[] {
  const language = languageOf(fileName);
  const reason = language ? "no tsconfig covers this file" : "a component's operands have no types here";
  const sites = (start: number, code: string, as: Language): Span[] | undefined =>
    sitesIn(code, as, options, keys)?.map((span) => ({ start: start + span.start, end: start + span.end }));
  const whole = (start: number, code: string): Span[] => [{ start, end: start + code.length }];

  const spans = language
    ? (sites(0, text, language) ?? whole(0, text))
    : [
        ...fragments(text, SCRIPT).flatMap(({ start, code, opening }) => {
          if (/\btype=["'](?!module|text\/javascript)/.test(opening)) return [];
          const as = /\blang=["']?[jt]sx\b/.test(opening) ? "tsx" : "ts";
          return sites(start, code, as) ?? whole(start, code);
        }),
        // What is no whole expression, such as `{#each a + b as c}`, is judged by its looks.
        ...expressionsIn(fileName, text).flatMap(
          ({ start, code }) =>
            sites(start - 1, `(${code}\n)`, "tsx") ??
            (LOOKS_LIKE_OPERATOR.test(code) ? whole(start, code) : []),
        ),
      ];
  return spans.map((span) => ({ fileName, text, ...span, reason }));
}

function fragments(text: string, pattern: RegExp): { start: number; code: string; opening: string }[] {
  return [...text.matchAll(pattern)].map((match) => {
    const [opening, code] = match.slice(1).filter((group) => group !== undefined);
    return { start: match.index + opening.length, code, opening };
  });
}

function expressionsIn(fileName: string, text: string): ReturnType<typeof fragments> {
  if (fileName.endsWith(".html")) return [];
  const markup = text.replace(NOT_MARKUP, (all) => " ".repeat(all.length));
  return fragments(markup, fileName.endsWith(".vue") ? VUE_EXPRESSION : BRACED_EXPRESSION);
}

/** Nothing, if the code cannot be parsed. */
function sitesIn(
  code: string,
  language: Language,
  options: ResolvedOptions,
  keys: ReadonlySet<string>,
): Span[] | undefined {
  const parser = requireParser("a file without types");
  const program = parse(parser, code, language, "unambiguous");
  if ("reason" in program) return undefined;
  const { items } = analyse({ root: program as Node, text: code }, createOxcReader(parser), options);
  return items
    .filter(({ isSite, operator, isUpdate, known, parts }) => {
      if (
        !isSite ||
        known === "string" ||
        (operator!.name === "add" && parts[1].known === "string" && !keys.has(ADDS_TEXT))
      )
        return false;
      const notation = isUpdate && parts.length > 1 ? "compound" : "binary";
      return candidateRoutes({ operator: operator!, notation }).some(
        ({ owner, key }) => keys.has(key) && parts[owner].known === "unknown",
      );
    })
    .map(({ node: { start, end } }) => ({ start, end }));
}
