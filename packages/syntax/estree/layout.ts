import { type Analysis, type Body, type Layout, skipTrivia } from "../../compiler";
import { directivesIn, type ESTree, functionOf, type Node, type Program } from "../../system";

/** Shows the text builder where the nodes of a file stand. */
export function createLayout({ items }: Analysis<Node>, text: string): Layout<Node> {
  const program = items.at(-1)!.node as Program;
  let openEnds: Map<number, number> | undefined;

  return {
    span: (node) => node,
    operandBefore(site) {
      if ("left" in site) return site.left;
      return isPostfix(site) ? site.argument : undefined;
    },
    property: (member) => (member as ESTree.MemberExpression).property,
    bodyOfWith: (statement) => (statement as ESTree.WithStatement).body,
    membersStart: (type) => (type as ESTree.Class).body.start + 1,
    body(owner) {
      if (!owner) {
        const span = { start: 0, end: text.length };
        return { span, hasBraces: false, lastDirective: directivesIn(program.body).at(-1) };
      }
      if (owner.type === "StaticBlock") return staticBody(owner, text);
      const body = functionOf(owner).body!;
      const hasBraces = body.type === "BlockStatement";
      return { span: body, hasBraces, lastDirective: hasBraces ? directivesIn(body.body).at(-1) : undefined };
    },

    isPostfix,
    maybeSequence: ({ type }) => type === "SequenceExpression",
    encloses: ({ type }) => type === "ExpressionStatement" || type === "ParenthesizedExpression",
    endOfTokenBefore: ({ start }) => (openEnds ??= findOpenEnds(items, text)).get(start),
  };
}

function isPostfix(node: Node): node is ESTree.UpdateExpression {
  return node.type === "UpdateExpression" && !node.prefix;
}

function staticBody({ start, end }: Node, text: string): Body {
  const span = { start: skipTrivia(text, start + "static".length), end };
  return { span, hasBraces: true, lastDirective: undefined };
}

/** From the start of each expression statement to the end of the one before, if a bracket could continue that. */
function findOpenEnds(items: Analysis<Node>["items"], text: string): Map<number, number> {
  const ends = new Map<number, number>();
  for (const { parts } of items) {
    for (let index = 1; index < parts.length; index++) {
      if (parts[index].kind !== "statement") continue;
      const before = parts[index - 1].node;
      if (text[before.end - 1] !== ";" && mayBeOpen(before)) ends.set(parts[index].node.start, before.end);
    }
  }
  return ends;
}

/** Whether a node is a statement that does not end with a block. */
function mayBeOpen(node: Node): boolean {
  switch (node.type) {
    case "IfStatement":
      return mayBeOpen(node.alternate ?? node.consequent);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "LabeledStatement":
      return mayBeOpen(node.body);
    case "BlockStatement":
    case "TryStatement":
    case "SwitchStatement":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return false;
    default:
      return /Statement|Declaration|TSDeclareFunction|TSExportAssignment/.test(node.type);
  }
}
