// A program in a link: `#bytes=`, each switch that differs from `DEFAULTS`, and `&code=`, the source in base64url.
// The count of bytes comes first, so that it outlasts a cut. A link may lack it, and have its parts in any order.
import type { Program, Settings } from "../messages";
import { EXAMPLES } from "./examples";
import { choicesOf } from "./switches";

/** What a link means by leaving a switch out. Links are kept, so this does not follow the defaults of symops. */
const DEFAULTS: Settings = {
  output: "typed",
  scope: "all",
  unmatched: "throw",
  uncompiled: "ignore",
  fuse: true,
};
/** An example opens with the defaults of symops. */
const EXAMPLE_DEFAULTS: Settings = { ...DEFAULTS, uncompiled: "throw" };

/** If the link is damaged, this is what is left of its program. */
export interface Linked extends Program {
  readonly damage?: string;
  /** With no count of bytes, a cut between two characters does not show in the link itself. */
  readonly mayBeCut?: boolean;
}

function encode(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Reads as far as the text is base64url. */
function decode(code: string): Uint8Array {
  const [whole] = /^(?:[\w-]{4})*(?:[\w-]{2,3})?/.exec(code)!;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
}

function changesOf(settings: Settings, defaults: Settings): string {
  const changed = Object.entries(settings).filter(
    ([name, value]) => value !== defaults[name as keyof Settings],
  );
  return changed.map(([name, value]) => `&${name}=${value}`).join("");
}

export function linkToExample(name: string, settings: Settings): string {
  return `#example=${name}${changesOf(settings, EXAMPLE_DEFAULTS)}`;
}

export function linkTo({ source, settings }: Program): string {
  const bytes = new TextEncoder().encode(source);
  return `#bytes=${bytes.length}${changesOf(settings, DEFAULTS)}&code=${encode(bytes)}`;
}

function settingsOf(link: URLSearchParams, defaults: Settings): Settings {
  const given = Object.keys(defaults).filter((name) => choicesOf(name).includes(link.get(name)!));
  const values = given.map((name) => [name, name === "fuse" ? link.get(name) === "true" : link.get(name)]);
  return { ...defaults, ...Object.fromEntries(values) } as Settings;
}

/** Whether the link's last part is only the start of a switch, as in `&output=bab`. */
function endsInSwitch(hash: string): boolean {
  const last = /&[^&]*$/.exec(hash)?.[0];
  if (!last) return false;
  const switches = Object.keys(DEFAULTS).flatMap((name) =>
    choicesOf(name).map((value) => `&${name}=${value}`),
  );
  return !switches.includes(last) && switches.some((each) => each.startsWith(last));
}

function sourceOf(link: URLSearchParams): { source: string; isWhole: boolean } {
  const code = (link.get("code") ?? "").replaceAll("/", "_").replace(/\s|=+$/g, "");
  const bytes = decode(code);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  // A cut shows as a wrong count, as bits that are left over, or as half a character.
  const isCounted = Number(link.get("bytes") ?? bytes.length) === bytes.length;
  const isWhole = link.has("code") && isCounted && encode(new TextEncoder().encode(text)) === code;
  return { source: text.replace(/^\uFEFF/, ""), isWhole };
}

export function programOf(hash: string): Linked {
  const link = new URLSearchParams(hash.slice(1) || "example=start");
  const example = link.has("code") ? null : link.get("example");
  const settings = settingsOf(link, example === null ? DEFAULTS : EXAMPLE_DEFAULTS);
  if (example !== null && !EXAMPLES.has(example))
    return { source: "", settings, damage: `there is no example "${example}"` };
  const { source, isWhole } =
    example === null ? sourceOf(link) : { source: EXAMPLES.get(example)!, isWhole: true };
  if (isWhole && !endsInSwitch(hash))
    return { source, settings, mayBeCut: example === null && !link.has("bytes") };
  return {
    source,
    settings,
    damage: "it was cut short or changed. The editor shows what is left of its program",
  };
}
