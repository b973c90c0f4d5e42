import { spawn } from "node:child_process";
import { join } from "node:path";
import type { CancellationToken } from "vscode-jsonrpc/node";
import type { InitializeParams, InitializeResult, TextDocumentItem } from "vscode-languageserver-protocol";
import type { Installation } from "../../../types";
import { type Listener, Peer } from "./connection";

/** A server that dies more often than this is not started again. */
const MOST_DEATHS = 5;
const DEATHS_COUNT_FOR_MS = 60_000;

export interface Owner extends Listener {
  /** The documents that a new process must be given. */
  documents(): Iterable<TextDocumentItem>;
  died(how: string, isForGood: boolean): void;
}

interface Run {
  readonly peer: Peer;
  readonly initialized: Promise<InitializeResult>;
  isReady: boolean;
  isDead: boolean;
}

/** The workspace's `tsc --lsp --stdio`. If it dies, it is started again with the open files. */
export class CompilerServer {
  private run: Run;
  private deaths: number[] = [];
  private isStopping = false;
  private configuration: unknown;

  constructor(
    private readonly installation: Installation,
    private readonly params: InitializeParams,
    private readonly owner: Owner,
  ) {
    this.run = this.start();
  }

  get initialized(): Promise<InitializeResult> {
    return this.run.initialized;
  }

  /** A request that the server dies over is tried once more. */
  async request<R>(method: string, params: unknown, token?: CancellationToken, triesLeft = 1): Promise<R> {
    const { run } = this;
    try {
      if (!run.isReady) await run.initialized;
      return await run.peer.request<R>(method, params, token);
    } catch (error) {
      // A write to a dead process fails before its end is reported.
      if (!run.isDead && /\bEPIPE\b|destroyed|closed/.test(String(error))) await this.endOf(run);
      if (run === this.run || !triesLeft) throw error;
      return this.request(method, params, token, triesLeft - 1);
    }
  }

  /** While a process starts, this does nothing: it will read the disk, and be given the documents as they then are. */
  notify(method: string, params: unknown): void {
    if (method === "workspace/didChangeConfiguration") this.configuration = params;
    if (this.run.isReady) this.run.peer.notify(method, params);
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    if (!this.run.isReady) return;
    const { peer } = this.run;
    await Promise.race([peer.request("shutdown", undefined), this.endOf(this.run)]);
    peer.notify("exit");
  }

  private endOf({ peer }: Run): Promise<void> {
    return new Promise((resolve) => peer.connection.onDispose(resolve));
  }

  private start(): Run {
    const command = [join(this.installation.folder, "bin/tsc"), "--lsp", "--stdio"];
    const child = spawn(process.execPath, command, { stdio: ["pipe", "pipe", "inherit"] });
    const peer = new Peer(child.stdout, child.stdin, this.owner);
    const { capabilities } = this.params;
    const initialize = async (): Promise<InitializeResult> => {
      const result = await peer.request<InitializeResult>("initialize", {
        ...this.params,
        processId: process.pid,
        // Every editor can count columns in UTF-16 units, as JavaScript does.
        capabilities: {
          ...capabilities,
          general: { ...capabilities.general, positionEncodings: ["utf-16"] },
        },
      });
      peer.notify("initialized", {});
      if (this.configuration) peer.notify("workspace/didChangeConfiguration", this.configuration);
      for (const textDocument of this.owner.documents())
        peer.notify("textDocument/didOpen", { textDocument });
      run.isReady = true;
      return result;
    };
    const run: Run = { peer, initialized: initialize(), isReady: false, isDead: false };
    // The request that needs this server is the one to report that it could not start.
    run.initialized.catch(() => {});
    child.once("error", (error) => this.restart(run, error.message));
    child.once("exit", (code, signal) => {
      // `bin/tsc` may only be a wrapper. The server itself stops when its input ends.
      child.stdin.destroy();
      this.restart(run, signal ? `signal ${signal}` : `exit code ${code}`);
    });
    return run;
  }

  private restart(run: Run, how: string): void {
    if (run.isDead) return;
    [run.isDead, run.isReady] = [true, false];
    if (!this.isStopping) {
      this.deaths = [...this.deaths.filter((time) => time > Date.now() - DEATHS_COUNT_FOR_MS), Date.now()];
      const isForGood = this.deaths.length > MOST_DEATHS;
      if (!isForGood) this.run = this.start();
      this.owner.died(how, isForGood);
    }
    run.peer.connection.dispose();
  }
}
