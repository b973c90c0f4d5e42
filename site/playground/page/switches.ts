// The switches are the fields of a form, with the names of the settings.
import type { Settings } from "../messages";
import { DEFAULTS } from "./link";

const fields = (document.getElementById("switches") as HTMLFormElement).elements;
const select = (name: string): HTMLSelectElement => fields.namedItem(name) as HTMLSelectElement;
const fuse = fields.namedItem("fuse") as HTMLInputElement;
const CHOICES = ["output", "scope", "unmatched", "uncompiled"] as const;

export function readSwitches(): Settings {
  const chosen = Object.fromEntries(CHOICES.map((name) => [name, select(name).value]));
  return { ...DEFAULTS, ...chosen, fuse: fuse.checked };
}

/**
 * Sets them as a link says. One that it leaves out, or gives an unknown value, goes to its default.
 * With no program in the link, that is the first choice.
 */
export function setSwitches(link: URLSearchParams): void {
  for (const name of CHOICES) {
    select(name).value = link.get(name) ?? "";
    select(name).value ||= link.has("code") ? DEFAULTS[name] : select(name).options[0].value;
  }
  fuse.checked = link.get("fuse") !== "false";
}
