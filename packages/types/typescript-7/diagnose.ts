import { Kept } from "../project/Kept";
import { GLOBALS_FILE, HELPER_FILE } from "../project/view-files";
import { translateDiagnostic, UNDEFINED_PAIRING } from "../view/diagnostics";
import type { CompilerDiagnostic } from "./api";
import type { Compilation } from "./Compilation";
import { locate } from "./locate";

/** The errors of each stage that a file's own text and types decide, kept until the file is stale. */
export class Diagnoses {
  private readonly semantic: Kept<CompilerDiagnostic[]>;
  private readonly declaration: Kept<CompilerDiagnostic[]>;

  constructor(private readonly compilation: Compilation) {
    this.semantic = new Kept(compilation.views);
    this.declaration = new Kept(compilation.views);
  }

  /** For a file that an earlier build has checked. */
  assumeClean(fileName: string): void {
    for (const stage of [this.semantic, this.declaration]) stage.set(fileName, []);
  }

  /** Whether a file has been through every stage, with no error. */
  isClean(fileName: string): boolean {
    const stages = this.checksDeclarations ? [this.semantic, this.declaration] : [this.semantic];
    return stages.every((stage) => stage.get(fileName)?.length === 0);
  }

  private get checksDeclarations(): boolean {
    const { noEmit, noEmitOnError, declaration, composite } = this.compilation.project.options;
    return !!(noEmit || noEmitOnError) && !!(declaration || composite);
  }

  /** A project's errors before any is emitted. As in tsc, each stage runs only if those before it found none. */
  find(): CompilerDiagnostic[] {
    const { compilation, checksDeclarations } = this;
    const { original, project } = compilation;
    const stages = [
      () => compilation.mapped.errors,
      () => original.getSyntacticDiagnostics(),
      () => optionDiagnostics(compilation),
      () => this.ofNoFile(),
      () => this.ofEveryFile(this.semantic, "getSemanticDiagnostics"),
      () => (checksDeclarations ? this.ofEveryFile(this.declaration, "getDeclarationDiagnostics") : []),
    ];
    let found: CompilerDiagnostic[] = [];
    for (const stage of stages) if (!found.length) found = stage();
    return [...project.errors, ...compilation.mapped.toOriginal(found, true)];
  }

  /** Such an error is found while a file is checked, so the compiler checks every file of the program that is asked. */
  private ofNoFile(): CompilerDiagnostic[] {
    const { compilation } = this;
    const { fileNames, views } = compilation;
    const missing = fileNames.filter((name) => !this.semantic.has(name));
    if (!missing.length) return [];
    const { view } = compilation;
    const isFew = missing.length < views.all().length / 2 && missing.every((name) => views.get(name));
    return (isFew ? compilation.viewChecking(new Set(missing)) : view).getGlobalDiagnostics();
  }

  private ofEveryFile(
    known: Kept<CompilerDiagnostic[]>,
    method: "getSemanticDiagnostics" | "getDeclarationDiagnostics",
  ): CompilerDiagnostic[] {
    const { compilation } = this;
    const missing = compilation.fileNames.filter((name) => !known.has(name));
    // Asked for all files, the compiler checks them in parallel.
    const found = missing.length
      ? compilation.view[method](missing.length < compilation.fileNames.length ? missing : undefined)
      : [];
    for (const name of missing) known.set(name, []);
    for (const each of diagnosticsToSource(compilation, found))
      known.get(each.fileName ?? missing[0])?.push(each);
    return compilation.fileNames.flatMap((name) => known.get(name)!);
  }
}

/** A program made from a list of files cannot point into the tsconfig, so the project itself is asked for the place. */
function optionDiagnostics({ original, api, project }: Compilation): CompilerDiagnostic[] {
  const found = original.getProgramDiagnostics();
  if (!found.length || !project.configFiles.length) return found;
  const placed = api
    .createSnapshot({ openProjects: [project.configFiles[0]] })
    .getProjects()
    .flatMap(({ program }) => program.getProgramDiagnostics());
  return found.map((diagnostic) => placed.find(({ text }) => text === diagnostic.text) ?? diagnostic);
}

/** Turns the diagnostics of the view's program into those of the user's files. */
export function diagnosticsToSource(
  compilation: Compilation,
  diagnostics: readonly CompilerDiagnostic[],
  isMain = true,
): CompilerDiagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const { fileName = "", pos, end, code, category } = diagnostic;
    if (fileName === HELPER_FILE || (fileName === GLOBALS_FILE && !compilation.fileNames.includes(fileName)))
      return [];
    const relatedInformation =
      diagnostic.relatedInformation && diagnosticsToSource(compilation, diagnostic.relatedInformation, false);
    const view = compilation.views.get(fileName);
    if (!view || !compilation.views.canOverload) return { ...diagnostic, relatedInformation };

    const isError = isMain && category === compilation.ts.DiagnosticCategory.Error;
    const placed = translateDiagnostic(view, { start: pos, end, code, isError }, () => compilation.check());
    if (!placed) return [];
    const location = view.isRewritten ? locate(view.source, placed.start, placed.end) : { pos, end };
    const line = (text: string): CompilerDiagnostic => ({
      ...location,
      fileName,
      code: UNDEFINED_PAIRING,
      category,
      text,
    });
    if (!placed.message) {
      const messageChain = [...(placed.hints ?? []).map(line), ...(diagnostic.messageChain ?? [])];
      return { ...diagnostic, ...location, relatedInformation, messageChain };
    }
    const [headline, ...details] = placed.message.map(line);
    return { ...headline, messageChain: details };
  });
}

export function messageOf({ text, messageChain = [] }: CompilerDiagnostic, indent = "\n  "): string {
  return text + messageChain.map((next) => indent + messageOf(next, `${indent}  `)).join("");
}
