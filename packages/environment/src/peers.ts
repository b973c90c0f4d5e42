import { PACKAGE_ROOT } from "./package";

/** Peers are looked for beside symops, and then from the working directory. */
function findPeer(name: string): string | undefined {
  try {
    return require.resolve(name, { paths: [PACKAGE_ROOT, process.cwd()] });
  } catch (error) {
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** The latest Babel needs Node 22, and the latest TypeScript takes no transformers. */
const VERSIONS: Record<string, string> = { "@babel/core": "@7", typescript: "@5.9" };

/** Throws one error that names every optional peer dependency that an entry point lacks. Loads none. */
export function checkPeers(names: readonly string[], neededBy: string): void {
  const missing = names.filter((name) => !findPeer(name));
  if (!missing.length) return;
  const [noun, pronoun] = missing.length === 1 ? ["package", "it"] : ["packages", "them"];
  const command = `npm install --save-dev ${missing.map((name) => name + (VERSIONS[name] ?? "")).join(" ")}`;
  throw new Error(
    `${neededBy} needs the ${noun} ${missing.join(" and ")}. Install ${pronoun} with: ${command}`,
  );
}

export function requirePeer<T>(name: string, neededBy: string): T {
  checkPeers([name], neededBy);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- optional, so loaded on demand
  return require(findPeer(name)!) as T;
}
