// An extension that does what a user would: opens src/main.ts, edits it, and writes down what VS Code shows.
const fs = require("node:fs");
const { setTimeout } = require("node:timers/promises");
const vscode = require("vscode");

async function look(root) {
  const uri = vscode.Uri.file(`${root}/src/main.ts`);
  const editor = await vscode.window.showTextDocument(uri);
  const { document } = editor;
  await vscode.extensions.getExtension("symops.symops").activate();
  await editor.edit((edit) => edit.insert(document.positionAt(Infinity), "export const wrong = sum - a;\n"));

  const errors = () =>
    vscode.languages
      .getDiagnostics(uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
  for (
    let tries = 0;
    tries < 300 && !errors().some(({ range }) => document.getText(range) === "sum - a");
    tries++
  )
    await setTimeout(100);
  const at = (command, text) =>
    vscode.commands.executeCommand(
      `vscode.${command}`,
      uri,
      document.positionAt(document.getText().indexOf(text)),
    );
  const hover = async (text) =>
    (await at("executeHoverProvider", text)).map(({ contents }) =>
      contents[0].value.split("\n").find((line) => /Vec|any/.test(line)),
    );
  const legend = await vscode.commands.executeCommand("vscode.provideDocumentSemanticTokensLegend", uri);
  // VS Code gives nothing for a request that it has cancelled.
  let tokens;
  for (let tries = 0; tries < 3 && !tokens; tries++)
    tokens = await vscode.commands.executeCommand("vscode.provideDocumentSemanticTokens", uri);
  return {
    errors: errors().map(({ range }) => document.getText(range)),
    hovers: [...(await hover("sum")), ...(await hover("+"))],
    members: (await at("executeCompletionItemProvider", "x;")).items.map(({ label }) => label.label ?? label),
    colours: [
      ...new Set(
        [...tokens.data].filter((_, index) => index % 5 === 3).map((type) => legend.tokenTypes[type]),
      ),
    ],
  };
}

exports.activate = () => {
  const root = vscode.workspace.workspaceFolders[0].uri.fsPath;
  look(root)
    .catch((error) => ({ failure: error.stack }))
    .then((seen) => fs.writeFileSync(`${root}/seen.txt`, JSON.stringify(seen)));
};
