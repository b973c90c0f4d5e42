// Answers the page's questions, one at a time. It never runs the user's code.
import type { Program, Questions } from "../messages";

interface Question {
  readonly name: keyof Questions;
  readonly operands: [Program, number];
}

// A message that came before the listener would be lost, so the compiler loads after it is there.
const loading = import("./questions");
let queue = Promise.resolve();

addEventListener("message", ({ data: { name, operands }, ports: [port] }: MessageEvent<Question>) => {
  queue = queue.then(async () => {
    try {
      port.postMessage({ answer: await (await loading).questions[name](...operands) });
    } catch (error) {
      port.postMessage({ failure: (error as Error).message });
    }
  });
});
