// The source as a TypeScript project, with our editor plugin on its language service.
import ts from "typescript";
import type { Program, Settings } from "../messages";
import { system } from "./disk";
import { type File, filesOf, type Output } from "./files";
import { editorPlugin, extendProgram, ProgramViews } from "./packages";

type Options = Parameters<typeof extendProgram>[3];

const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
  types: [],
  allowJs: true,
  skipLibCheck: true,
  sourceMap: true,
  outDir: "/out",
};

/** JavaScript alone has no way to satisfy `strict`. A named file of it is checked only under `// @ts-check`. */
function compilerOptionsOf(files: File[]): ts.CompilerOptions {
  const strict = files.some(({ path }) => path.endsWith("ts"));
  return { ...COMPILER_OPTIONS, strict, checkJs: (!strict && files[0].start === 0) || undefined };
}

export function optionsOf({ scope, unmatched, uncompiled, fuse }: Settings): Options {
  return { scope, unmatched, uncompiled, fuse } as Options;
}

export class Project {
  files: File[] = [];
  service!: ts.LanguageService;
  private options: Options | undefined;
  private compilerOptions = COMPILER_OPTIONS;

  private readonly host: ts.LanguageServiceHost = {
    ...system,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => this.compilerOptions,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => this.files.map(({ path }) => path),
    // The plugin takes up new options with a new program.
    getScriptVersion: (path) =>
      path.startsWith("/src/") ? JSON.stringify(this.options) + this.ownText(path) : "",
    getScriptSnapshot: (path) => {
      const text = this.host.readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    readFile: (path) => this.ownText(path) ?? system.readFile(path),
    fileExists: (path) => this.host.readFile(path) !== undefined,
    directoryExists: (path) => path.startsWith("/src") || system.directoryExists(path),
  };
  private readonly stock = ts.createLanguageService(this.host);

  /** As much of tsserver's project as the plugin uses. */
  private readonly project = {
    getCompilerOptions: () => this.compilerOptions,
    getProjectName: () => "the playground",
    projectService: { logger: { msg: (text: string) => console.error(text) } },
  };

  update({ source, settings }: Program): void {
    this.files = filesOf(source);
    this.compilerOptions = compilerOptionsOf(this.files);
    if (JSON.stringify(optionsOf(settings)) === JSON.stringify(this.options)) return;
    const config = (this.options = optionsOf(settings));
    const info = {
      project: this.project,
      languageService: this.stock,
      languageServiceHost: this.host,
      config,
    };
    this.service = editorPlugin({ typescript: ts }).create(info as unknown as ts.server.PluginCreateInfo);
  }

  fileAt(position: number): File {
    return this.files.findLast(({ start }) => start <= position) ?? this.files[0];
  }

  /** What `symops tsc` writes for each file. */
  emit(): Output[] {
    const host = this.createHost();
    const program = extendProgram(ts, this.createProgram(host), host, this.options!);
    return this.files.map((file) => {
      const output = { code: "", map: "" };
      program.emit(program.getSourceFile(file.path), (name, text) => {
        if (name.endsWith(".map")) output.map = text;
        else output.code = text.replace(/\/\/# sourceMappingURL=.*$/, "");
      });
      return output;
    });
  }

  /** What `symops show --view` prints for each file. */
  views(): string[] {
    const [host, viewed] = [this.createHost(), new ProgramViews(ts)];
    viewed.update(this.createProgram(host), this.options!, host);
    viewed.settle();
    return this.files.map(({ path, text }) => viewed.views.get(path)?.text ?? text);
  }

  private ownText(path: string): string | undefined {
    return this.files.find((file) => file.path === path)?.text;
  }

  private createProgram(host: ts.CompilerHost): ts.Program {
    return ts.createProgram(this.host.getScriptFileNames(), this.compilerOptions, host);
  }

  /** It takes the libraries' trees from the language service, which has parsed them once. */
  private createHost(): ts.CompilerHost {
    const known = this.stock.getProgram()!;
    const { readFile, fileExists, directoryExists } = this.host;
    const host = Object.assign(ts.createCompilerHost(this.compilerOptions), {
      readFile,
      fileExists,
      directoryExists,
    });
    const parse = host.getSourceFile;
    host.getSourceFile = (path, ...rest) =>
      (!path.startsWith("/src/") && known.getSourceFile(path)) || parse(path, ...rest);
    return host;
  }
}
