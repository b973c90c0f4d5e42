import type TS from "typescript";
import { optionsInTsconfig, ProjectViews } from "../../project/src";
import {
  canOverload,
  checkedOf,
  checkInternals,
  hostLike,
  type ParseCache,
  sourcesOf,
  viewProgramFactory,
} from "../../typescript-5/src";
import { Counterparts } from "./Counterparts";

/** The settled views of one of typescript-eslint's programs. */
export interface LintedViews {
  readonly views: ProjectViews;
  readonly program: TS.Program;
  readonly counterparts: Counterparts;
}

/** By tsconfig. In an editor, and while fixes are made, each edit gives a new program of the same project. */
const projects = new Map<unknown, { views: ProjectViews; parsed: ParseCache }>();
const settled = new WeakMap<TS.Program, LintedViews>();

/** Nothing, if no type in the program can overload. */
export function viewsOf(ts: typeof TS, original: TS.Program): LintedViews | undefined {
  if (!canOverload(original)) return undefined;
  if (settled.has(original)) return settled.get(original);

  checkInternals(ts);
  const options = original.getCompilerOptions();
  const { views, parsed } = projects.get(options.configFilePath) ?? {
    views: new ProjectViews(ts),
    parsed: new Map(),
  };
  projects.set(options.configFilePath, { views, parsed });
  views.update(sourcesOf(ts, original, optionsInTsconfig(options)));
  const build = viewProgramFactory(ts, original, hostLike(ts, original), views, parsed);
  views.settle(() => checkedOf(ts, build()));
  const program = build();
  settled.set(original, { views, program, counterparts: new Counterparts(ts, views, original, program) });
  return settled.get(original);
}
