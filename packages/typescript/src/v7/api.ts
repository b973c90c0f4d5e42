// The part of TypeScript 7's API that is used here. Its trees and types mirror the older API's closely
// enough to be read by the same code, so they are given that API's types.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type TS from "typescript";
import { checkAssumptions, hasMethods } from "../../../environment/src";
import type { Installation } from "../installation";
import type { Kinds } from "../reader";

interface Position {
  line: number;
  character: number;
}

export interface Diagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  messageChain?: Diagnostic[];
  relatedInformation?: Diagnostic[];
}

export interface Config {
  fileNames: string[];
  options: TS.CompilerOptions;
  projectReferences?: { path: string }[];
  raw?: Record<string, unknown>;
  errors: Diagnostic[];
}

export interface EmitOutput {
  emitSkipped: boolean;
  diagnostics: Diagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface Checker7 extends Omit<TS.TypeChecker, "resolveName" | "getTypeAtLocation"> {
  resolveName(name: string, meaning: TS.SymbolFlags): TS.Symbol | undefined;
  getTypeAtLocation(nodes: readonly TS.Node[]): TS.Type[];
}

type Diagnose = `get${"Syntactic" | "Program" | "Global" | "Semantic" | "Declaration"}Diagnostics`;

export interface Program extends Record<Diagnose, () => Diagnostic[]> {
  getProject(): { checker: Checker7 };
  getSourceFileNames(): string[];
  getSourceFile(fileName: string): TS.SourceFile | undefined;
  getSourceFileMetadata(fileName: string): { impliedNodeFormat: TS.ResolutionMode } | undefined;
  emitToString(only: number): EmitOutput;
}

export interface Snapshot {
  operation: { createdPrograms: Program[] };
  getProjects(): { program: Program }[];
  dispose(): void;
}

export interface API {
  parseCommandLine(args: readonly string[]): Config;
  parseConfigFile(fileName: string): Config;
  readConfigFile(fileName: string): {
    config?: { extends?: string | string[]; compilerOptions?: { plugins?: unknown } };
  };
  createSnapshot(changes: object): Snapshot;
  close(): void;
}

type Format = (diagnostics: readonly Diagnostic[], host: API) => string;

/** `typescript/sync`, `typescript/ast` and `typescript/fs` in one. */
export interface TypeScript7
  extends
    Kinds,
    Pick<typeof TS, "TypeFlags" | "SymbolFlags" | "SignatureKind" | "ModuleKind" | "DiagnosticCategory"> {
  API: new (options: { cwd: string }) => API;
  EmitOnly: Record<"OnlyJs" | "OnlyDts", number>;
  createFileSystemLayer(files: [fileName: string, text: string][]): unknown;
  sortAndDeduplicateDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[];
  formatDiagnostics: Format;
  formatDiagnosticsWithColorAndContext: Format;
}

export async function loadTypeScript7({ folder, version }: Installation): Promise<TypeScript7> {
  const { resolve } = createRequire(join(folder, "package.json"));
  const modules = await Promise.all(
    ["ast", "fs", "sync"].map((name) => import(pathToFileURL(resolve(`typescript/${name}`)).href)),
  );
  const ts = Object.assign({}, ...modules) as TypeScript7;
  checkAssumptions("TypeScript", version, {
    ...hasMethods(ts, "typescript", [
      "API",
      "createFileSystemLayer",
      "sortAndDeduplicateDiagnostics",
      "formatDiagnostics",
    ]),
    "API.createSnapshot": "createSnapshot" in (ts.API?.prototype ?? {}),
    "EmitOnly.OnlyJs": ts.EmitOnly?.OnlyJs !== undefined,
  });
  return ts;
}

/** The members of a union or an intersection, which the older API has as a property. */
export function partsOfType(type: TS.Type): TS.Type[] {
  return (type as unknown as { getTypes(): TS.Type[] }).getTypes();
}

/** A symbol holds handles, in place of its declarations themselves. */
export function resolveDeclaration(handle: TS.Node | undefined): TS.Node | undefined {
  return (handle as { resolve(): TS.Node | undefined } | undefined)?.resolve();
}
