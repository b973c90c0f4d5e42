// The part of TypeScript 7's API that is used here. Its trees and types mirror the older API's closely
// enough to be read by the same code, so they are given that API's types.
import type { ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import type TS from "typescript";
import { checkAssumptions, hasMethods, type Look, type Looks } from "../../system";
import { type Dialect, type Enums, Queries } from "../checker/Queries";
import type { EngineSettings } from "../project/Engine";
import type { Installation } from "../project/installation";

interface Position {
  line: number;
  character: number;
}

export interface CompilerDiagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  reportsUnnecessary?: boolean;
  reportsDeprecated?: boolean;
  messageChain?: CompilerDiagnostic[];
  relatedInformation?: CompilerDiagnostic[];
}

export interface ParsedTsconfig {
  fileNames: string[];
  options: TS.CompilerOptions;
  projectReferences?: { path: string }[];
  raw?: Record<string, unknown>;
  errors: CompilerDiagnostic[];
}

/** A tsconfig as it is written. */
export interface ConfigText {
  include?: unknown;
  files?: unknown;
  contentMappers?: ({ extensions?: string[] } | null)[];
  compilerOptions?: { plugins?: unknown };
}

export interface EmitOutput {
  emitSkipped: boolean;
  diagnostics: CompilerDiagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface Checker7 extends Omit<
  TS.TypeChecker,
  "resolveName" | "getTypeAtLocation" | "getSymbolAtLocation"
> {
  resolveName(name: string, meaning: TS.SymbolFlags): TS.Symbol | undefined;
  getSymbolAtLocation(nodes: readonly TS.Node[]): (TS.Symbol | undefined)[];
  getTypeAtLocation(nodes: readonly TS.Node[]): TS.Type[];
}

type Diagnose =
  `get${"ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Suggestion" | "Declaration"}Diagnostics`;

export interface Program7 extends Record<Diagnose, (fileNames?: readonly string[]) => CompilerDiagnostic[]> {
  readonly id: unknown;
  getProject(): { checker: Checker7 };
  getCompilerOptions(): TS.CompilerOptions;
  getConfigFileNames(): string[];
  getSourceFileNames(): string[];
  getSourceFile(fileName: string): TS.SourceFile | undefined;
  getSourceFileMetadata(
    fileName: string,
  ): { impliedNodeFormat: TS.ResolutionMode; isDefaultLibrary: boolean } | undefined;
  getResolvedModuleFromModuleSpecifier(name: TS.Node): { resolvedFileName: string } | undefined;
  emitToString(only: number): EmitOutput;
  getJavaScriptEmit(fileNames: readonly string[]): EmitOutput;
  getDeclarationEmit(fileNames: readonly string[]): EmitOutput;
}

export interface Snapshot {
  operation: { createdPrograms: Program7[] };
  update(changes: object): Snapshot;
  getProgram(id: unknown): Program7;
  getProjects(): { program: Program7 }[];
  dispose(): void;
}

export interface API {
  parseCommandLine(args: readonly string[]): ParsedTsconfig;
  parseConfigFile(fileName: string): ParsedTsconfig;
  readConfigFile(fileName: string): { config?: ConfigText };
  createSnapshot(changes: object): Snapshot;
  close(): void;
}

type Format = (diagnostics: readonly CompilerDiagnostic[], host: API) => string;

/** `typescript/sync`, `typescript/ast` and `typescript/fs` in one. */
export interface TypeScript7 extends Enums, Pick<typeof TS, "ModuleKind" | "DiagnosticCategory"> {
  API: new (options: { cwd: string; runExternalCode: boolean; fs?: object }) => API;
  serverFS: { useOS: symbol };
  EmitOnly: Record<"OnlyJs" | "OnlyDts", number>;
  createFileSystemLayer(files: [fileName: string, text: string][]): unknown;
  sortAndDeduplicateDiagnostics(diagnostics: readonly CompilerDiagnostic[]): CompilerDiagnostic[];
  formatDiagnostics: Format;
  formatDiagnosticsWithColorAndContext: Format;
}

const MODULES = ["typescript/ast", "typescript/fs", "typescript/sync"];

export function loadTypeScript7({ folder, version }: Installation): TypeScript7 {
  return joinModules(MODULES.map(createRequire(join(folder, "package.json"))), version);
}

function joinModules(modules: readonly object[], version: string): TypeScript7 {
  const ts = Object.assign({}, ...modules) as TypeScript7;
  checkAssumptions("TypeScript", version, {
    ...hasMethods(ts, "typescript", [
      "API",
      "createFileSystemLayer",
      "sortAndDeduplicateDiagnostics",
      "formatDiagnostics",
    ]),
    "API.createSnapshot": "createSnapshot" in (ts.API?.prototype ?? {}),
    "serverFS.useOS": ts.serverFS?.useOS,
    "EmitOnly.OnlyJs": ts.EmitOnly?.OnlyJs !== undefined,
  });
  return ts;
}

/** A symbol holds handles in place of its declarations, and a type has methods in place of some properties. */
export function queriesOf7(ts: TypeScript7, program: Program7, together: Dialect["together"]): Queries {
  const { checker } = program.getProject();
  return new Queries(
    ts,
    checker as unknown as TS.TypeChecker,
    {
      together,
      typesAt: (nodes) => checker.getTypeAtLocation(nodes),
      symbolsAt: (nodes) => checker.getSymbolAtLocation(nodes),
      partsOf: (type) => (type as unknown as { getTypes(): TS.Type[] }).getTypes(),
      global: (name) => checker.resolveName(name, ts.SymbolFlags.Value),
      declaration: (held) => (held as unknown as { resolve(): TS.Node | undefined }).resolve(),
      thisParameterOf: (signature) =>
        (signature as unknown as { getThisParameter(): TS.Symbol }).getThisParameter(),
      indexInfosOf: (type) =>
        checker
          .getIndexInfosOfType(type)
          .map((info) => ({ ...info, type: (info as unknown as { valueType: TS.Type }).valueType })),
      // The parser turns JSDoc's types into annotations and casts.
      annotationOf: (node) => (node as TS.VariableDeclaration).type,
      errorsIn: ({ fileName }) =>
        program
          .getSemanticDiagnostics([fileName])
          .filter(
            ({ category, reportsUnnecessary }) =>
              category === ts.DiagnosticCategory.Error && !reportsUnnecessary,
          )
          .map(({ pos, end, code }) => ({ start: pos, end, code })),
    },
    program.getCompilerOptions(),
  );
}

/** The pipes to the compiler's process, which the API keeps to itself. */
interface Channel {
  child: ChildProcess;
  close(): void;
}

export interface Request {
  readonly method: string;
  readonly params: unknown;
}

/** What sends the API's requests. `Batcher` puts its own `apiRequest` on it while tasks run together. */
export interface Client {
  channel?: Channel;
  apiRequest(method: string, params: unknown): unknown;
  batchRequests(requests: Request[]): { responses: { result?: unknown; error?: string }[] };
}

/** Nothing, on a version whose client is not as expected. That costs only time. */
export function clientOf(api: API): Client | undefined {
  const { client } = api as { client?: Partial<Client> };
  return client?.apiRequest && client.batchRequests ? (client as Client) : undefined;
}

function channelOf(api: API): Channel | undefined {
  return (api as { client?: Client }).client?.channel;
}

/** The compiler calls back before each look, and is told to go ahead by itself. */
function reportingTo(looks: Looks, { serverFS: { useOS } }: TypeScript7): object {
  const noting =
    (question: Look[0]) =>
    (path: string): symbol => (looks.take(question, path), useOS);
  return {
    fileExists: noting("isFile"),
    readFile: noting("isFile"),
    directoryExists: noting("isFolder"),
    realpath: noting("realPath"),
    // The other folders that it lists are those of the tsconfig, in which only sources count.
    getAccessibleEntries: (path: string) => (path.endsWith("/@types") ? noting("entries")(path) : useOS),
    ...Object.fromEntries(["stat", "writeFile", "removeFile"].map((name) => [name, useOS])),
  };
}

export function startApi(ts: TypeScript7, { runExternalCode = false, looks }: EngineSettings = {}): API {
  const api = new ts.API({ cwd: process.cwd(), runExternalCode, fs: looks && reportingTo(looks, ts) });
  // If its process dies, the API would go on using the numbers of its pipes, which other files may then have.
  const channel = channelOf(api);
  channel?.child.once("exit", () => channel.close());
  return api;
}

/** The API's own `close` takes leave of the process, and so fails if that has died. */
export function stopApi(api: API): void {
  (channelOf(api) ?? api).close();
}
