// The model's side of the rule that a comparison which gives an object is no condition.
const babel = require("@babel/core");

const COMPARISON = /^([=!]=|[<>]=?)$/;

function plugin({ types: t }) {
  /** Wraps each comparison whose value would be that of `path`. */
  const check = (path) => {
    if (path.isConditionalExpression()) ["consequent", "alternate"].forEach((key) => check(path.get(key)));
    else if (path.isLogicalExpression()) ["left", "right"].forEach((key) => check(path.get(key)));
    else if (path.isSequenceExpression()) check(path.get("expressions").at(-1));
    else if (path.isAssignmentExpression({ operator: "=" })) check(path.get("right"));
    else if (path.isCallExpression() && path.get("callee").matchesPattern("model.binary")) {
      const truth = t.memberExpression(t.identifier("model"), t.identifier("truth"));
      if (COMPARISON.test(path.node.arguments[0].value))
        path.replaceWith(t.callExpression(truth, [path.node]));
    }
  };
  return {
    visitor: {
      "Conditional|While|ForStatement": (path) => check(path.get("test")),
      LogicalExpression: (path) => void (path.node.operator === "??" || check(path.get("left"))),
      UnaryExpression: (path) => void (path.node.operator === "!" && check(path.get("argument"))),
    },
  };
}

const checkConditions = (model) =>
  babel.transformSync(model, { configFile: false, sourceType: "script", compact: true, plugins: [plugin] })
    .code;

module.exports = { checkConditions };
