// The versions of each tool that symops works with. docs/versions.md lists the same.
import coerce from "semver/functions/coerce";
import satisfies from "semver/functions/satisfies";
import { SymopsError } from "../compiler";

const SUPPORTED = {
  "@babel/core": { label: "Babel", range: "^7.22 || 8", advice: "7 from 7.22 on, and 8" },
  "@rspack/core": { label: "Rspack", range: ">=2", advice: "2 and later" },
  bun: { label: "Bun", range: ">=1.5", advice: "1.5 and later" },
  esbuild: { label: "esbuild", range: ">=0.17", advice: "0.17 and later" },
  next: { label: "Next.js", range: ">=16", advice: "16 and later" },
  node: { label: "Node", range: "^20.19 || >=22.12", advice: "20 from 20.19 on, and 22.12 and later" },
  rollup: { label: "Rollup", range: ">=3", advice: "3 and later" },
  // 7.0 has no stable API.
  typescript: { label: "TypeScript", range: "^5.9 || 6 || ^7.1", advice: "5.9, 6, and 7 from 7.1 on" },
  vite: { label: "Vite", range: ">=5", advice: "5 and later" },
  webpack: { label: "webpack", range: ">=5.61", advice: "5.61 and later" },
};

export type ToolName = keyof typeof SUPPORTED;

/** A prerelease counts as its release. */
export function isWithin(version: string, range: string): boolean {
  return satisfies(coerce(version) ?? "", range);
}

export function isSupported(name: ToolName, version: string): boolean {
  return isWithin(version, SUPPORTED[name].range);
}

/** Refuses a version that symops does not work with. `name` is the tool's package. */
export function checkVersion(name: ToolName, version: string): void {
  const { label, advice } = SUPPORTED[name];
  if (isSupported(name, version)) return;
  throw new SymopsError(`${label} ${version} is not supported. symops works with ${advice}.`);
}
