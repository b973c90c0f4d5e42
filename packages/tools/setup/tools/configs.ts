import { UNREADABLE } from "../edit/find";
import { Script } from "../edit/Script";
import type { Project } from "../Project";
import { importsOf } from "./imports";
import type { OwnOptions } from "./tool";

interface Addition {
  /** The entry point of ours that the config is to use. */
  readonly entry: string;
  /** The name to import it under. Without one, it is named in a string. */
  readonly name?: string;
  /** Returns the config's new text, if it can. `name` is the entry point's local name. */
  edit(script: Script, name: string): string | undefined;
  /** What to write by hand, and where. */
  readonly byHand: string;
}

/** Makes a config that is a script use one of our entry points. If it cannot, the user is given the lines. */
export function addToScript(project: Project, file: string, { entry, name, edit, byHand }: Addition): void {
  const script = Script.parse(file, project.read(file));
  const { scripts, unread } = importsOf(project, file);
  if (scripts.some((each) => each.uses(entry))) return;
  const imported = script?.nameFor(entry);
  const text = script && edit(script, imported ?? name ?? "");
  const edited = text === undefined ? undefined : Script.parse(file, text);
  if (edited && !unread.length)
    return project.change(file, name && !imported ? edited.addImport(name, entry) : text!);
  const isCommonJs = script?.isCommonJs ?? /\.c[jt]s$/.test(file);
  const load = isCommonJs ? `const ${name} = require("${entry}");` : `import ${name} from "${entry}";`;
  const lines = name
    ? [load, isCommonJs ? byHand.replace("export default", "module.exports =") : byHand]
    : [byHand];
  const cure = [`In ${file}, add:`, ...lines].join("\n  ");
  if (unread.length) project.doubt(`symops may come from ${unread.join(" or ")}. If it does not:\n${cure}`);
  else project.advise(cure);
}

/** The options that a script gives to an entry point. If that is a function, they are its argument `index`. */
export function optionsInScript(
  project: Project,
  file: string | undefined,
  entry: string,
  index = 0,
): OwnOptions[] {
  const script = file && Script.parse(file, project.read(file));
  if (!script || !script.uses(entry)) return [];
  const uses = script.optionsOf(entry, index);
  if (!uses.length) return [{ file, scope: UNREADABLE, unmatched: UNREADABLE }];
  return uses.map((options) => ({
    file,
    scope: script.literalIn(options, "scope"),
    unmatched: script.literalIn(options, "unmatched"),
  }));
}
