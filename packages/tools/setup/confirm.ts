import { createInterface } from "node:readline";
import { SymopsError } from "../../compiler";

/** Asks whether to make the changes, and throws unless the answer is yes. The end of the input counts as no. */
export async function confirm(command: string, isAgreed: boolean): Promise<void> {
  if (isAgreed) return;
  process.stdout.write("Make these changes? [y/N] ");
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value } = (await lines[Symbol.asyncIterator]().next()) as { value?: string };
  lines.close();
  if (!/^y(es)?$/i.test(value?.trim() ?? ""))
    throw new SymopsError(`nothing was changed. Answer yes, or run ${command} --yes.`);
}
