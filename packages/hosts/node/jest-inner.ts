// The transformer that `symops/jest` wraps.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { SymopsError } from "../../compiler";
import { findModule } from "../../system";

/** What Jest tells a transformer about a file. */
export interface JestContext {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  readonly transformerConfig: unknown;
}

export interface Transformed {
  code: string;
  map?: object | string | null;
}

export interface Transformer {
  getCacheKey?(text: string, file: string, context: JestContext): string;
  getCacheKeyAsync?(text: string, file: string, context: JestContext): Promise<string>;
  process?(text: string, file: string, context: JestContext): Transformed;
  processAsync?(text: string, file: string, context: JestContext): Promise<Transformed>;
}

type Exported = Transformer & {
  default?: Exported;
  createTransformer?(options: object): Transformer | Promise<Transformer>;
};

/** Jest names its `rootDir` only with the first file, when it may be too late to wait for anything. */
export class Inner {
  private readonly loaded = new Map<string, Transformer>();
  private readonly paths = new Map<string, string | undefined>();

  constructor(
    readonly name: string,
    private readonly options: object,
  ) {}

  /** Loads it ahead of time, if it is found from this folder. */
  async prepare(rootDir: string): Promise<Transformer | undefined> {
    const path = this.pathFrom(rootDir);
    if (path && !this.loaded.has(path))
      this.loaded.set(path, await this.create((await import(pathToFileURL(path).href)) as Exported));
    return path ? this.loaded.get(path) : undefined;
  }

  of({ config: { rootDir } }: JestContext): Transformer {
    const path = this.pathFrom(rootDir);
    if (!path)
      throw new SymopsError(`symops/jest cannot find the transformer "${this.name}" from ${rootDir}.`);
    const transformer = this.loaded.get(path) ?? this.create(createRequire(path)(path) as Exported);
    if (transformer instanceof Promise)
      throw new SymopsError(`symops/jest cannot wait for "${this.name}" to start. Give its absolute path.`);
    this.loaded.set(path, transformer);
    return transformer;
  }

  private pathFrom(rootDir: string): string | undefined {
    const name = this.name.replace("<rootDir>", ".");
    if (!this.paths.has(rootDir))
      this.paths.set(rootDir, findModule(name, [rootDir]) ?? findModule(name, [process.cwd()]));
    return this.paths.get(rootDir);
  }

  private create(given: Exported): Transformer | Promise<Transformer> {
    let exported = given;
    while (exported.default && !exported.createTransformer && !exported.process && !exported.processAsync)
      exported = exported.default;
    return exported.createTransformer ? exported.createTransformer(this.options) : exported;
  }
}
