import type { Settings } from "../../compiler";
import { withoutChangedStamps } from "../../fusion";
import { CacheEntry, during, withoutMark } from "../../system";
import { writtenText } from "../estree/written";
import { splitInputMap, throughInputMap } from "./input-map";
import { rewrite } from "./rewrite";
import type { CachedOutput, Compiled, Source, SourceMap } from "./source";

type Warn = (message: string) => void;

/** Rewrites a file's operators and leaves all other syntax to the host. Returns nothing if nothing changes. */
export function compile(
  text: string,
  source: Source,
  options: Settings,
  warn: Warn = console.warn,
): Compiled | undefined {
  if (options.scope === "none") return undefined;
  const input = inputOf(text);
  // Types come from other files too, so they may change while this one does not.
  const entry =
    source.typeAt && source.fingerprint === undefined ? undefined : entryOf(input, source, options);
  let outcome = entry?.read();
  if (!outcome) {
    outcome = during("rewriting", () => rewrite(input.code, source, options));
    entry?.write(outcome);
  }
  return finish(input, source, outcome, warn);
}

/** What `compile` gave with the types that have this `fingerprint`. They need not be at hand. */
export function recall(
  text: string,
  source: Source,
  options: Settings,
  warn: Warn,
): { compiled: Compiled | undefined } | undefined {
  const input = inputOf(text);
  const outcome = entryOf(input, source, options).read();
  return outcome && { compiled: finish(input, source, outcome, warn) };
}

interface Input extends ReturnType<typeof splitInputMap> {
  readonly content: string;
}

function inputOf(text: string): Input {
  const content = withoutMark(text);
  return { content, ...splitInputMap(content) };
}

function entryOf({ code, content }: Input, source: Source, options: Settings): CacheEntry<CachedOutput> {
  const described =
    source.fingerprint === undefined ? source : { ...source, adapters: undefined, guesses: undefined };
  return new CacheEntry([described, options, writtenText(source.file, content)], code);
}

function finish(
  { content, reference }: Input,
  { file, url }: Source,
  { rewritten, warnings }: CachedOutput,
  warn: Warn,
): Compiled | undefined {
  for (const warning of warnings) warn(warning);
  if (!rewritten) return undefined;
  const map: SourceMap = {
    version: 3,
    sources: [url ?? file],
    sourcesContent: [content],
    names: [],
    mappings: rewritten.mappings,
  };
  return { code: rewritten.code, map: url && reference ? throughInputMap(map, reference, url) : map };
}

/** The text that later plugins have made of our output, without the stamps of the classes that they have changed. */
export function checkStamps(ours: string, final: string, file: string): string {
  if (ours === final) return final;
  const entry = new CacheEntry<string>(["stamps", file, ours], final);
  const known = entry.read();
  const checked = known ?? withoutChangedStamps(ours, final, file);
  if (known === undefined) entry.write(checked);
  return checked;
}
