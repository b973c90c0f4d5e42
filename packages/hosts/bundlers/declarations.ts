// tsup and tsdown write declarations with the stock compiler, which takes `a * 2` for a number and says nothing.
import { SymopsError } from "../../compiler";
import { compilerOptionsOf, nearestFile } from "../../system";
import { withHook } from "../tsc/exec/environment";

function refusal(tool: string): SymopsError | undefined {
  if (withHook(process.env.NODE_OPTIONS) === process.env.NODE_OPTIONS?.trim()) return undefined;
  return new SymopsError(
    `${tool} would write declarations without the types of overloaded operators. Run it as: symops exec ${tool}`,
  );
}

/** Under `isolatedDeclarations` no type is inferred, so any compiler will do. */
export function checkTsdown(plugins: readonly { name: string }[], root: string): void {
  if (!plugins.some(({ name }) => name === "rolldown-plugin-dts:generate")) return;
  const tsconfig = nearestFile(root, "tsconfig.json");
  const error = !(tsconfig && compilerOptionsOf(tsconfig).isolatedDeclarations) && refusal("tsdown");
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
