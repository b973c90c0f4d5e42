import {
  type ClientCapabilities,
  SemanticTokenModifiers,
  SemanticTokenTypes,
} from "vscode-languageserver-protocol";

const FORMATS = ["markdown" as const];

/** Our answers are read by the TypeScript 7 extension's client, so they must be in the forms that it asks for. */
export const capabilities: ClientCapabilities = {
  general: { positionEncodings: ["utf-16"] },
  workspace: { configuration: true, workspaceEdit: { documentChanges: false } },
  textDocument: {
    diagnostic: {},
    hover: { contentFormat: FORMATS },
    definition: { linkSupport: true },
    typeDefinition: { linkSupport: true },
    implementation: { linkSupport: true },
    rename: { prepareSupport: true },
    completion: {
      contextSupport: true,
      completionItem: {
        snippetSupport: true,
        commitCharactersSupport: true,
        insertReplaceSupport: true,
        labelDetailsSupport: true,
        preselectSupport: true,
        documentationFormat: FORMATS,
      },
    },
    signatureHelp: {
      contextSupport: true,
      signatureInformation: { documentationFormat: FORMATS, activeParameterSupport: true },
    },
    semanticTokens: {
      requests: { full: true, range: true },
      tokenTypes: Object.values(SemanticTokenTypes),
      tokenModifiers: Object.values(SemanticTokenModifiers),
      formats: ["relative"],
    },
  },
};
