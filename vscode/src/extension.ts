// On TypeScript 5.9 and 6 the manifest does all the work: it has tsserver load our plugin. On 7, the answers of
// the TypeScript 7 extension that depend on types are replaced by those of `symops lsp`.
import { dirname, join } from "node:path";
import * as vscode from "vscode";
import { findPackage, load } from "./installed";
import { Server } from "./Server";

const TYPESCRIPT_7_EXTENSIONS = ["vscode-typescript", "vscode-typescript-nightly", "native-preview"].map(
  (name) => `typescriptteam.${name}`,
);

const TYPED_REQUESTS = [
  ...[
    "diagnostic",
    "hover",
    "completion",
    "signatureHelp",
    "definition",
    "typeDefinition",
    "implementation",
    "references",
    "documentHighlight",
    "prepareRename",
    "rename",
    "inlayHint",
    "codeAction",
    "prepareCallHierarchy",
    "semanticTokens/full",
    "semanticTokens/range",
  ].map((name) => `textDocument/${name}`),
  "completionItem/resolve",
  "codeLens/resolve",
  "callHierarchy/incomingCalls",
  "callHierarchy/outgoingCalls",
];

type Params = Partial<Record<"textDocument" | "item" | "data", { uri?: string; fileName?: string }>>;

/** The part of `ExtensionAPI`, in `typescript/vscode`, that is used here. */
interface TypeScript7 {
  registerLspMiddleware?(
    method: string,
    transformer: (result: unknown, context: { params: Params }) => unknown,
  ): vscode.Disposable;
}

function fileOf({ textDocument, item, data }: Params): string | undefined {
  const uri = (textDocument ?? item ?? data)?.uri;
  return uri?.startsWith("file:") ? vscode.Uri.parse(uri).fsPath : data?.fileName;
}

/** A server for each installed copy of symops, started when one of its files is first asked about. */
class Servers {
  private readonly running = new Map<string, Server>();
  private readonly refused = new Set<string>();
  private readonly log = vscode.window.createOutputChannel("symops");

  of(file: string): Server | undefined {
    const folder = dirname(file);
    const symops = findPackage("symops", folder);
    if (!symops || this.refused.has(symops)) return undefined;
    if (this.running.has(symops)) return this.running.get(symops);

    const typescript = findPackage("@typescript/native", folder) ?? findPackage("typescript", folder);
    const version = typescript && load<{ version: string }>(join(typescript, "package.json")).version;
    if (!version || parseInt(version, 10) < 7)
      return this.refuse(
        symops,
        `this project has ${version ? `TypeScript ${version}` : "no TypeScript"}. Install 7.1 or later, or turn off js/ts.experimental.useTsgo for the workspace.`,
      );
    const onExit = (): void =>
      this.refuse(symops, "its language server has stopped. See the symops output, then reload the window.");
    this.running.set(symops, new Server(symops, folder, this.log, onExit));
    return this.running.get(symops);
  }

  private refuse(symops: string, reason: string): undefined {
    this.refused.add(symops);
    this.running.get(symops)?.dispose();
    void vscode.window.showWarningMessage(`symops cannot give operators their types: ${reason}`);
  }

  dispose(): void {
    for (const server of this.running.values()) server.dispose();
    this.log.dispose();
  }
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const extension = TYPESCRIPT_7_EXTENSIONS.map((id) =>
    vscode.extensions.getExtension<TypeScript7 | undefined>(id),
  ).find(Boolean);
  if (!extension) return;
  const api = await extension.activate();
  if (!api?.registerLspMiddleware)
    return void vscode.window.showWarningMessage(
      "symops cannot give operators their types on TypeScript 7: update the TypeScript 7 extension.",
    );

  const servers = new Servers();
  subscriptions.push(servers);
  for (const method of TYPED_REQUESTS) {
    const replace = (result: unknown, { params }: { params: Params }): unknown => {
      const file = fileOf(params);
      return (file && servers.of(file)?.request(method, params)) || result;
    };
    subscriptions.push(api.registerLspMiddleware(method, replace));
  }
}
