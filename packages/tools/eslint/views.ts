import type TS from "typescript";
import {
  canOverload,
  checkedOf,
  hostLike,
  optionsInTsconfig,
  ProgramViews,
  type ProjectViews,
  TypedFiles,
} from "../../types";
import { Counterparts } from "./Counterparts";

/** The settled views of one of typescript-eslint's programs. */
export interface LintedViews {
  readonly views: ProjectViews;
  readonly program: TS.Program;
  readonly counterparts: Counterparts;
  readonly typed: TypedFiles;
}

/** By tsconfig. In an editor, and while fixes are made, each edit gives a new program of the same project. */
const projects = new Map<unknown, ProgramViews>();
const settled = new WeakMap<TS.Program, LintedViews>();

/** Nothing, if no type in the program can overload. */
export function viewsOf(ts: typeof TS, original: TS.Program, fileName: string): LintedViews | undefined {
  if (!canOverload(original)) return undefined;
  const options = original.getCompilerOptions();
  const project = projects.get(options.configFilePath) ?? new ProgramViews(ts);
  projects.set(options.configFilePath, project);
  const affected = project.update(original, optionsInTsconfig(options), hostLike(ts, original));
  if (affected.size || !settled.has(original)) {
    const { views } = project;
    const program = project.settle();
    const counterparts = new Counterparts(ts, views, original, program);
    settled.set(original, {
      views,
      program,
      counterparts,
      typed: new TypedFiles(views, () => checkedOf(ts, program)),
    });
  }
  // The rules ask which operands are `any` even where no overloading type can reach.
  project.views.settle(project.check, fileName);
  return settled.get(original);
}
