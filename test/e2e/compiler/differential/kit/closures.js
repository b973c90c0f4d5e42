// A later plugin at its worst: it moves every expression into a closure, and all closures share the temporaries.
const babel = require("@babel/core");

const TEMPORARY = /^_\$\w+$/;
const MOVED = "BinaryExpression|ConditionalExpression|SequenceExpression|AssignmentExpression|CallExpression";

function plugin({ types: t }) {
  const shared = new Set();
  const isTied = (node) =>
    t.isYieldExpression(node) || t.isAwaitExpression(node) || t.isIdentifier(node, { name: "eval" });
  return {
    visitor: {
      VariableDeclaration(path) {
        const { declarations } = path.node;
        if (
          path.node.kind !== "let" ||
          !declarations.every(({ id, init }) => !init && TEMPORARY.test(id.name))
        )
          return;
        for (const { id } of declarations) shared.add(id.name);
        path.remove();
      },
      [MOVED]: {
        exit(path) {
          let mustStay = false;
          t.traverseFast(path.node, (node) => void (mustStay ||= isTied(node)));
          if (mustStay) return;
          path.replaceWith(t.callExpression(t.arrowFunctionExpression([], path.node), []));
          path.skip();
        },
      },
      Program: {
        exit(path) {
          if (!shared.size) throw new Error("No temporaries were found");
          path.node.body.push(
            t.variableDeclaration(
              "var",
              [...shared].map((name) => t.variableDeclarator(t.identifier(name))),
            ),
          );
        },
      },
    },
  };
}

const moveIntoClosures = (code) =>
  babel.transformSync(code, { configFile: false, sourceType: "script", compact: true, plugins: [plugin] })
    .code;

module.exports = { moveIntoClosures };
