// Three and Babylon.js are not compiled with symops. So their formulas are read from the installed copy, and their
// adapters stamp the classes at run time. Both sides key the constructor and each method by its source, so a copy that
// has been patched or upgraded since is not fused where it differs.
import { dirname, join } from "node:path";
import { sourceKey, stampOfSource } from "../../runtime";
import { findModule, PACKAGE_ROOT } from "../../system";
import type { Stamped } from "../follow/carried";
import { FileFormulas } from "../formulas/FileFormulas";

const CLASSES = ["Vector2", "Vector3", "Vector4", "Color3", "Color4"];

/** The scripts that may hold the classes of a library's declaration file. Nothing, for any other file. */
export function scriptsOfLibrary(declarations: string): string[] | undefined {
  if (/\/@babylonjs\/core\/Maths\/math\.(vector|color)(\.pure)?\.d\.ts$/.test(declarations))
    return [declarations.replace(/\.d\.ts$/, ".js")];
  if (!/\/three\/src\/math\/\w+\.d\.ts$/.test(declarations)) return undefined;
  // The copy that is stamped is the one that the adapter finds.
  const entry = findModule("three", [PACKAGE_ROOT, process.cwd(), dirname(declarations)]);
  // Newer releases have moved the classes out of the second file.
  return entry ? ["three.core.js", "three.module.js"].map((name) => join(dirname(entry), name)) : [];
}

export function classesOfLibrary(script: string, file: string): Stamped[] {
  const library = /three\.\w+\.js$/.test(file) ? "three" : "babylon";
  return CLASSES.flatMap((name) => {
    // The class is read alone, so that no formula names a variable that its stamp cannot read.
    const source = new RegExp(`^(?:export )?class ${name} \\{$[^]*?^\\}$`, "m").exec(script)?.[0] ?? "";
    // Three's older constructors set this flag each time. The instances that fused code is given show that one has run.
    const text = source.replace(`\t\t${name}.prototype.is${name} = true;`, "");
    const [formulas, stamp] = [FileFormulas.read(text, "library.js", "none"), stampOfSource(library, source)];
    const placed = formulas?.classNamed(name);
    if (typeof placed !== "object" || !stamp) return [];
    const keys = formulas!
      .methodsOf(name)
      .map(([entry, { start, end }]) => [entry, sourceKey(text.slice(start, end))]);
    return { ...placed, stamp, sourceKeys: Object.fromEntries(keys) };
  });
}
