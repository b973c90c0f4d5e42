// The package manager's install: the one program that `init` starts.
import spawn from "cross-spawn";
import { SymopsError } from "../../compiler";
import { Project } from "./Project";
import { rootAround } from "./workspace";

/** How each is told to run no scripts, where that is not `--ignore-scripts`. */
const FLAGS: Record<string, string[]> = {
  "yarn@berry": ["--mode=skip-build"],
  deno: [],
};

export interface Install {
  /** As the user would type it. */
  readonly line: string;
  /** The command that runs none of the project's code, if there is one. */
  readonly safeCommand?: readonly string[];
}

export async function installOf(project: Project): Promise<Install> {
  const { detect } = await import("package-manager-detector");
  const { name, agent } = (await detect({ cwd: project.root })) ?? { name: "npm", agent: "npm" };
  const line = `${name} install`;
  // pnpm runs this file at every install. If it were skipped, the lock file would lose what it does.
  if (name === "pnpm" && new Project(rootAround(project)).findConfig(".pnpmfile", "cjs mjs")) return { line };
  // Under CI, pnpm would refuse to change its lock file.
  const lockFlags = name === "pnpm" ? ["--no-frozen-lockfile"] : [];
  return { line, safeCommand: [name, "install", ...(FLAGS[agent] ?? ["--ignore-scripts"]), ...lockFlags] };
}

export function runInstall({ root }: Project, [program, ...args]: readonly string[]): void {
  const { status, error } = spawn.sync(program, args, { cwd: root, stdio: "inherit" });
  if (status !== 0)
    throw new SymopsError(
      `the files were changed, but ${program} install failed${error ? ` (${error.message})` : ""}. Run it again.`,
    );
}
