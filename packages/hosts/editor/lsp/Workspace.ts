import { dirname } from "node:path";
import { isOwnSource } from "../../../compiler";
import { Inputs, withSlashes } from "../../../system";
import {
  type Compilation,
  type Engine,
  engineOf7,
  LiveCompilation,
  ProjectService,
  tsconfigsAbove,
  type TypeScript7,
} from "../../../types";
import type { Documents } from "./Documents";

interface Served {
  readonly service: ProjectService<LiveCompilation>;
  /** The files that it has yet to be told of, and where each has changed. */
  readonly pending: Map<string, "editor" | "disk">;
}

const configsAbove = (path: string): string[] => tsconfigsAbove(dirname(path)).map(withSlashes);

/** The projects of the files that the editor asks about. Each takes up the edits only when it is needed. */
export class Workspace {
  private engine: Engine<LiveCompilation> | undefined;
  private readonly served = new Map<string, Served>();
  private readonly inputs = new Inputs();

  /** Not every editor watches the disk, so `onDiskChange` is told of what changes there. */
  constructor(
    private readonly ts: TypeScript7,
    private readonly documents: Documents,
    onDiskChange: (fileNames: string[]) => void,
    private readonly runsExternalCode: boolean,
  ) {
    this.inputs.watch(onDiskChange);
  }

  changed(fileName: string, where: "editor" | "disk"): void {
    for (const { pending } of this.served.values())
      if (pending.get(fileName) !== "disk") pending.set(fileName, where);
  }

  /** A file may be opened before its creation is reported. */
  opened(fileName: string): void {
    for (const [config, { service, pending }] of this.served) {
      const mayBeNew =
        isOwnSource(fileName) && configsAbove(fileName)[0] === config && !service.inputs.has(fileName);
      pending.set(fileName, mayBeNew ? "disk" : (pending.get(fileName) ?? "editor"));
    }
  }

  projectOf(fileName: string): Compilation | undefined {
    for (const config of isOwnSource(fileName) ? configsAbove(fileName) : []) {
      const project = this.ask(config, (service) => service.projectOf(fileName));
      if (project) return project;
    }
    return undefined;
  }

  /** The projects that can overload and may use what a file declares, or without one, those that have been read. */
  projectsAround(fileName: string | undefined): Compilation[] {
    const configs = new Set([...(fileName ? configsAbove(fileName) : []), ...this.served.keys()]);
    return [...configs]
      .flatMap((config) => this.ask(config, (service) => service.openAll()))
      .filter(({ views }) => views.canOverload);
  }

  /** After a failure, which may have left the views half made. */
  reset(): void {
    this.served.clear();
    this.engine?.dispose();
    this.engine = undefined;
  }

  private ask<A>(config: string, question: (service: ProjectService<LiveCompilation>) => A): A {
    const served = this.served.get(config) ?? this.serve(config);
    this.takeUpEdits(served);
    let answer = question(served.service);
    // The question may have had a project read, which brings in files that are edited too.
    while (this.takeUpEdits(served)) answer = question(served.service);
    for (const paths of served.service.inputLists) this.inputs.add(paths);
    return answer;
  }

  private serve(config: string): Served {
    this.inputs.add([dirname(config)]);
    const service = new ProjectService(
      (this.engine ??= engineOf7(this.ts, { runExternalCode: this.runsExternalCode })),
      config,
    );
    const served: Served = {
      service,
      pending: new Map([...this.documents.open.keys()].map((name) => [name, "editor"])),
    };
    this.served.set(config, served);
    return served;
  }

  /** Typing in a file that a service does not read cannot change it. Returns whether there was anything to take up. */
  private takeUpEdits({ service, pending }: Served): boolean {
    const inputs = pending.size ? service.inputs : undefined;
    const due = [...pending]
      .filter(([name, where]) => where === "disk" || inputs!.has(name))
      .map(([name]) => name);
    for (const name of due) {
      pending.delete(name);
      if (this.documents.open.has(name)) service.unsaved.set(name, this.documents.open.get(name)!.text);
      else service.unsaved.delete(name);
    }
    if (due.length) service.edit(due);
    return due.length > 0;
  }
}
