// Checks the rewritten files with the stock checker, and tries the next way wherever one fails.
import { append } from "../../types/checker";
import type { CheckedProject, Compiler } from "./compiler";
import type { Home } from "./Projects";
import type { FilePlan, Note, Rewrite, Way } from "./Rewrite";
import { type Fault, type Result, Trial } from "./Trial";
import { writeFile } from "./write/write-file";

export interface Outcome {
  /** The text of each file, changed or not. */
  readonly texts: ReadonlyMap<string, string>;
  /** The errors that no way avoids. */
  readonly errors: Note[];
  readonly warnings: Note[];
}

/** After so many rounds, a fault counts even if it may be inherited. That bounds the rounds for a long chain. */
const PATIENCE = 16;

export function settle(compiler: Compiler, homes: ReadonlyMap<Home, readonly FilePlan[]>): Outcome {
  const plans = [...homes.values()].flat();
  const outputs = new Map(plans.map((plan) => [plan, writeFile(plan)]));
  const texts = new Map(plans.map((plan) => [plan.fileName, outputs.get(plan)!.text]));
  if (plans.every(({ fileName, source }) => texts.get(fileName) === source.text))
    return { texts, errors: [], warnings: [] };
  const projects = [...homes].map(([home, own]): [CheckedProject, readonly FilePlan[]] => [
    home.reopen(texts),
    own,
  ]);
  const choices = new Choices();

  const trials = new Map<FilePlan, Result>();
  let due = new Set(plans);

  for (let round = 0; ; round++) {
    for (const [project, own] of projects) {
      const wanted = own.filter((plan) => due.has(plan));
      // Other files may keep their operators, and give types to these.
      if (wanted.length) project.views.settleAll(() => project.check());
      for (const plan of wanted) {
        const problems = compiler.problemsIn(project, plan.fileName);
        trials.set(plan, new Trial(plan, outputs.get(plan)!, project.check(), problems).result());
      }
    }
    const open = [...trials].flatMap(([plan, { faults }]) =>
      [...faults]
        .filter(([rewrite]) => !choices.isFinal(rewrite))
        .map(([rewrite, fault]) => ({ plan, rewrite, fault })),
    );
    if (!open.length && due.size === plans.length) return { texts, ...notesOf(trials) };
    // The last round checks every file again.
    due = new Set(open.length ? open.map(({ plan }) => plan) : plans);

    // In a loop, a variable may pass a fault back to the site that caused it. Then each file's first is tried.
    const causes = open.filter(({ fault }) => !fault.isInherited);
    const firsts = open.filter(({ plan }, index) => open[index - 1]?.plan !== plan);
    const moved = round >= PATIENCE ? open : causes.length ? causes : firsts;
    for (const { rewrite, fault } of moved) choices.moveOn(rewrite, fault);
    const edited = [...new Set(moved.map(({ plan }) => plan))];
    for (const plan of edited) texts.set(plan.fileName, outputs.set(plan, writeFile(plan)).get(plan)!.text);
    for (const [project] of projects) {
      const names = edited.map(({ fileName }) => fileName).filter((name) => project.views.get(name));
      if (names.length) project.edit(names);
    }
  }
}

/** Which way each site tries next. */
class Choices {
  private readonly withoutError = new Map<Rewrite, Way[]>();
  private readonly final = new Set<Rewrite>();

  isFinal(rewrite: Rewrite): boolean {
    return this.final.has(rewrite);
  }

  /** Once every way has failed, the first that only changes the type is taken. */
  moveOn(rewrite: Rewrite, { hasError }: Fault): void {
    const { ways, way } = rewrite;
    if (!hasError) append(this.withoutError, rewrite, way);
    const next = ways[ways.indexOf(way) + 1];
    if (!next) this.final.add(rewrite);
    rewrite.way = next ?? this.withoutError.get(rewrite)?.[0] ?? ways[0];
  }
}

function notesOf(trials: ReadonlyMap<FilePlan, Result>): Omit<Outcome, "texts"> {
  const [errors, warnings]: Note[][] = [[], []];
  for (const [{ fileName, source, rewrites }, { newProblems, output, faults }] of trials) {
    const note = (start: number, end: number, reason: string): Note => {
      return { fileName, text: source.text, start, end, reason };
    };
    for (const { start, code, text } of newProblems)
      errors.push(note(output.toSource(start), output.toSource(start), `error TS${code}: ${text}`));
    for (const rewrite of rewrites) {
      const { otherType, isInherited } = faults.get(rewrite) ?? {};
      const retyped =
        otherType && !isInherited && `its type is now ${otherType}, and was ${rewrite.type?.text}`;
      const reason = rewrite.way.warning ?? retyped;
      if (reason) warnings.push(note(rewrite.site.start, rewrite.site.end, reason));
    }
  }
  return { errors, warnings };
}
