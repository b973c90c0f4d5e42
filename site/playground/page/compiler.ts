// The page's side of the compiler's worker.
import type { Completion, Hover, Questions } from "../messages";

const worker = new Worker(new URL("compiler.js", import.meta.url), { type: "module" });
const crashed = new Promise<never>((_, reject) => {
  worker.onerror = () => reject(new Error("The compiler could not start. Reload the page."));
});

function ask<Answer>(name: keyof Questions, operands: unknown[]): Promise<Answer> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ name, operands }, [port2]);
  const answered = new Promise<Answer>((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<{ answer: Answer; failure?: string }>) => {
      port1.close();
      if (data.failure === undefined) resolve(data.answer);
      else reject(new Error(data.failure));
    };
  });
  return Promise.race([answered, crashed]);
}

/** What fails for a hover or a completion fails for the run too, which reports it. */
export const compiler: Questions = {
  compile: (...operands) => ask("compile", operands),
  hover: (...operands) => ask<Hover | undefined>("hover", operands).catch(() => undefined),
  complete: (...operands) => ask<Completion[]>("complete", operands).catch(() => []),
};
