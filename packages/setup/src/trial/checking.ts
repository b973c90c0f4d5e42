// The trial of a type checker. Each of the user's sources is replaced, so whichever tsconfig is used has one of ours.
import { posix } from "node:path";
import { NAME } from "./Copy";
import { run } from "./run";
import { isSource, isTypeScript, type Trial } from "./trial";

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
      copy.reset();
      copy.leaveNothingOut();
      const sources = copy.files().filter((file) => isSource(file) && isTypeScript(file));
      for (const file of [...sources, posix.join(copy.project.sourceFolder, `${NAME}.ts`)])
        copy.write(file, TEST_FILE);
      const { status, output } = await run(copy, line);
      if (/TS2365|cannot be applied/.test(output)) return { verdict: "fails", started: true, output };
      return output.includes("operatorsAreTyped: 1; }")
        ? { verdict: "works", started: true, output }
        : { started: status === 0, output };
    },
  };
}
