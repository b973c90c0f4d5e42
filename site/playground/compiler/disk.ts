// A read-only disk in memory, for symops and TypeScript.
import { basename, dirname } from "pathe";
import ts from "typescript";

const files = new Map<string, string>();
const folders = new Map<string, Set<string>>();

export function addFiles(texts: Record<string, string>): void {
  for (const [file, text] of Object.entries(texts)) {
    files.set(file, text);
    for (let path = file; path !== "/"; path = dirname(path))
      folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(basename(path)));
  }
}

const exists = (path: string): boolean => files.has(path) || folders.has(path);
const namesIn = (folder: string): string[] => [...(folders.get(folder) ?? [])];

function missing(path: string): never {
  throw Object.assign(new Error(`ENOENT: ${path}`), { code: "ENOENT" });
}

const statsOf = (path: string): object => ({
  name: basename(path),
  size: files.get(path)?.length ?? 0,
  isFile: () => files.has(path),
  isDirectory: () => folders.has(path),
});

/** As much of `node:fs` as symops reads with. */
export const fs = {
  existsSync: exists,
  readFileSync: (path: string): Uint8Array => new TextEncoder().encode(files.get(path) ?? missing(path)),
  realpathSync: (path: string): string => (exists(path) ? path : missing(path)),
  statSync: (path: string): object | undefined => (exists(path) ? statsOf(path) : undefined),
  readdirSync: (folder: string, options?: { withFileTypes?: boolean }): unknown[] =>
    namesIn(folder).map((name) => (options?.withFileTypes ? statsOf(`${folder}/${name}`) : name)),
  // No config can come or go.
  watch: (): undefined => undefined,
};

export const system = {
  newLine: "\n",
  useCaseSensitiveFileNames: true,
  getCurrentDirectory: () => "/",
  getExecutingFilePath: () => "/node_modules/typescript/lib/typescript.js",
  readFile: (path: string) => files.get(path),
  fileExists: (path: string) => files.has(path),
  directoryExists: (path: string) => folders.has(path.replace(/(?<=.)\/$/, "")),
  getDirectories: (folder: string) => namesIn(folder).filter((name) => folders.has(`${folder}/${name}`)),
} satisfies Partial<ts.System>;

// Outside Node, TypeScript has no system. It exports this function, but does not declare it.
(ts as unknown as { setSys(system: object): void }).setSys(system);
