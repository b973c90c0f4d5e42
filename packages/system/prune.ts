// Keeps the cache's folder within a size.
import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const MOST_BYTES = 256 * 2 ** 20;
/** The least that a file takes on the disk. */
const BLOCK = 4096;
const HOUR = 3_600_000;

/** For each folder that this process has written to, the bytes since it was last pruned. */
const written = new Map<string, number>();

/** Called after each write. Prunes at the first if no process has for an hour, and again after much has been added. */
export function pruneIfDue(folder: string, added: number): void {
  const earlier = written.get(folder);
  const total = (earlier ?? 0) + Math.max(added, BLOCK);
  written.set(folder, total);
  const marker = join(folder, "symops-pruned");
  const isOld = (): boolean =>
    Date.now() - (statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? 0) > HOUR;
  if (total < MOST_BYTES / 4 && (earlier !== undefined || !isOld())) return;
  written.set(folder, 0);
  writeFileSync(marker, "");
  prune(folder);
}

/** Keeps the entries that were written last. The user may have chosen a folder that holds other files. */
function prune(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => /^[\da-f]{40}\.entry$/.test(name))
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats ? { name, size: stats.size, time: stats.mtimeMs } : [];
    });
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.time - a.time)) {
    total += Math.max(size, BLOCK);
    if (total > MOST_BYTES) rmSync(join(folder, name), { force: true });
  }
}
