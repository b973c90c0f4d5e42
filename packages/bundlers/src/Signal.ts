import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

let folder: string | undefined;

/** A file that is written to make a bundler build again. Every bundler can be told to watch a file, and few to build. */
export class Signal {
  constructor(readonly file: string) {}

  /** One for this process alone. Some watchers pass over node_modules. */
  static temporary(): Signal {
    if (!folder) {
      folder = mkdtempSync(join(tmpdir(), "symops-"));
      process.once("exit", () => rmSync(folder!, { recursive: true, force: true }));
    }
    const signal = new Signal(join(folder, randomUUID()));
    signal.send();
    // webpack takes a file that is younger than its build for one that has changed.
    utimesSync(signal.file, 1, 1);
    return signal;
  }

  /** One that all the processes of a project share, and that lasts as its caches do. */
  static inProject(root: string): Signal {
    return new Signal(join(root, "node_modules/.cache/symops-types"));
  }

  send(): void {
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, randomUUID());
  }
}
