// The site offers the last commit as a download, since symops is installed from its source.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

export const SOURCE_ARCHIVE = "symops.zip";

/** A site that is built from that download has no commit to offer. */
export const hasSourceArchive = existsSync(join(root, ".git"));

export function writeSourceArchive(folder) {
  const operands = ["archive", "--prefix=symops/", "--output", join(folder, SOURCE_ARCHIVE), "HEAD"];
  if (hasSourceArchive) execFileSync("git", operands, { cwd: root });
}
