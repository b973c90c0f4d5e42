// `symops/editor`: the tsserver plugin.
import type TS from "typescript";
import { canOverload, checkInternals, optionsOfEntry } from "../../typescript/src";
import { assistance } from "./assistance";
import { type Context, EditedProject, type Features } from "./EditedProject";
import { fixes, rewrites } from "./edits";
import { muteRegionDiagnostics } from "./internals";
import { navigation, searches } from "./navigation";

type Methods = Record<string, (...rest: unknown[]) => unknown>;

/** tsserver's code for a bad value in a tsconfig. */
const BAD_OPTION = 5024;

function create(ts: typeof TS, info: TS.server.PluginCreateInfo): TS.LanguageService {
  const stock = info.languageService;
  const log = (error: unknown): void => {
    info.project.projectService.logger.msg(
      `symops: ${(error as Error).stack ?? String(error)}`,
      ts.server.Msg.Err,
    );
  };

  let options: ReturnType<typeof optionsOfEntry>;
  try {
    checkInternals(ts);
    options = optionsOfEntry(info.config as object, info.project.getProjectName());
  } catch (error) {
    log(error);
    const messageText = (error as Error).message;
    const problem: TS.Diagnostic = {
      file: undefined,
      start: undefined,
      length: undefined,
      messageText,
      code: BAD_OPTION,
      category: ts.DiagnosticCategory.Error,
    };
    return {
      ...stock,
      getCompilerOptionsDiagnostics: () => [...stock.getCompilerOptionsDiagnostics(), problem],
    };
  }

  let project: EditedProject | undefined;
  const proxy = { ...stock } as unknown as Methods;
  const install = (features: Features, reach: "file" | "project"): void => {
    for (const [name, feature] of Object.entries(features) as [
      string,
      (context: Context, ...rest: unknown[]) => unknown,
    ][]) {
      proxy[name] = (...rest) => {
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
          // The failure may have left the views half made.
          project = undefined;
        }
        return (stock as unknown as Methods)[name](...rest);
      };
    }
  };
  install({ ...assistance, ...navigation, ...fixes }, "file");
  install({ ...searches, ...rewrites }, "project");

  muteRegionDiagnostics(proxy as unknown as TS.LanguageService, () => canOverload(stock.getProgram()!));
  proxy.dispose = () => {
    project?.dispose();
    stock.dispose();
  };
  return proxy as unknown as TS.LanguageService;
}

function init({ typescript }: { typescript: typeof TS }): TS.server.PluginModule {
  return { create: (info) => create(typescript, info) };
}

export = init;
