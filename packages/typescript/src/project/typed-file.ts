import type { OperandType, Span } from "../../../compiler/src";
import { trustedTypes } from "../oracle";
import type { LiveProject } from "./Sources";
import { containedEdit, type Version, versionOf } from "./values";

/** The type of each operand of a file, by its span. */
export interface TypedFile {
  readonly source: string;
  /** Differs whenever `typeAt` may give another answer for the same text. */
  readonly fingerprint: string;
  typeAt(start: number, end: number): OperandType | undefined;
}

export interface Typed extends TypedFile {
  readonly version: Version;
}

/** For a settled project. `earlier` is the same from before an edit of this file alone, and may spare most of the work. */
export function typedFile(project: LiveProject, fileName: string, earlier: Typed | undefined): Typed {
  const version = versionOf(project.views, fileName)!;
  const { source, sites } = version.view;
  const edited = earlier && containedEdit(project.views.kinds, earlier.version, version);
  const keptType = ({ start, end }: Span): OperandType | undefined => {
    if (!edited?.length) return undefined;
    const moved =
      end <= edited[0].start
        ? 0
        : start >= edited.at(-1)!.end
          ? version.tree.statements.at(-1)!.end - earlier!.version.tree.statements.at(-1)!.end
          : NaN;
    return earlier!.typeAt(start - moved, end - moved);
  };

  const operands = sites.flatMap((site) => site.operands);
  const typeOf = trustedTypes(
    version.view,
    project.check(),
    operands.filter((operand) => !keptType(operand)),
  );
  const types = new Map(
    operands.map((operand) => [`${operand.start} ${operand.end}`, keptType(operand) ?? typeOf(operand.node)]),
  );
  return {
    version,
    source,
    fingerprint: [...types.values()].join(),
    typeAt: (start, end) => types.get(`${start} ${end}`),
  };
}
