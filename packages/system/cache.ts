// What earlier builds have worked out, on the disk. Whatever goes wrong here costs time and nothing else.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUILD, PACKAGE_ROOT, VERSION } from "./package";
import { during } from "./phases";
import { pruneIfDue } from "./prune";

const CHECKSUM_LENGTH = 40;

/**
 * A place in the cache for a value that JSON can hold. Its file is named after the build of symops, a description and
 * a text, and starts with a checksum of that name and of the rest of it.
 */
export class CacheEntry<Value> {
  private readonly folder = cacheFolder();
  private readonly key: string;

  constructor(description: unknown, text = "") {
    this.key = this.folder ? digest(JSON.stringify([BUILD, description]), text) : "";
  }

  read(): Value | undefined {
    if (!this.folder) return undefined;
    return during("reading the cache", () => {
      const entry = attempt(() => readFileSync(this.file));
      const body = entry?.subarray(CHECKSUM_LENGTH);
      const isWhole = body && entry!.toString("latin1", 0, CHECKSUM_LENGTH) === digest(this.key, body);
      return isWhole ? (JSON.parse(body.toString()) as Value) : undefined;
    });
  }

  write(value: Value): void {
    const { folder, key } = this;
    if (!folder) return;
    during("writing the cache", () => {
      const body = Buffer.from(JSON.stringify(value));
      attempt(() => store(folder, this.file, Buffer.concat([Buffer.from(digest(key, body)), body])));
    });
  }

  private get file(): string {
    return join(this.folder!, `${this.key}.entry`);
  }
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

/** Differs whenever these texts do, taken as one. */
export function digest(...parts: (string | Buffer)[]): string {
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
