import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

let folder: string | undefined;

/** A file that is written to make a tool build again. Every tool can be told to watch a file, and few to build. */
export class Signal {
  constructor(readonly file: string) {}

  /** One for this process alone, which does not exist yet. Some watchers pass over node_modules. */
  static temporary(): Signal {
    if (!folder) {
      folder = mkdtempSync(join(tmpdir(), "symops-"));
      process.once("exit", () => rmSync(folder!, { recursive: true, force: true }));
    }
    return new Signal(join(folder, randomUUID()));
  }

  /** One that all the processes of a project share, and that lasts as its caches do. */
  static inProject(root: string): Signal {
    return new Signal(join(root, "node_modules/.cache/symops-types"));
  }

  /** Makes the file, as an old one: webpack takes a file that is younger than its build for one that has changed. */
  create(): this {
    this.send();
    utimesSync(this.file, 1, 1);
    return this;
  }

  send(): void {
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, randomUUID());
  }
}
