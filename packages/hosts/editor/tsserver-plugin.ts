// `symops/editor`: the tsserver plugin.
import type TS from "typescript";
import { type Options, SymopsError } from "../../compiler";
import { warningsOf } from "../../syntax";
import { canOverload, checkInternals, entriesOf, isOurs, optionsOfEntry } from "../../types";
import { assistance } from "./tsserver/assistance";
import { EditedProject, type Features, type ServiceRequest } from "./tsserver/EditedProject";
import { fixes, rewrites } from "./tsserver/edits";
import { muteRegionDiagnostics } from "./tsserver/internals";
import { navigation, searches } from "./tsserver/navigation";
import { warningIn } from "./tsserver/warning";

type Methods = Record<string, (...rest: unknown[]) => unknown>;

/** tsserver's code for a bad value in a tsconfig. */
const BAD_OPTION = 5024;

/** How each project's last proxy is retired. */
const retirements = new WeakMap<TS.server.Project, () => void>();

function create(ts: typeof TS, info: TS.server.PluginCreateInfo): TS.LanguageService {
  const stock = info.languageService;
  const proxy = { ...stock };
  const { overrides, dispose } = createOverrides(ts, info);

  // When a tsconfig is loaded again, tsserver keeps this proxy and puts a new one around it, if one is still listed.
  const isListed = (): boolean => entriesOf(info.project.getCompilerOptions().plugins).some(isOurs);
  const wasListed = isListed();
  let isRetired = false;
  retirements.get(info.project)?.();
  retirements.set(info.project, () => {
    isRetired = true;
    dispose();
  });
  const isActive = (): boolean => !isRetired && (isListed() || !wasListed);

  for (const [name, override] of Object.entries(overrides)) {
    (proxy as unknown as Methods)[name] = (...rest) =>
      (isActive() ? override : (stock as unknown as Methods)[name])(...rest);
  }
  muteRegionDiagnostics(proxy, () => isActive() && canOverload(stock.getProgram()!));
  proxy.dispose = () => {
    dispose();
    stock.dispose();
  };
  return proxy;
}

/** The methods of the language service that we answer. */
function createOverrides(
  ts: typeof TS,
  info: TS.server.PluginCreateInfo,
): { overrides: Methods; dispose(): void } {
  const stock = info.languageService;
  const log = (error: unknown): void =>
    info.project.projectService.logger.msg(
      `symops: ${(error as Error).stack ?? String(error)}`,
      ts.server.Msg.Err,
    );

  let options: Options;
  try {
    checkInternals(ts);
    options = optionsOfEntry(info.config as object, info.project.getProjectName());
  } catch (error) {
    log(error);
    const problem = problemOf(ts, error as Error);
    return {
      overrides: { getCompilerOptionsDiagnostics: () => [...stock.getCompilerOptionsDiagnostics(), problem] },
      dispose() {},
    };
  }

  let project: EditedProject | undefined;
  const overrides: Methods = {};
  const install = (features: Features, reach: "file" | "project"): void => {
    for (const [name, feature] of Object.entries(features) as [
      string,
      (context: ServiceRequest, ...rest: unknown[]) => unknown,
    ][]) {
      overrides[name] = (...rest) => {
        try {
          project ??= new EditedProject(ts, info, options);
          // Where file names ignore case, the editor may spell one in another way than the program.
          if (typeof rest[0] === "string")
            rest[0] = stock.getProgram()?.getSourceFile(rest[0])?.fileName ?? rest[0];
          const context = project.prepare(reach === "file" ? (rest[0] as string) : undefined);
          if (context) return feature(context, ...rest);
        } catch (error) {
          if (error instanceof ts.OperationCanceledException) throw error;
          log(error);
          // A bad config is shown on each file, until it is put right. It has left the views as they were.
          if (error instanceof SymopsError && name === "getSemanticDiagnostics")
            return [problemOf(ts, error, stock.getProgram()?.getSourceFile(rest[0] as string))];
          if (!(error instanceof SymopsError)) {
            project?.dispose();
            project = undefined;
          }
        }
        return (stock as unknown as Methods)[name](...rest);
      };
    }
  };
  install({ ...assistance, ...navigation, ...fixes }, "file");
  install({ ...searches, ...rewrites }, "project");

  const errorsOf = overrides.getSemanticDiagnostics;
  overrides.getSemanticDiagnostics = (fileName) => [
    ...(errorsOf(fileName) as TS.Diagnostic[]),
    ...warningsIn(ts, stock.getProgram()?.getSourceFile(fileName as string)),
  ];
  return { overrides, dispose: () => project?.dispose() };
}

function problemOf(ts: typeof TS, { message }: Error, file?: TS.SourceFile): TS.Diagnostic {
  const place = file && 0;
  return {
    file,
    start: place,
    length: place,
    messageText: message,
    code: BAD_OPTION,
    category: ts.DiagnosticCategory.Error,
  };
}

function warningsIn(ts: typeof TS, file: TS.SourceFile | undefined): TS.Diagnostic[] {
  return file ? warningsOf(ts, file).map((each) => warningIn(ts, file, each)) : [];
}

/** The plugin for tsserver, on TypeScript 5.9 and 6. */
function init({ typescript }: { typescript: typeof TS }): TS.server.PluginModule {
  return { create: (info) => create(typescript, info) };
}

export = init;
