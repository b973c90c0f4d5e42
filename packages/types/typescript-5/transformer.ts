import type TS from "typescript";
import {
  type Adapter,
  compileTree,
  isOwnSource,
  type Options,
  type ResolvedOptions,
  resolveOptions,
  type Settings,
  SymopsError,
  type TypeOracle,
} from "../../compiler";
import { fuserFor, type Guesses } from "../../fusion";
import { chooseLoading, createTypeScriptReader, isJavaScript, locate, printWarnings } from "../../syntax";
import { during, optionsFor, tellWebpackOfConfigs } from "../../system";
import { builderFactory } from "./builder";
import { checkEmitInternals, functionsOf } from "./internals";

const ours = new WeakSet<object>();

/** A host may be given both the program transformer and `symops/transpile`, which then does the lowering. */
export function holdsOurTransformer(transformers: TS.CustomTransformers | undefined): boolean {
  return !!transformers?.before?.some((each) => ours.has(each));
}

/** For that one, which has no types, the program transformer notes the adapters here. */
export const adaptersByFile = new WeakMap<TS.SourceFile, readonly Adapter[] | undefined>();

/** A text that `transpileModule` is given without a name lies in no folder, and so has no config. */
export function optionsOfSource(fileName: string, given: Options): ResolvedOptions {
  return /^module\.tsx?$/.test(fileName) ? resolveOptions(given) : optionsFor(fileName, given);
}

/** What the types say of a file. */
export interface FileTypes {
  readonly needsNothing?: boolean;
  readonly typeOf?: TypeOracle<TS.Node>;
  readonly adapters?: readonly Adapter[];
  readonly guesses?: Guesses;
}

/** The `before` transformer that lowers operators. With `typesFor`, the sites typed primitive are left. */
export function createTransformer(
  ts: typeof TS,
  settingsOf: (fileName: string) => Settings,
  typesFor?: (file: TS.SourceFile) => FileTypes | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  if (!ts.visitEachChild) {
    throw new SymopsError(
      `TypeScript ${ts.version} takes no transformers. Use TypeScript 5.9 or 6, or the command symops tsc.`,
    );
  }
  const reader = createTypeScriptReader(ts);
  checkEmitInternals(ts);
  tellWebpackOfConfigs();
  const { getEmitModuleKind } = functionsOf(ts);
  const factory: TS.TransformerFactory<TS.SourceFile> = (context) => {
    const createBuilder = builderFactory(ts, context);
    return (file) => {
      const settings = isOwnSource(file.fileName) && settingsOf(file.fileName);
      // A file that is left out gets no warnings, and its types are not asked for.
      if (!settings || settings.scope === "none") return file;
      const original = ts.getOriginalNode(file) as TS.SourceFile;
      printWarnings(ts, original);
      const types = typesFor ? typesFor(file) : { adapters: adaptersByFile.get(original) };
      if (types?.needsNothing) return file;
      const compiled = during("rewriting", () =>
        compileTree(settings, {
          root: file as TS.Node,
          text: file.text,
          fileName: file.fileName,
          reader,
          isJavaScript: isJavaScript(file.fileName),
          ...types,
          fuser: fuserFor(file.text, file.fileName, settings, types?.guesses),
          locate: (node) => locate(file, node),
          createBuilder: () => createBuilder(file.text),
          chooseLoading: (facts) =>
            chooseLoading(ts, file, getEmitModuleKind(context.getCompilerOptions()), facts),
        }),
      );
      return compiled?.build.finish(file, [...compiled.head, ...compiled.functions], compiled.notes) ?? file;
    };
  };
  ours.add(factory);
  return factory;
}
