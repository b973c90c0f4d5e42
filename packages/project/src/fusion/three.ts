// Three is not compiled with symops. So its formulas are read from the installed copy, and `symops/three` stamps its
// classes at run time, with names that hold the revision in place of a hash.
import { dirname, join } from "node:path";
import type { Stamped } from "../../../compiler/src";
import { findModule, PACKAGE_ROOT } from "../../../environment/src";
import { FileFormulas } from "../../../estree/src";
import { classIn, type Find } from "./class-text";

const CLASSES = ["Vector2", "Vector3", "Vector4", "Quaternion"];

export const isThreeClass = (declarations: string): boolean =>
  /\/three\/src\/math\/\w+\.d\.ts$/.test(declarations);

export function readThree(declarations: string, find: Find): Stamped[] {
  // The copy that is stamped is the one that the adapter finds.
  const entry = findModule("three", [PACKAGE_ROOT, process.cwd(), dirname(declarations)]);
  if (!entry) return [];
  // Newer releases have moved the classes out of the second file.
  const [core, whole] = ["three.core.js", "three.module.js"].map((name) => join(dirname(entry), name));
  const found = find(core, classesIn);
  return found.length ? found : find(whole, classesIn);
}

function classesIn(bundle: string): Stamped[] {
  const revision = /^const REVISION = '(\d+)';/m.exec(bundle)?.[1];
  return (revision ? CLASSES : []).flatMap((name) => {
    // Older constructors set this flag each time. The instances that fused code is given show that one has run.
    const text = classIn(bundle, name).replace(`\t\t${name}.prototype.is${name} = true;`, "");
    const placed = FileFormulas.read(text, "three.js", "none")?.classNamed(name);
    return typeof placed === "object" ? { ...placed, stamp: `symops$three${revision}${name}` } : [];
  });
}
