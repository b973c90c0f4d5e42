import { readFileSync } from "node:fs";
import type TS from "typescript";
import { isOwnSource } from "../../../compiler/src";
import { type Checked, FileView, HELPER_DECLARATIONS, settle, type Syntax } from "../../../type-view/src";
import { mayOverload } from "../activation";
import { createChecker } from "../checker/checker";
import { createSyntax } from "../reader";
import { GLOBALS_FILE, HELPER_FILE, sameTexts, type View } from "../view-files";
import { type API, dialectOf7, type Program, type TypeScript7 } from "./api";
import type { Project } from "./config";

const DEFAULT_LIBRARY = /[\\/]lib\.[\w.]*d\.ts$/;

/** One project's programs on TypeScript 7: the user's, and that of its views. */
export class Compilation {
  readonly original: Program;
  readonly fileNames: readonly string[];
  readonly syntax: Syntax<TS.Node>;
  readonly views = new Map<string, View>();
  private readonly canOverload: boolean;
  private current:
    { texts: Map<string, string>; program: Program; checked: Checked<TS.Node, TS.Type> } | undefined;
  private isSettled = false;

  constructor(
    readonly ts: TypeScript7,
    readonly api: API,
    readonly project: Project,
  ) {
    this.syntax = createSyntax(ts);
    this.original = this.createProgram(new Map());
    this.fileNames = this.original.getSourceFileNames();
    for (const fileName of this.fileNames.filter(isOwnSource)) {
      const file = this.original.getSourceFile(fileName)!;
      this.views.set(fileName, new FileView<TS.Node>(fileName, file.text, file, this.syntax, project.ours));
    }
    // A declaration file's tree is not needed, so its text is read from the disk.
    this.canOverload =
      [...this.views.values()].some(({ fileName, source }) => mayOverload(fileName, source)) ||
      this.fileNames.some(
        (name) =>
          !this.views.has(name) &&
          !DEFAULT_LIBRARY.test(name) &&
          mayOverload(name, readFileSync(name, "utf8").replaceAll("\0", "")),
      );
  }

  /** The project with some of its files' texts replaced. */
  createProgram(
    texts: ReadonlyMap<string, string>,
    changes: TS.CompilerOptions = {},
    moreRoots: string[] = [],
  ): Program {
    const { fileNames, options, projectReferences } = this.project;
    const request = {
      rootFiles: [...fileNames, ...moreRoots],
      // As in tsc, a referenced project is read from its declarations. The API's default is an editor's.
      compilerOptions: { ...options, disableSourceOfProjectReferenceRedirect: true, ...changes },
      options: { projectReferences },
    };
    const fileSystem = texts.size ? this.ts.createFileSystemLayer([...texts]) : undefined;
    return this.api.createSnapshot({ createPrograms: [request], fileSystem }).operation.createdPrograms[0];
  }

  /** The program that diagnostics and declarations come from. */
  get view(): Program {
    if (!this.canOverload) return this.original;
    this.settle();
    return this.check().program;
  }

  get checked(): Checked<TS.Node, TS.Type> {
    return this.check().checked;
  }

  /** Plans every site, and records its operands' types. */
  settle(): void {
    if (this.isSettled) return;
    const views = [...this.views.values()];
    if (!this.canOverload) for (const view of views) view.skipProbe();
    settle(
      views.map((view) => ({ view, sites: view.sites })),
      () => this.checked,
    );
    this.isSettled = true;
  }

  private check(): NonNullable<Compilation["current"]> {
    const texts = new Map(
      [...this.views].flatMap(([fileName, view]) =>
        view.isRewritten ? [[fileName, view.text] as const] : [],
      ),
    );
    if (this.current && sameTexts(texts, this.current.texts)) return this.current;

    const { ts, original } = this;
    const program = this.canOverload
      ? this.createProgram(
          new Map([...texts, [HELPER_FILE, HELPER_DECLARATIONS]]),
          { noEmitOnError: false },
          [GLOBALS_FILE, HELPER_FILE],
        )
      : original;
    const { checker } = program.getProject();
    const checked: Checked<TS.Node, TS.Type> = {
      root: (fileName) => program.getSourceFile(fileName)!,
      checker: createChecker(ts, checker as unknown as TS.TypeChecker, dialectOf7(ts, checker)),
    };
    return (this.current = { texts, program, checked });
  }
}
