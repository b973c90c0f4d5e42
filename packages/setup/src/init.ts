import { createInterface } from "node:readline";
import spawn from "cross-spawn";
import { SymopsError } from "../../environment/src";
import { describeChanges, indent } from "./describe";
import { addConfig } from "./options";
import { Project } from "./Project";
import { save } from "./save";
import { compilesAny, NO_HOST, toolsOf } from "./tools";

const USAGE = "Usage: symops init [--yes] [--no-install]";

/** `symops init`: sets symops up in each of the project's tools. */
export async function init(args: string[]): Promise<void> {
  const unknown = args.find((each) => !["--yes", "-y", "--no-install"].includes(each));
  if (unknown) throw new SymopsError(`unknown argument "${unknown}". ${USAGE}`);
  const project = Project.around(process.cwd());
  const tools = toolsOf(project);
  const existing = tools.flatMap((tool) => tool.ownOptions?.(project) ?? []);
  for (const tool of tools) tool.setUp(project);
  addConfig(project, existing);
  if (!compilesAny(project, tools)) project.advise(NO_HOST);

  const names = tools.filter(({ role }) => role !== "install").map(({ name }) => name);
  console.log(`Found: ${names.join(", ") || "no tools"}.\n`);
  if (!project.changes.size) console.log("No file needs a change.");
  else {
    const install = project.needsInstall ? await installCommand(project) : undefined;
    const willInstall = install && !args.includes("--no-install");
    console.log(describeChanges(project) + (willInstall ? `\nThen: ${install.join(" ")}\n` : ""));
    if (!args.includes("--yes") && !args.includes("-y") && !(await askConsent()))
      throw new SymopsError("nothing was changed. Answer yes, or run symops init --yes.");
    save(project);
    console.log(`Changed ${[...project.changes.keys()].join(", ")}.`);
    if (willInstall) runInstall(project, install);
    else if (install) project.advise(`Run ${install.join(" ")}.`);
  }
  if (project.advice.length)
    console.log(`\nStill to do by hand:\n\n${project.advice.map(indent).join("\n\n")}`);
  console.log("\nTo check each tool, run symops doctor.");
}

async function installCommand({ root }: Project): Promise<string[]> {
  const { detect } = await import("package-manager-detector");
  const name = (await detect({ cwd: root }))?.name ?? "npm";
  // Under CI, pnpm would refuse to change its lock file.
  return [name, "install", ...(name === "pnpm" ? ["--no-frozen-lockfile"] : [])];
}

function runInstall({ root }: Project, [program, ...args]: string[]): void {
  const { status, error } = spawn.sync(program, args, { cwd: root, stdio: "inherit" });
  if (status !== 0)
    throw new SymopsError(
      `the files were changed, but ${program} install failed${error ? ` (${error.message})` : ""}. Run it again.`,
    );
}

/** The end of the input counts as no. */
async function askConsent(): Promise<boolean> {
  process.stdout.write("Make these changes? [y/N] ");
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value } = (await lines[Symbol.asyncIterator]().next()) as { value?: string };
  lines.close();
  return /^y(es)?$/i.test(value?.trim() ?? "");
}
