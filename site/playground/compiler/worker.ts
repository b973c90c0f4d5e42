// Answers the page's questions. It never runs the user's code.
import type { Program, Questions } from "../messages";

interface Question {
  readonly name: keyof Questions;
  readonly operands: [Program, number];
}

// A message that came before the listener would be lost, so the compiler loads after it is there.
const loading = import("./questions");

addEventListener("message", async ({ data: { name, operands }, ports: [port] }: MessageEvent<Question>) => {
  try {
    port.postMessage({ answer: await (await loading).questions[name](...operands) });
  } catch (error) {
    port.postMessage({ failure: (error as Error).message });
  }
});
