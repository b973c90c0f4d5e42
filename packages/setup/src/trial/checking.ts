// The trial of a type checker. Each of the user's sources is replaced, so whichever tsconfig is used has one of ours.
import { posix } from "node:path";
import { type Copy, NAME } from "./Copy";
import { run } from "./run";
import { type Evidence, isScript, isSource, isTypeScript, type Trial } from "./trial";

/** It has an error either way. Stock TypeScript refuses the sum, and ours names the type of its result. */
const TEST_FILE = `"use operators";
import "symops";
declare const value: { [Symbol.add](other: 1): { operatorsAreTyped: 1 } };
export const sum: 0 = value + 1;
`;

export function typesTrial(line: string): Trial {
  return {
    key: line,
    claim: "typed in a test file",
    async perform(copy) {
      const evidence = await checkInPlaceOf(isSource, copy, line);
      if (evidence.verdict || !evidence.started) return evidence;
      // A tsconfig may hold nothing but the configs of tools.
      return copy.files().some(isTypedConfig) ? checkInPlaceOf(isScript, copy, line) : evidence;
    },
  };
}

const isTypedConfig = (file: string): boolean => isTypeScript(file) && isScript(file) && !isSource(file);

async function checkInPlaceOf(
  isReplaced: (file: string) => boolean,
  copy: Copy,
  line: string,
): Promise<Evidence> {
  copy.reset();
  copy.leaveNothingOut();
  const sources = copy.files().filter((file) => isReplaced(file) && isTypeScript(file));
  for (const file of [...sources, posix.join(copy.project.sourceFolder, `${NAME}.ts`)])
    copy.write(file, TEST_FILE);
  const { status, output } = await run(copy, line);
  if (/TS2365|cannot be applied/.test(output)) return { verdict: "fails", started: true, output };
  return output.includes("operatorsAreTyped: 1; }")
    ? { verdict: "works", started: true, output }
    : { started: status === 0, output };
}
