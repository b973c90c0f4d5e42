// The switches are the fields of a form, with the names of the settings.
import type { Settings } from "../messages";

const fields = (document.getElementById("switches") as HTMLFormElement).elements;
const select = (name: string): HTMLSelectElement => fields.namedItem(name) as HTMLSelectElement;
const fuse = fields.namedItem("fuse") as HTMLInputElement;
const SELECTS = ["output", "scope", "unmatched", "uncompiled"] as const;

export function choicesOf(name: string): string[] {
  return name === "fuse" ? ["true", "false"] : [...select(name).options].map(({ value }) => value);
}

export function readSwitches(): Settings {
  const chosen = Object.fromEntries(SELECTS.map((name) => [name, select(name).value]));
  return { ...chosen, fuse: fuse.checked } as Settings;
}

export function setSwitches(settings: Settings): void {
  for (const name of SELECTS) select(name).value = settings[name];
  fuse.checked = settings.fuse;
}
