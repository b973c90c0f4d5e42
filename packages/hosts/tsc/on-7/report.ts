// tsc's own words and colours, for what the API does not format.
import { relative } from "node:path";
import { withSlashes } from "../../../system";
import type { API, CompilerDiagnostic, TypeScript7 } from "../../../types";

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;
const count = (errors: number): string => `Found ${errors} error${errors === 1 ? "" : "s"}`;

export class Reporter {
  constructor(
    private readonly ts: TypeScript7,
    private readonly pretty: boolean,
    private readonly quiet: boolean,
  ) {}

  diagnostics(api: API, diagnostics: readonly CompilerDiagnostic[]): void {
    if (this.quiet) return;
    for (const diagnostic of diagnostics) {
      const { formatDiagnostics, formatDiagnosticsWithColorAndContext } = this.ts;
      process.stdout.write(
        this.pretty
          ? `${formatDiagnosticsWithColorAndContext([diagnostic], api)}\n`
          : formatDiagnostics([diagnostic], api),
      );
    }
  }

  clearScreen(): void {
    process.stdout.write("\x1b[2J\x1b[3J\x1b[H");
  }

  building(config: string): void {
    if (!this.quiet) this.status(`Building project '${relative(process.cwd(), config)}'...`);
  }

  status(message: string): void {
    const time = new Date()
      .toLocaleTimeString("en-US", { hour: "2-digit", minute: "2-digit", second: "2-digit" })
      .replace(/\s/g, " ");
    process.stdout.write(`${this.pretty ? `[${grey(time)}]` : `${time} -`} ${message}\n\n`);
  }

  watching(errors: readonly CompilerDiagnostic[]): void {
    this.status(`${count(errors.length)}. Watching for file changes.`);
  }

  summary(errors: readonly CompilerDiagnostic[]): void {
    if (!this.pretty || !errors.length) return;
    const files = new Map<string, { place: string; errors: number }>();
    for (const { fileName, startPosition } of errors) {
      if (!fileName) continue;
      const place =
        withSlashes(relative(process.cwd(), fileName)) + grey(`:${(startPosition?.line ?? 0) + 1}`);
      files.set(fileName, {
        place: files.get(fileName)?.place ?? place,
        errors: (files.get(fileName)?.errors ?? 0) + 1,
      });
    }
    const rows = [...files.values()];
    let text = `${count(errors.length)}.\n`;
    if (rows.length === 1)
      text = `${count(errors.length)} in ${errors.length === 1 ? "" : "the same file, starting at: "}${rows[0].place}\n`;
    if (rows.length > 1) {
      const table = rows.map((row) => `${String(row.errors).padStart("Errors".length)}  ${row.place}\n`);
      text = `${count(errors.length)} in ${rows.length} files.\n\nErrors  Files\n${table.join("")}`;
    }
    process.stdout.write(`\n${text}\n`);
  }
}
