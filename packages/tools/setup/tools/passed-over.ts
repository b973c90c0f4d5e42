// The commands that compile and run none of the user's sources.
import { posix } from "node:path";
import type { Project } from "../Project";
import type { Command } from "../scripts/Command";
import { OTHER_SCRIPTS } from "../scripts/commands";
import { optionsIn, tsconfigsOf } from "./tsconfigs";

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})( |$)`);

const IDLE = anyOf(
  "echo|true|false|exit|sleep|cat|ls|rm|cp|mv|mkdir|touch|chmod|git|shx|rimraf|del|del-cli|mkdirp|cpy|copyfiles|wait-on",
  "prettier|biome|dprint|oxfmt|oxlint|eslint|stylelint|markdownlint(-cli2)?|cspell|knip|publint|attw|tsc-alias",
  "tailwindcss|postcss|sass|lessc|docker|docker-compose|ts-patch",
  "husky|lefthook|simple-git-hooks|patch-package|changeset|electron-builder|prisma (generate|format)",
  "svelte-kit sync|nux[ti] prepare|astro sync|wrangler types|react-router typegen|(next|expo|ng) lint",
  "playwright (install|show-report)|(c8|nyc) (report|check-coverage)|symops (init|doctor|show)",
  "(astro|ng)$",
);

const SERVES_OUTPUT = anyOf(
  "(vite|nux[ti]|astro|rsbuild|rspack) preview|(next|nux[ti]) start|nest deploy",
  "react-router-serve|remix-serve|serve|sirv|http-server",
);

export function isIdle({ program, text }: Command): boolean {
  return program === OTHER_SCRIPTS || IDLE.test(text);
}

export function servesOutput({ text }: Command): boolean {
  return SERVES_OUTPUT.test(text);
}

/** Whether a path is in a folder that a build writes. One called `build`, `out` or `lib` may hold sources too. */
export function isOutput(project: Project, given: string): boolean {
  const path = `${posix.normalize(given)}/`;
  const [folder] = path.split("/");
  if (/^(dist|\.(output|next|svelte-kit|open-next))$/.test(folder)) return true;
  const outDirs = tsconfigsOf(project).flatMap((file) => optionsIn(project, file).outDir ?? []) as string[];
  if (outDirs.some((each) => path.startsWith(posix.join(each, "/")))) return true;
  if (!/^(build|out|lib)$/.test(folder)) return false;
  const isIgnored = new RegExp(`^/?${folder}/?\\s*$`, "m");
  return !project.has(folder) || isIgnored.test(project.read(".gitignore"));
}
