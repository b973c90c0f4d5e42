import type { API, Program7, Snapshot, TypeScript7 } from "./api";

/** Each update adds a layer of texts in the compiler. After this many, the program is made anew with one. */
const MOST_LAYERS = 100;

/** A program whose files' texts can be replaced, again and again. The compiler parses only those that change. */
export class Overlay {
  private snapshot: Snapshot | undefined;
  private current: Program7 | undefined;
  private texts = new Map<string, string>();
  private layers = 0;

  constructor(
    private readonly ts: TypeScript7,
    private readonly api: API,
    /** The program's roots and options. */
    private readonly request: object,
  ) {}

  /** The program with these texts, and for every other file the user's. `ownText` gives that of a file that is edited. */
  with(texts: ReadonlyMap<string, string>, ownText: (fileName: string) => string | undefined): Program7 {
    const changes = [...texts].filter(([name, text]) => this.texts.get(name) !== text);
    const restored = [...this.texts.keys()]
      .filter((name) => !texts.has(name))
      .map((name) => [name, ownText(name)] as [string, string]);
    if (this.current && !changes.length && !restored.length) return this.current;

    const earlier = this.snapshot;
    const layerOf = (files: [string, string][]): unknown =>
      files.length ? this.ts.createFileSystemLayer(files) : undefined;
    if (earlier && ++this.layers < MOST_LAYERS && restored.every(([, text]) => text !== undefined)) {
      this.snapshot = earlier.update({
        fileSystem: layerOf([...changes, ...restored]),
        ensurePrograms: true,
      });
      this.current = this.snapshot.getProgram(this.current!.id);
    } else {
      this.snapshot = this.api.createSnapshot({
        createPrograms: [this.request],
        fileSystem: layerOf([...texts]),
      });
      [this.current] = this.snapshot.operation.createdPrograms;
      this.layers = 0;
    }
    earlier?.dispose();
    this.texts = new Map(texts);
    return this.current;
  }

  dispose(): void {
    this.snapshot?.dispose();
  }
}
