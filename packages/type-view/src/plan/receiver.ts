import type { Checker, Member } from "../checker";
import type { Site } from "../site";
import { operandType } from "./plan";
import { candidateRoutes } from "./routes";

/** Whether an operand is an object whose class has its side's own method. */
export function isReceiver<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  index: number,
  members: readonly Member<T>[],
): boolean {
  const keys = candidateRoutes(site)
    .filter(({ owner, result }) => owner === index && result !== "truth")
    .map(({ key }) => key);
  // An optional method has no signatures.
  const hasMethod = ({ methods }: Member<T>): boolean =>
    keys.some((key) => methods.has(key) && checker.signatures(methods.get(key)!)[0]?.isInClass);
  return operandType(members) === "object" && members.every(hasMethod);
}
