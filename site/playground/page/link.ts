// A program in a link: `#code=`, the source in base64url, and each switch that differs from `DEFAULTS`.
import type { Program, Settings } from "../messages";

/** What a link means by leaving a switch out. Links are kept, so this does not follow the defaults of symops. */
export const DEFAULTS: Settings = {
  output: "typed",
  scope: "all",
  unmatched: "throw",
  uncompiled: "ignore",
  fuse: true,
};

export function hashOf({ source, settings }: Program): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte));
  const code = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const changed = Object.entries(settings).filter(
    ([name, value]) => value !== DEFAULTS[name as keyof Settings],
  );
  return `#code=${code}${changed.map(([name, value]) => `&${name}=${value}`).join("")}`;
}

/** Throws if `code` is not a text in base64url. */
export function sourceOf(code: string): string {
  const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replace(/_/g, "/")), (each) =>
    each.charCodeAt(0),
  );
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}
