// All that the plugin uses of tsserver beyond its declared API. The compiler's own are in typescript-5.
import type TS from "typescript";

/** What the view's service may ask of the real project. The rest would disturb that project's caches. */
const SHARED = [
  "getCurrentDirectory",
  "getDefaultLibFileName",
  "useCaseSensitiveFileNames",
  "getNewLine",
  "getCancellationToken",
  "getLocalizedDiagnosticMessages",
  "readFile",
  "fileExists",
  "directoryExists",
  "getDirectories",
  "readDirectory",
  "realpath",
  "getProjectReferences",
  "getParsedCommandLine",
  "useSourceOfProjectReferenceRedirect",
  "log",
  "getGlobalTypingsCacheLocation",
  "getPackageJsonsVisibleToFile",
  "getNearestAncestorDirectoryWithPackageJson",
  "getPackageJsonAutoImportProvider",
  "getModuleResolutionCache",
  "isKnownTypesPackageName",
  "getScriptKind",
];

/** Some of these are undeclared. Each is optional, so a version without one is served all the same. */
export function sharedMethods(project: TS.LanguageServiceHost): object {
  const methods = project as unknown as Record<string, ((...rest: unknown[]) => unknown) | undefined>;
  return Object.fromEntries(SHARED.map((name) => [name, methods[name]?.bind(project)]));
}

/** tsserver checks a long file's visible part first, by this method. Its stock answer would flash false errors. */
export function muteRegionDiagnostics(proxy: TS.LanguageService, when: () => boolean): void {
  const service = proxy as { getRegionSemanticDiagnostics?(...rest: unknown[]): unknown };
  const stock = service.getRegionSemanticDiagnostics;
  if (stock) service.getRegionSemanticDiagnostics = (...rest) => (when() ? undefined : stock(...rest));
}
