import { createHash } from "node:crypto";
import type TS from "typescript";
import type { ResolvedOptions } from "../../../compiler/src";
import { fileInternals, setVersion } from "./internals";
import type { ProgramViews } from "./ProgramViews";

const hash = (text: string): bigint => createHash("sha256").update(text).digest().readBigUInt64BE();
const outlineHashes = new WeakMap<TS.SourceFile, bigint>();

/**
 * An incremental build writes a file's JavaScript again only if the file's version or a direct import has
 * changed, because tsc's output does not depend on types. Ours does. So a file's version also covers our
 * options and, if it has sites, all that its types can come from.
 */
export function stampVersions(
  program: TS.Program,
  options: ResolvedOptions,
  views: ProgramViews | undefined,
): void {
  const ownVersion = (file: TS.SourceFile): string | undefined =>
    fileInternals(file).version?.split("+symops")[0];
  const outlineHash = (file: TS.SourceFile): bigint => {
    if (!outlineHashes.has(file))
      outlineHashes.set(file, hash(views!.get(file.fileName)?.outline ?? ownVersion(file) ?? file.text));
    return outlineHashes.get(file)!;
  };
  const isDefault = options.scope === "all" && options.unmatched === "throw";

  for (const file of program.getSourceFiles()) {
    const { version, scriptSnapshot } = fileInternals(file);
    // Only a builder gives files a version and no snapshot. A language service has its own use for versions.
    if (version === undefined || scriptSnapshot || file.isDeclarationFile) continue;
    let sum = 0n;
    if (views?.get(file.fileName)?.sites.length)
      for (const source of views.graph.upstream([file])) sum += outlineHash(source);
    const stamp =
      views || !isDefault
        ? `+symops${hash(`${options.scope} ${options.unmatched} ${sum}`).toString(36)}`
        : "";
    setVersion(file, ownVersion(file) + stamp);
  }
}
