import type TS from "typescript";
import { isOwnSource, type ResolvedOptions } from "../../../compiler/src";
import { type Checked, type Demand, draft, FileView, settle, type Syntax } from "../../../type-view/src";
import { mayOverload } from "../activation";
import { createChecker } from "../checker/checker";
import { createSyntax } from "../reader";
import type { View } from "../view-files";
import { ImportGraph } from "./imports";
import { optionsOfReferencedFiles } from "./references";

interface Entry {
  readonly file: TS.SourceFile;
  readonly view: View;
  /** Which of its plans are known to be right: none, those that other files depend on, or all. */
  confirmed: "none" | "outline" | "all";
}

const mentions = new WeakMap<TS.SourceFile, boolean>();

function overloadingFiles(program: TS.Program): TS.SourceFile[] {
  return program.getSourceFiles().filter((file) => {
    if (!mentions.has(file))
      mentions.set(file, !program.isSourceFileDefaultLibrary(file) && mayOverload(file.fileName, file.text));
    return mentions.get(file);
  });
}

/** Whether any type in a program can have an operator method. */
export function canOverload(program: TS.Program): boolean {
  return overloadingFiles(program).length > 0;
}

/** The views of a project's files. It lasts through edits, and confirms again only what an edit can reach. */
export class ProgramViews {
  private entries = new Map<string, Entry>();
  private files = new Map<string, TS.SourceFile>();
  private program!: TS.Program;
  private imports: ImportGraph | undefined;
  private readonly syntax: Syntax<TS.Node>;
  private readonly checked = new WeakMap<TS.Program, Checked<TS.Node, TS.Type>>();

  constructor(
    private readonly ts: typeof TS,
    readonly options: ResolvedOptions,
  ) {
    this.syntax = createSyntax(ts);
  }

  get graph(): ImportGraph {
    return (this.imports ??= new ImportGraph(this.ts, this.program));
  }

  get(fileName: string): View | undefined {
    return this.entries.get(fileName)?.view;
  }

  /** Takes up the user's program as it now is. */
  update(program: TS.Program): void {
    if (program === this.program) return;
    const [earlier, earlierFiles] = [this.entries, this.files];
    const files = program.getSourceFiles();
    const isSameProject = files.length === earlierFiles.size && sameOptions(program, this.program);
    this.program = program;
    this.imports = undefined;
    this.entries = new Map();
    this.files = new Map(files.map((file) => [file.fileName, file]));

    const referenced = optionsOfReferencedFiles(program);
    const reshaped: TS.SourceFile[] = [];
    for (const file of files) {
      const { fileName } = file;
      let entry = earlier.get(fileName);
      const options = referenced.get(fileName) ?? this.options;
      let isReshaped =
        earlierFiles.get(fileName) !== file || (!!entry && entry.view.options.scope !== options.scope);
      if (isReshaped && isOwnSource(fileName)) {
        const view = new FileView<TS.Node>(fileName, file.text, file, this.syntax, options);
        if (entry) view.inherit(entry.view);
        isReshaped = !entry?.view.isRead || entry.view.outline !== view.outline;
        entry = { file, view, confirmed: "none" };
      }
      if (entry) this.entries.set(fileName, entry);
      if (isReshaped) reshaped.push(file);
    }
    const affected = !isSameProject ? files : reshaped.length ? this.graph.downstream(reshaped) : [];
    for (const { fileName } of affected) {
      const entry = this.entries.get(fileName);
      if (entry) entry.confirmed = "none";
    }
  }

  /** Gives every file its first plans. `build` makes a program of the views' present texts. */
  draft(build: () => TS.Program): void {
    const reached = this.graph.downstream(overloadingFiles(this.program));
    for (const { file, view } of this.entries.values()) if (!reached.has(file)) view.skipProbe();
    draft(this.demands(undefined), () => this.check(build()));
  }

  /** Makes the view right for one file, or for all. Returns whether a plan had to change. */
  settle(build: () => TS.Program, fileName?: string): boolean {
    const demands = this.demands(fileName);
    const changed = settle(demands, () => this.check(build()));
    for (const { view, sites } of demands) {
      this.entries.get(view.fileName)!.confirmed = sites.length === view.sites.length ? "all" : "outline";
    }
    return changed;
  }

  check(program: TS.Program): Checked<TS.Node, TS.Type> {
    let checked = this.checked.get(program);
    if (!checked) {
      checked = {
        checker: createChecker(this.ts, program.getTypeChecker()),
        root: (fileName) => program.getSourceFile(fileName)!,
      };
      this.checked.set(program, checked);
    }
    return checked;
  }

  private demands(fileName: string | undefined): Demand<TS.Node>[] {
    const wanted = fileName === undefined ? undefined : this.files.get(fileName);
    if (fileName !== undefined && !wanted) return [];
    const upstream = wanted && this.graph.upstream([wanted]);
    return [...this.entries.values()].flatMap(({ file, view, confirmed }) => {
      if (confirmed === "all") return [];
      if (!upstream || file === wanted) return { view, sites: view.sites };
      return confirmed === "none" && upstream.has(file)
        ? { view, sites: view.sites.filter((site) => !site.isSealed) }
        : [];
    });
  }
}

function sameOptions(a: TS.Program, b: TS.Program | undefined): boolean {
  const [now, before] = [a.getCompilerOptions(), b?.getCompilerOptions()];
  return now === before || JSON.stringify(now) === JSON.stringify(before);
}
