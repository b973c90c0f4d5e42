// The extension in real VS Code, which is a large download.
module.exports = { ...require("./jest.tools.config"), testRegex: ["/test/vscode/.*\\.test\\.js$"] };
