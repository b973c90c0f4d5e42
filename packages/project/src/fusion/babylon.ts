// Babylon.js is not compiled with symops. So its formulas are read from the installed copy, and `symops/babylon` stamps
// its classes at run time.
import type { Formulas, Stamped } from "../../../compiler/src";
import { FileFormulas } from "../../../estree/src";
import { classIn, type Find } from "./class-text";

const CLASSES = ["Vector2", "Vector3", "Vector4", "Quaternion", "Color3", "Color4"];

/**
 * Only the engine knows its version, so a stamp cannot hold it, and fused code may meet another release. Hence only
 * these methods are fused, which compute the same from 7.0 to 9.37.
 */
const SETTLED = new Set([
  ...[
    "add",
    "subtract",
    "multiply",
    "multiplyByFloats",
    "multiplyToRef",
    "divide",
    "scale",
    "negate",
    "negateToRef",
  ],
  ...["equals", "dot", "cross", "CrossToRef", "copyFromFloats", "length", "lengthSquared"],
  ...[
    "normalize",
    "normalizeFromLength",
    "scaleInPlace",
    "applyRotationQuaternion",
    "applyRotationQuaternionToRef",
  ],
]);

export const isBabylonClass = (declarations: string): boolean =>
  /\/@babylonjs\/core\/Maths\/math\.(vector|color)(\.pure)?\.d\.ts$/.test(declarations);

export function readBabylon(declarations: string, find: Find): Stamped[] {
  return find(declarations.replace(/\.d\.ts$/, ".js"), classesIn);
}

function classesIn(text: string): Stamped[] {
  return CLASSES.flatMap((name) => {
    const placed = FileFormulas.read(classIn(text, name), "babylon.js", "none")?.classNamed(name);
    if (typeof placed !== "object") return [];
    const { methods, statics } = placed.definition;
    const definition = { ...placed.definition, methods: settled(methods), statics: settled(statics) };
    return { ...placed, definition, stamp: `symops$babylon${name}` };
  });
}

function settled(formulas: Formulas): Formulas {
  const unsettled = [0, ["stop", "may differ between releases of Babylon.js"]] as const;
  return Object.fromEntries(
    Object.entries(formulas).map(([name, formula]) => [name, SETTLED.has(name) ? formula : unsettled]),
  );
}
