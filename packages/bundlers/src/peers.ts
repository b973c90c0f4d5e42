import { PACKAGE_ROOT } from "../../core/src/package";

/** Throws one error that names every optional peer dependency that an entry point lacks. Loads none. */
export function checkPeers(names: readonly string[], neededBy: string): void {
  const missing = names.filter((name) => !isPresent(name));
  if (!missing.length) return;
  const [noun, pronoun] = missing.length === 1 ? ["package", "it"] : ["packages", "them"];
  throw new Error(
    `${neededBy} needs the ${noun} ${missing.join(" and ")}. ` +
      `Install ${pronoun} with: npm install --save-dev ${missing.join(" ")}`,
  );
}

function isPresent(name: string): boolean {
  try {
    require.resolve(name, { paths: [PACKAGE_ROOT, process.cwd()] });
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return false;
    throw error;
  }
}
