import { SymopsError } from "../compiler";
import { VERSION } from "./package";

/**
 * Refuses a version of a tool on which something that symops relies on, and that the tool does not promise, no
 * longer holds. `assumptions` says of each such thing whether it does.
 */
export function checkAssumptions(tool: string, version: string, assumptions: Record<string, unknown>): void {
  const broken = Object.keys(assumptions).filter((name) => !assumptions[name]);
  if (!broken.length) return;
  throw new SymopsError(
    `${tool} ${version} has changed what symops ${VERSION} relies on: ${broken.join(", ")}. Upgrade symops, or use a version of ${tool} that docs/versions.md lists.`,
  );
}

/** For `checkAssumptions`: whether each of an object's members is a function. */
export function hasMethods(
  owner: object | undefined,
  label: string,
  names: readonly string[],
): Record<string, boolean> {
  const members = (owner ?? {}) as Record<string, unknown>;
  return Object.fromEntries(names.map((name) => [`${label}.${name}`, typeof members[name] === "function"]));
}
