// tsup and tsdown write declarations with the stock compiler, which takes `a * 2` for a number and says nothing.
import { nearestFile, readText, SymopsError } from "../../system";

function refusal(tool: string): SymopsError | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- other builds need none of it
  const { withHook } = require("../tsc") as typeof import("../tsc");
  if (withHook(process.env.NODE_OPTIONS) === process.env.NODE_OPTIONS?.trim()) return undefined;
  return new SymopsError(
    `${tool} would write declarations without the types of overloaded operators. Run it as: symops exec ${tool}`,
  );
}

/** Under `isolatedDeclarations` no type is inferred, so any compiler will do. */
export function checkTsdown(plugins: readonly { name: string }[], root: string): void {
  if (!plugins.some(({ name }) => name === "rolldown-plugin-dts:generate")) return;
  const tsconfig = nearestFile(root, "tsconfig.json");
  const error =
    !(tsconfig && /^[^/\n]*"isolatedDeclarations":\s*true/m.test(readText(tsconfig))) && refusal("tsdown");
  if (error) throw error;
}

/** tsup tells a plugin nothing of its options. But it starts a thread for declarations, and for nothing else. */
export function checkTsup(): void {
  const isTsup = Object.keys(require.cache).some((file) => /[\\/]tsup[\\/]dist[\\/]index\.js$/.test(file));
  const error = isTsup && refusal("tsup");
  if (!error) return;
  process.once("worker", () => {
    console.error(error.message);
    process.exit(1);
  });
}
