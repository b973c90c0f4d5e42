// Checks the rewritten files with the stock checker, and tries the next way wherever one fails.
import { append } from "../../compiler";
import type { LiveProject } from "../../types";
import { Comparison, type Mismatch, type Result } from "./Comparison";
import type { Home } from "./Projects";
import type { Ejection, Note, Rewrite, Way } from "./Rewrite";
import { writeFile } from "./write/write-file";

export interface Settled {
  /** The text of each file, changed or not. */
  readonly texts: ReadonlyMap<string, string>;
  /** The errors that no way avoids. */
  readonly errors: Note[];
  readonly warnings: Note[];
}

/** After this many rounds, a site tries its next way even if its mismatch may come from an operand. A long chain then ends. */
const PATIENCE = 16;

export function settle(homes: ReadonlyMap<Home, readonly Ejection[]>): Settled {
  const ejections = [...homes.values()].flat();
  const outputs = new Map(ejections.map((ejection) => [ejection, writeFile(ejection)]));
  const texts = new Map(ejections.map((ejection) => [ejection.fileName, outputs.get(ejection)!.text]));
  if (ejections.every(({ fileName, source }) => texts.get(fileName) === source.text))
    return { texts, errors: [], warnings: [] };
  const projects = [...homes].map(([home, own]): [LiveProject, readonly Ejection[]] => [
    home.reopen(texts),
    own,
  ]);
  const choices = new Choices();

  const comparisons = new Map<Ejection, Result>();
  let due = new Set(ejections);

  for (let round = 0; ; round++) {
    for (const [project, own] of projects) {
      const wanted = own.filter((ejection) => due.has(ejection));
      // Other files may keep their operators, and give types to these.
      if (wanted.length) project.views.settleAll(() => project.check());
      for (const ejection of wanted) {
        const problems = project.problemsIn(ejection.fileName);
        comparisons.set(
          ejection,
          new Comparison(ejection, outputs.get(ejection)!, project.check(), problems).result(),
        );
      }
    }
    const open = [...comparisons].flatMap(([ejection, { faults }]) =>
      [...faults]
        .filter(([rewrite]) => !choices.isFinal(rewrite))
        .map(([rewrite, fault]) => ({ ejection, rewrite, fault })),
    );
    if (!open.length && due.size === ejections.length) return { texts, ...notesOf(comparisons) };
    // The last round checks every file again.
    due = new Set(open.length ? open.map(({ ejection }) => ejection) : ejections);

    // In a loop, a variable may pass a fault back to the site that caused it. Then each file's first is tried.
    const causes = open.filter(({ fault }) => !fault.isInherited);
    const firsts = open.filter(({ ejection }, index) => open[index - 1]?.ejection !== ejection);
    const moved = round >= PATIENCE ? open : causes.length ? causes : firsts;
    for (const { rewrite, fault } of moved) choices.moveOn(rewrite, fault);
    const edited = [...new Set(moved.map(({ ejection }) => ejection))];
    for (const ejection of edited)
      texts.set(ejection.fileName, outputs.set(ejection, writeFile(ejection)).get(ejection)!.text);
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
  moveOn(rewrite: Rewrite, { hasError }: Mismatch): void {
    const { ways, way } = rewrite;
    if (!hasError) append(this.withoutError, rewrite, way);
    const next = ways[ways.indexOf(way) + 1];
    if (!next) this.final.add(rewrite);
    rewrite.way = next ?? this.withoutError.get(rewrite)?.[0] ?? ways[0];
  }
}

function notesOf(comparisons: ReadonlyMap<Ejection, Result>): Omit<Settled, "texts"> {
  const [errors, warnings]: Note[][] = [[], []];
  for (const [{ fileName, source, rewrites }, { newProblems, output, faults }] of comparisons) {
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
