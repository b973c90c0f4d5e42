// What a file's name says about it.
export type ModuleSystem = "module" | "commonjs";

/** The module system that a file's extension fixes, if it does. */
export function systemOfExtension(fileName: string): ModuleSystem | undefined {
  return /\.m[jt]s$/.test(fileName) ? "module" : /\.c[jt]s$/.test(fileName) ? "commonjs" : undefined;
}

/** Installed packages are never rewritten. */
export function isInstalled(fileName: string): boolean {
  return /(^|[\\/])node_modules[\\/]/.test(fileName);
}

/** Whether a file is the user's own code, and not a declaration file, JSON or an installed package's. */
export function isOwnSource(fileName: string): boolean {
  return !/\.d\.(?:[^./]+\.ts|[mc]?ts)$|\.json$/.test(fileName) && !isInstalled(fileName);
}
