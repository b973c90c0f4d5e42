// The trial of a build. Each source gains a marked operator, and the output shows what has become of each mark.
import { join } from "node:path";
import { optionsFor } from "../../../environment/src";
import { NAME } from "./Copy";
import { run } from "./run";
import { isSource, type Trial } from "./trial";

/** It never runs, and no minifier can drop it. The wide spaces tell a file that was only copied. */
export function markFor(file: string): string {
  const operation = `new globalThis.symopsMark()   %   "${NAME}:${encodeURI(file).replaceAll("'", "")}"`;
  return `\n// @ts-ignore\n;(function () { "use operators"; if (globalThis.symopsMark) globalThis.symopsMark = ${operation}; })();\n`;
}

const MARK = new RegExp(`(%\\s*)?\\\\*["'\`]${NAME}:([^"'\`\\\\]+)`, "g");

interface Settings {
  /** Further files, for the parts of a build that the project may have no source in yet. */
  readonly files?: Record<string, string>;
  /** For a tool that follows no link out of the project. */
  readonly realPackages?: boolean;
}

export function buildTrial(line: string, { files = {}, realPackages }: Settings = {}): Trial {
  return {
    key: line,
    claim: "compiled in its build",
    async perform(copy) {
      copy.reset(realPackages);
      const isLeftOut = (file: string): boolean => optionsFor(join(copy.project.root, file)).scope === "none";
      const sources = copy.files().filter(isSource);
      if (sources.every(isLeftOut)) copy.leaveNothingOut();
      const wanted = sources.every(isLeftOut) ? () => true : (file: string) => !isLeftOut(file);
      for (const file of sources.filter(wanted)) copy.write(file, copy.read(file) + markFor(file));
      for (const [file, text] of Object.entries(files)) if (wanted(file)) copy.write(file, text);

      const { status, output } = await run(copy, line);
      if (status !== 0) return { started: false, output };
      const marks = copy.allFiles
        .filter((file) => /\.([cm]?jsx?|html|bundle)$/.test(file))
        .flatMap((file) => [...copy.read(file).matchAll(MARK)]);
      const missed = [
        ...new Set(
          marks
            .filter(([, operator]) => operator && operator.length <= 2)
            .map(([, , file]) => decodeURI(file)),
        ),
      ];
      const isAnyCompiled = marks.some(([, operator]) => !operator);
      if (!isAnyCompiled && !missed.length)
        return { started: true, output: "It ran, but its output holds none of the project's scripts." };
      return {
        verdict: missed.length ? "fails" : "works",
        started: true,
        output,
        missed: isAnyCompiled ? missed : undefined,
      };
    },
  };
}
