// The requests whose answers depend on types. Every other request is answered from the user's own text.
import type * as LSP from "vscode-languageserver-protocol";
import { HELPER } from "../../../compiler";
import { argumentsAround } from "../calls";
import type { LspRequest } from "./LspRequest";
import { operatorDefinition, operatorHover } from "./operator";
import { tokensToSource } from "./tokens";
import { GeneratedEdit } from "./Translator";

export type Feature = (context: LspRequest, params: never) => unknown;

const PARAMETER_HINT: LSP.InlayHintKind = 2;
const CONTENT_CHANGE: LSP.SignatureHelpTriggerKind = 3;

function askAtSamePlace<R>(
  { askViews, translator, fileName }: LspRequest,
  params: unknown,
): Promise<R | null> {
  return askViews<R>(translator.toView(params, fileName));
}

async function translated<R>(context: LspRequest, params: unknown): Promise<R | null> {
  return context.translator.toSource(await askAtSamePlace<R>(context, params), context.fileName) ?? null;
}

async function completion(
  context: LspRequest,
  params: LSP.CompletionParams,
): Promise<LSP.CompletionList | null> {
  const list = await translated<LSP.CompletionList>(context, params);
  return list && { ...list, items: list.items.filter(({ label }) => label !== HELPER) };
}

/** The item has the user's positions already. Only the edits that it gains are in the view. */
async function completionDetails(
  { askViews, translator, fileName }: LspRequest,
  item: LSP.CompletionItem,
): Promise<LSP.CompletionItem> {
  const resolved = await askViews<LSP.CompletionItem>({ ...item, additionalTextEdits: undefined });
  const additionalTextEdits =
    translator.toSource(resolved?.additionalTextEdits, fileName) ?? item.additionalTextEdits;
  return { ...(resolved ?? item), additionalTextEdits };
}

function signatureHelp(context: LspRequest, params: LSP.SignatureHelpParams): Promise<unknown> {
  const { project, translator, fileName } = context;
  const served = translator.servedViewOf(fileName);
  if (!served || !project) return translated(context, params);
  const position = served.source.offsetAt(params.position);
  const start = served.rewritten.siteAround(
    position,
    argumentsAround(project.ts.SyntaxKind, project.views.treeOf(fileName)!, position),
  );
  if (start === undefined) return translated(context, params);
  return context.askViews({
    ...params,
    position: served.positionOf(start),
    context: { triggerKind: CONTENT_CHANGE, isRetrigger: true },
  });
}

async function inlayHints(context: LspRequest, params: LSP.InlayHintParams): Promise<LSP.InlayHint[]> {
  const { translator, fileName } = context;
  const served = translator.servedViewOf(fileName);
  const hints = await askAtSamePlace<LSP.InlayHint[]>(context, params);
  return (hints ?? []).flatMap((hint) => {
    if (!served) return translator.toSource(hint, fileName)!;
    const offset = served.rewritten.hintToSource(
      served.offsetOf(hint.position),
      hint.kind === PARAMETER_HINT,
    );
    return offset === undefined
      ? []
      : { ...translator.toSource(hint, fileName)!, position: served.source.positionAt(offset) };
  });
}

async function semanticTokens(
  context: LspRequest,
  params: LSP.SemanticTokensParams,
): Promise<LSP.SemanticTokens | null> {
  const served = context.translator.servedViewOf(context.fileName);
  const tokens = await askAtSamePlace<LSP.SemanticTokens>(context, params);
  return served && tokens ? { data: tokensToSource(served, tokens.data) } : tokens;
}

/** Quick fixes write types, so they need the view. Organising imports needs none, and moves the user's text about. */
async function codeActions(context: LspRequest, params: LSP.CodeActionParams): Promise<LSP.CodeAction[]> {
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
async function calls(context: LspRequest, params: unknown): Promise<unknown> {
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
