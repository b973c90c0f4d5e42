// The versions of each tool that symops works with. docs/versions.md lists the same.
import { SymopsError } from "../compiler/basics";

/** From one version, and up to but not including another. */
export type VersionRange = readonly [from: string, below?: string];

const SUPPORTED = {
  "@babel/core": { label: "Babel", ranges: [["7.22", "9"]], advice: "7 from 7.22 on, and 8" },
  "@rspack/core": { label: "Rspack", ranges: [["2"]], advice: "2 and later" },
  bun: { label: "Bun", ranges: [["1.5"]], advice: "1.5 and later" },
  esbuild: { label: "esbuild", ranges: [["0.17"]], advice: "0.17 and later" },
  next: { label: "Next.js", ranges: [["16"]], advice: "16 and later" },
  node: { label: "Node", ranges: [["20.6"]], advice: "20.6 and later" },
  rollup: { label: "Rollup", ranges: [["3"]], advice: "3 and later" },
  // 7.0 has no stable API.
  typescript: {
    label: "TypeScript",
    ranges: [
      ["5.9", "7"],
      ["7.1", "8"],
    ],
    advice: "5.9, 6, and 7 from 7.1 on",
  },
  vite: { label: "Vite", ranges: [["5"]], advice: "5 and later" },
  webpack: { label: "webpack", ranges: [["5.61"]], advice: "5.61 and later" },
} satisfies Record<string, { label: string; ranges: VersionRange[]; advice: string }>;

export type Tool = keyof typeof SUPPORTED;

/** A prerelease counts as its release. */
function isBelow(version: string, limit: string): boolean {
  const parts = version.split(".").map((part) => parseInt(part, 10));
  const differences = limit.split(".").map((part, index) => (parts[index] ?? 0) - Number(part));
  return !((differences.find((difference) => difference !== 0) ?? 0) >= 0);
}

export function isWithin(version: string, ranges: readonly VersionRange[]): boolean {
  return ranges.some(([from, below]) => !isBelow(version, from) && (!below || isBelow(version, below)));
}

export function isSupported(name: Tool, version: string): boolean {
  return isWithin(version, SUPPORTED[name].ranges);
}

/** Refuses a version that symops does not work with. `name` is the tool's package. */
export function checkVersion(name: Tool, version: string): void {
  const { label, advice } = SUPPORTED[name];
  if (isSupported(name, version)) return;
  throw new SymopsError(`${label} ${version} is not supported. symops works with ${advice}.`);
}
