import type { Builder, StatementBuilder, Variable } from "../host/builder";
import type { Layout, Span } from "../host/layout";
import { binaryCode, code, type Code, element, separated, within } from "./code";
import type { Rewriting } from "./source-map";
import { type Chunk, Splicer } from "./Splicer";
import { headerEnd, needsSemicolon, operatorAfter } from "./trivia";

export interface TextBuilder<N> extends Builder<N, Code>, StatementBuilder<Code, Chunk> {
  /** The text with its changes, and with these statements after its directives. */
  finish(prelude: Chunk[]): Rewriting;
}

/** The builder for a host that takes text. It splices the user's own, so all else keeps its formatting. */
export function createTextBuilder<N>(text: string, layout: Layout<N>): TextBuilder<N> {
  const splicer = new Splicer(text);
  const quote = ({ start, end }: Span): Chunk => splicer.slice(start, end);
  const quoteNode = (node: N): Chunk => quote(layout.span(node));
  const edit = ({ start, end }: Span, ...chunks: Chunk[]): void => splicer.replace(start, end, chunks);
  const appendTo = (directive: Span, added: Chunk): void =>
    edit(directive, quote(directive), text[directive.end - 1] === ";" ? "" : ";", added);

  const operatorStart = (site: N): number => {
    const operand = layout.operandBefore(site);
    return operand === undefined ? layout.span(site).start : operatorAfter(text, layout.span(operand).end);
  };
  /** Whether a bracket here would continue a line that has no semicolon. */
  const followsOpenStatement = (node: N): boolean => {
    const end = layout.endOfTokenBefore(node);
    return end !== undefined && !";{".includes(text[end - 1]);
  };

  return {
    keep: (node) => code(layout.maybeSequence(node) ? "sequence" : "loose", quoteNode(node)),
    copy: (node) => code("primary", quoteNode(node)),
    retarget(member, object, key) {
      const access = key ? ["[", key.chunks, "]"] : [".", quoteNode(layout.property(member))];
      return code("primary", { at: layout.span(member).start }, within(object), access);
    },
    name: (name) => code("primary", name),
    thisValue: () => code("primary", "this"),
    globalObject: () => code("primary", "(function () { return this; })()"),
    literal: (value) => code("primary", JSON.stringify(value)),
    member: (object, name) => code("primary", within(object), `.${name}`),
    index: (object, key) => code("primary", within(object), "[", key.chunks, "]"),
    call: (callee, operands) => code("primary", within(callee), "(", separated(operands.map(element)), ")"),
    unary: (token, operand) => code("unary", token === "typeof" ? "typeof " : token, within(operand)),
    binary: binaryCode,
    conditional: (test, consequent, alternate) =>
      code("loose", within(test, "test"), " ? ", element(consequent), " : ", element(alternate)),
    sequence: (codes) => code("sequence", separated(codes.map(element))),
    arrow: (parameters, body) => code("loose", `(${parameters.join(", ")}) => `, within(body)),
    at: (site, { binds, chunks }) => code(binds, { at: operatorStart(site) }, chunks),

    replace(node, parent, expression) {
      const span = layout.span(node);
      const before = followsOpenStatement(node) ? " void 0, " : " ";
      const after = layout.isPostfix(node) && needsSemicolon(text, span.end) ? ";" : "";
      edit(span, before, layout.encloses(parent) ? expression.chunks : within(expression), after);
    },
    refresh() {},
    declare(owner, names) {
      const { span, hasBraces, lastDirective } = layout.body(owner);
      const added = [
        " ",
        declaration(
          "let",
          names.map((name) => [name]),
        ),
        " ",
      ];
      if (!hasBraces) edit(span, "{", added, "return ", quote(span), " }");
      else if (lastDirective) appendTo(lastDirective, added);
      else edit({ start: span.start, end: span.start + 1 }, "{", added);
    },
    enterWith(statement, object, runtime, value, names) {
      const parts = layout.withStatement(statement);
      const added = declaration("let", [[runtime, value], ...names.map((name) => [name] as const)]);
      edit(layout.span(parts.object), object.chunks);
      edit(layout.span(parts.body), "{ ", added, " ", quoteNode(parts.body), " }");
    },

    importNames(names, source) {
      const specifiers = [...names].map(([name, local]) => `${name} as ${local}`);
      return `import { ${specifiers.join(", ")} } from "${source}";`;
    },
    importNamespace: (local, source) => `import * as ${local} from "${source}";`,
    variables: (variables) => declaration("var", variables),
    expression: ({ chunks }) => [chunks, ";"],
    function: (name, parameters, body) => [
      `function ${name}(${parameters.join(", ")}) { return `,
      body.chunks,
      "; }",
    ],

    finish(prelude) {
      const { span, lastDirective } = layout.body();
      const added = separated(prelude, " ");
      const afterHeader = { start: headerEnd(text), end: span.end };
      if (lastDirective) appendTo(lastDirective, added);
      else edit(afterHeader, added, "\n", quote(afterHeader));
      return splicer.finish();
    },
  };
}

function declaration(keyword: "var" | "let", variables: readonly Variable<Code>[]): Chunk {
  const declarators = variables.map(([name, value]) => (value ? [name, " = ", element(value)] : name));
  return [keyword, " ", separated(declarators), ";"];
}
