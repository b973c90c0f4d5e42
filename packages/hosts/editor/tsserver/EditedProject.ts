import type TS from "typescript";
import type { Options } from "../../../compiler";
import { Inputs } from "../../../system";
import { canOverload, ProgramViews, type ProjectViews } from "../../../types";
import { Mapper } from "./Mapper";
import { createViewService, type ViewService } from "./view-service";

/** What a feature answers one request with. The views that the request can reach are settled. */
export interface ServiceRequest {
  readonly ts: typeof TS;
  /** The service over the user's own text. */
  readonly stock: TS.LanguageService;
  /** The service over the views. */
  readonly service: TS.LanguageService;
  readonly programs: { readonly original: TS.Program; readonly view: TS.Program };
  readonly views: ProjectViews;
  readonly mapper: Mapper;
}

type Method<Name extends keyof TS.LanguageService> = Extract<
  TS.LanguageService[Name],
  (...rest: never[]) => unknown
>;

/** Replacements for methods of the language service. */
export type Features = {
  [Name in keyof TS.LanguageService]?: (
    context: ServiceRequest,
    ...rest: Parameters<Method<Name>>
  ) => ReturnType<Method<Name>>;
};

/** The views of one project in the editor. */
export class EditedProject {
  private readonly viewed: ProgramViews;
  private readonly configs = new Inputs();
  private readonly viewService: ViewService;

  constructor(
    private readonly ts: typeof TS,
    private readonly info: TS.server.PluginCreateInfo,
    private readonly options: Options,
  ) {
    this.viewed = new ProgramViews(ts);
    this.viewService = createViewService(ts, info.languageServiceHost, this.viewed.views);
    this.configs.watch(() => info.project.refreshDiagnostics(), { keepsProcessAlive: false });
  }

  /** Readies the view for a request about a file, or about all. Nothing, if the stock answer is the right one. */
  prepare(fileName: string | undefined): ServiceRequest | undefined {
    const { ts, viewed, viewService } = this;
    const { views } = viewed;
    const stock = this.info.languageService;
    const original = stock.getProgram();
    if (!original || !canOverload(original)) return undefined;
    viewed.update(original, this.options, () => viewService.build(original));
    this.configs.add(views.configPaths);
    return {
      ts,
      stock,
      views,
      service: viewService.service,
      programs: { original, view: viewed.settle(fileName) },
      mapper: new Mapper(views),
    };
  }

  dispose(): void {
    this.configs.stopWatching();
    this.viewService.service.dispose();
  }
}
