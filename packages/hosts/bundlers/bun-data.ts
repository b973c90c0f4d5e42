// Bun does not tell `onLoad` that a script is imported `with { type: "text" }`, so such an import is taken aside earlier.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { isUserFile } from "../../syntax";
import { readText, statsOf } from "../../system";

interface Import {
  readonly path: string;
  readonly importer: string;
  /** Only `Bun.build` tells the attributes. */
  readonly with?: { type?: string };
}

export interface DataHooks {
  readonly config?: object;
  onResolve(imports: { filter: RegExp }, resolve: (given: Import) => object | undefined): void;
  onLoad(
    modules: { filter: RegExp; namespace: string },
    load: (module: { path: string }) => object | undefined,
  ): void;
}

declare const Bun: { resolveSync(specifier: string, folder: string): string };

const WITH_TYPE =
  /["']([^"'\n]+)["']\s*(?:with|assert|,\s*\{\s*with\s*:)\s*\{\s*["']?type["']?\s*:\s*["'](text|file)["']/g;

function typeIn(importer: string, specifier: string): string | undefined {
  if (!isUserFile(importer) || !statsOf(importer)?.isFile()) return undefined;
  return [...readText(importer).matchAll(WITH_TYPE)].find(([, each]) => each === specifier)?.[2];
}

export function loadDataApart(build: DataHooks): void {
  build.onResolve({ filter: /\.[cm]?[jt]sx?$/ }, ({ path, importer, with: attributes }) => {
    const type = attributes ? attributes.type : typeIn(importer, path);
    const file = (type === "text" || type === "file") && Bun.resolveSync(path, dirname(importer));
    return file && isUserFile(file) ? { path: file, namespace: `symops-${type}` } : undefined;
  });
  for (const type of ["text", "file"]) {
    build.onLoad({ filter: /./, namespace: `symops-${type}` }, ({ path }) => {
      if (build.config) return { contents: readFileSync(path), loader: type };
      return { exports: { default: type === "text" ? readFileSync(path, "utf8") : path }, loader: "object" };
    });
  }
}
