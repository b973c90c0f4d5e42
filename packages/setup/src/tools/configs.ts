import { Script } from "../edit/Script";
import type { Project } from "../Project";

export interface Addition {
  /** The entry point of ours that the config is to use. */
  readonly entry: string;
  /** The name to import it under. Without one, it is named in a string. */
  readonly name?: string;
  /** Gives the config's new text, or nothing. `name` is that under which the entry point is, or will be, imported. */
  edit(script: Script, name: string): string | undefined;
  /** What to write by hand, and where. */
  readonly byHand: string;
}

/** Makes a config that is a script use one of our entry points. If it cannot, the user is given the lines. */
export function addToScript(project: Project, file: string, { entry, name, edit, byHand }: Addition): void {
  const script = Script.parse(file, project.read(file));
  if (script?.uses(entry)) return;
  const imported = script?.nameFor(entry);
  const text = script && edit(script, imported ?? name ?? "");
  const edited = text === undefined ? undefined : Script.parse(file, text);
  if (edited) return project.change(file, name && !imported ? edited.addImport(name, entry) : text!);
  const lines = name ? [`import ${name} from "${entry}";`, byHand] : [byHand];
  project.advise([`In ${file}, add:`, ...lines].join("\n  "));
}
