// The requests whose answers depend on types. Every other request is answered from the user's own text.
import type * as LSP from "vscode-languageserver-protocol";
import { HELPER } from "../../../type-view/src";
import type { Compilation } from "../../../typescript-7/src";
import { argumentsAround } from "../calls";
import type { Documents } from "./Documents";
import { operatorDefinition, operatorHover } from "./operator";
import { tokensToSource } from "./tokens";
import { GeneratedEdit, type Translator } from "./Translator";

/** What a feature answers one request with. The views that the request can reach are settled. */
export interface Context {
  readonly fileName: string;
  /** None, for a search from a project that overloads nothing itself. */
  readonly project: Compilation | undefined;
  readonly documents: Documents;
  readonly capabilities: LSP.ClientCapabilities;
  readonly translator: Translator;
  /** Sends the request, with these parameters, to the server that has the views. */
  askViews<R>(params: unknown): Promise<R | null>;
  /** The same, to the server that has the user's text. */
  askStock<R>(params: unknown): Promise<R | null>;
}

export type Feature = (context: Context, params: never) => unknown;

const PARAMETER_HINT: LSP.InlayHintKind = 2;
const CONTENT_CHANGE: LSP.SignatureHelpTriggerKind = 3;

function askAtSamePlace<R>({ askViews, translator, fileName }: Context, params: unknown): Promise<R | null> {
  return askViews<R>(translator.toView(params, fileName));
}

async function translated<R>(context: Context, params: unknown): Promise<R | null> {
  return context.translator.toSource(await askAtSamePlace<R>(context, params), context.fileName) ?? null;
}

async function completion(
  context: Context,
  params: LSP.CompletionParams,
): Promise<LSP.CompletionList | null> {
  const list = await translated<LSP.CompletionList>(context, params);
  return list && { ...list, items: list.items.filter(({ label }) => label !== HELPER) };
}

/** The item has the user's positions already. Only the edits that it gains are in the view. */
async function completionDetails(
  { askViews, translator, fileName }: Context,
  item: LSP.CompletionItem,
): Promise<LSP.CompletionItem> {
  const resolved = await askViews<LSP.CompletionItem>({ ...item, additionalTextEdits: undefined });
  const additionalTextEdits =
    translator.toSource(resolved?.additionalTextEdits, fileName) ?? item.additionalTextEdits;
  return { ...(resolved ?? item), additionalTextEdits };
}

function signatureHelp(context: Context, params: LSP.SignatureHelpParams): Promise<unknown> {
  const { project, translator, fileName } = context;
  const shown = translator.shownOf(fileName);
  if (!shown || !project) return translated(context, params);
  const position = shown.source.offsetAt(params.position);
  const start = shown.rewritten.siteAround(
    position,
    argumentsAround(project.ts.SyntaxKind, project.views.treeOf(fileName)!, position),
  );
  if (start === undefined) return translated(context, params);
  return context.askViews({
    ...params,
    position: shown.positionOf(start),
    context: { triggerKind: CONTENT_CHANGE, isRetrigger: true },
  });
}

async function inlayHints(context: Context, params: LSP.InlayHintParams): Promise<LSP.InlayHint[]> {
  const { translator, fileName } = context;
  const shown = translator.shownOf(fileName);
  const hints = await askAtSamePlace<LSP.InlayHint[]>(context, params);
  return (hints ?? []).flatMap((hint) => {
    if (!shown) return translator.toSource(hint, fileName)!;
    const offset = shown.rewritten.hintToSource(shown.offsetOf(hint.position), hint.kind === PARAMETER_HINT);
    return offset === undefined
      ? []
      : { ...translator.toSource(hint, fileName)!, position: shown.source.positionAt(offset) };
  });
}

async function semanticTokens(
  context: Context,
  params: LSP.SemanticTokensParams,
): Promise<LSP.SemanticTokens | null> {
  const shown = context.translator.shownOf(context.fileName);
  const tokens = await askAtSamePlace<LSP.SemanticTokens>(context, params);
  return shown && tokens ? { data: tokensToSource(shown, tokens.data) } : tokens;
}

/** Quick fixes write types, so they need the view. Organising imports needs none, and moves the user's text about. */
async function codeActions(context: Context, params: LSP.CodeActionParams): Promise<LSP.CodeAction[]> {
  const isOfImports = (kind = ""): boolean => /^source\.\w+Imports/.test(kind);
  const { only } = params.context;
  const [stock, typed] = await Promise.all([
    only?.some((kind) => kind === "source" || isOfImports(kind))
      ? context.askStock<LSP.CodeAction[]>(params)
      : null,
    only?.every(isOfImports) ? null : askAtSamePlace<LSP.CodeAction[]>(context, params),
  ]);
  const fixes = (typed ?? []).flatMap((action) => {
    try {
      return isOfImports(action.kind) || action.title.includes(HELPER)
        ? []
        : context.translator.toSource(action, context.fileName)!;
    } catch (error) {
      if (error instanceof GeneratedEdit) return [];
      throw error;
    }
  });
  return [...fixes, ...(stock ?? []).filter(({ kind }) => isOfImports(kind))];
}

/** A call from generated text has no place in the user's. */
async function calls(context: Context, params: unknown): Promise<unknown> {
  const found = await translated<{ fromRanges: LSP.Range[]; from?: unknown; to?: unknown }[]>(
    context,
    params,
  );
  return found?.filter(({ fromRanges, from, to }) => fromRanges.length && (from ?? to)) ?? null;
}

/** These need the views of one file and of those that it imports. */
export const FILE_FEATURES: Record<string, Feature> = {
  "textDocument/hover": (context, params: LSP.HoverParams) =>
    operatorHover(context, params.position) ?? translated(context, params),
  "textDocument/definition": (context, params: LSP.DefinitionParams) =>
    operatorDefinition(context, params.position) ?? translated(context, params),
  "textDocument/typeDefinition": translated,
  "textDocument/documentHighlight": translated,
  "textDocument/prepareRename": translated,
  "textDocument/prepareCallHierarchy": translated,
  "callHierarchy/outgoingCalls": calls,
  "textDocument/completion": completion,
  "completionItem/resolve": completionDetails,
  "textDocument/signatureHelp": signatureHelp,
  "textDocument/inlayHint": inlayHints,
  "textDocument/semanticTokens/full": semanticTokens,
  "textDocument/semanticTokens/range": semanticTokens,
  "textDocument/codeAction": codeActions,
};

/** These search every file, so every view must be settled. */
export const SEARCHES: Record<string, Feature> = {
  "textDocument/references": translated,
  "textDocument/implementation": translated,
  "textDocument/rename": translated,
  "callHierarchy/incomingCalls": calls,
  "codeLens/resolve": async (context, lens: LSP.CodeLens) => {
    const resolved = await askAtSamePlace<LSP.CodeLens>(context, lens);
    return { ...lens, command: context.translator.toSource(resolved?.command, context.fileName) };
  },
};
