// The outcomes of earlier compilations, on the disk. Whatever goes wrong here costs time and nothing else.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUILD, PACKAGE_ROOT, VERSION } from "../../environment/src";
import { pruneIfDue } from "./prune";
import type { Outcome } from "./source";

const CHECKSUM_LENGTH = 40;

/**
 * The outcome for this code under this description, from the cache or else from `compute`.
 *
 * An entry is named after the build, the description and the code. It starts with a checksum of that name and
 * of the rest of it.
 */
export function cached(description: unknown, code: string, compute: () => Outcome): Outcome {
  const folder = cacheFolder();
  if (!folder) return compute();
  const key = digest(JSON.stringify([BUILD, description]), code);
  const file = join(folder, `${key}.entry`);
  const checksum = (body: Buffer): string => digest(key, body);

  const entry = attempt(() => readFileSync(file));
  const found = entry?.subarray(CHECKSUM_LENGTH);
  if (found && entry!.toString("latin1", 0, CHECKSUM_LENGTH) === checksum(found))
    return JSON.parse(found.toString()) as Outcome;

  const outcome = compute();
  const body = Buffer.from(JSON.stringify(outcome));
  attempt(() => store(folder, file, Buffer.concat([Buffer.from(checksum(body)), body])));
  return outcome;
}

/** `SYMOPS_CACHE` names a folder, or is `off`. The default is in the node_modules that symops is installed in. */
function cacheFolder(): string | undefined {
  const chosen = process.env.SYMOPS_CACHE;
  if (chosen) return chosen === "off" ? undefined : resolve(chosen);
  // The source has no hash that would tell its edits apart.
  return BUILD === VERSION ? undefined : DEFAULT_FOLDER;
}

const DEFAULT_FOLDER = join(
  PACKAGE_ROOT.replace(/[\\/]node_modules[\\/].*/, ""),
  "node_modules/.cache/symops",
);

function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, CHECKSUM_LENGTH);
}

/** A reader that meets half an entry finds the checksum wrong, so nothing is locked. */
function store(folder: string, file: string, entry: Buffer): void {
  try {
    writeFileSync(file, entry);
  } catch {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, entry);
  }
  pruneIfDue(folder, entry.length);
}

/** Nothing if the file system refuses. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (typeof (error as NodeJS.ErrnoException).code === "string") return undefined;
    throw error;
  }
}
