// The builder for TypeScript 7, which takes no transformers: it is given the lowered file as text.
import type TS from "typescript";
import type { Builder } from "../../../core/src/builder";
import { headerEnd, needsSemicolon, operatorAfter } from "../../../core/src/trivia";
import { countDirectives, type Kinds } from "../../../typescript/src/reader";
import { type Chunk, Splicer } from "./Splicer";

type Node = TS.Node;

/** An expression, and how tightly it binds. An operator's own operands need no finer scale than this. */
export interface Code {
  readonly chunks: readonly Chunk[];
  readonly binds: "primary" | "unary" | "test" | "loose" | "sequence";
}

const TESTS = new Set(["===", "!==", "&&"]);

export function createTextBuilder(
  { SyntaxKind: K }: Kinds,
  file: TS.SourceFile,
): Builder<Node, Code> & { splicer: Splicer; prepend(chunks: Chunk[]): void } {
  const { text } = file;
  const splicer = new Splicer(text);
  const start = (node: Node): number => node.getStart(file);
  const user = (node: Node): Chunk => splicer.slice(start(node), node.end);
  const code = (binds: Code["binds"], ...chunks: Chunk[]): Code => ({ binds, chunks });
  const within = ({ chunks, binds }: Code, ...allowed: Code["binds"][]): Chunk =>
    binds === "primary" || allowed.includes(binds) ? chunks : ["(", chunks, ")"];
  const element = (each: Code): Chunk => within(each, "unary", "test", "loose");
  const list = (codes: Code[]): Chunk => codes.map((each, index) => [index ? ", " : "", element(each)]);
  const edit = (node: Node, ...chunks: Chunk[]): void => splicer.replace(start(node), node.end, chunks);
  const variables = (keyword: string, names: Chunk[]): Chunk => [
    ` ${keyword} `,
    names.map((name, index) => [index ? ", " : "", name]),
    "; ",
  ];

  const operatorStart = (site: Node): number => {
    if (site.kind === K.PrefixUnaryExpression) return start(site);
    return operatorAfter(
      text,
      ((site as TS.BinaryExpression).left ?? (site as TS.PostfixUnaryExpression).operand).end,
    );
  };
  /** Whether a bracket here would continue a line that has no semicolon. */
  const followsOpenStatement = (node: Node): boolean => {
    while (node.kind !== K.ExpressionStatement && node.parent?.pos === node.pos) node = node.parent;
    return node.kind === K.ExpressionStatement && node.pos > 0 && !";{".includes(text[node.pos - 1]);
  };
  /** Puts statements after the directives of a list, or else after the token at `opening`. */
  const afterDirectives = (statements: readonly Node[], added: Chunk, otherwise: () => void): void => {
    const directive = statements[countDirectives(K, statements) - 1];
    if (directive) edit(directive, user(directive), text[directive.end - 1] === ";" ? "" : ";", added);
    else otherwise();
  };

  return {
    splicer,
    keep: (node) => code(node.kind === K.BinaryExpression ? "sequence" : "loose", user(node)),
    copy: (node) => code("primary", user(node)),
    retarget: (member, object, key) =>
      code(
        "primary",
        { at: start(member) },
        within(object),
        key ? ["[", key.chunks, "]"] : [".", user((member as TS.PropertyAccessExpression).name)],
      ),
    name: (name) => code("primary", name),
    literal: (value) => code("primary", JSON.stringify(value)),
    member: (object, name) => code("primary", within(object), `.${name}`),
    index: (object, key) => code("primary", within(object), "[", key.chunks, "]"),
    call: (callee, operands) => code("primary", within(callee), "(", list(operands), ")"),
    unary: (token, operand) => code("unary", token === "typeof" ? "typeof " : token, within(operand)),
    binary(token, left, right) {
      if (token === "=") return code("loose", left.chunks, " = ", element(right));
      const allowed: Code["binds"][] = token === "&&" ? ["unary", "test"] : token === "**" ? [] : ["unary"];
      return code(
        TESTS.has(token) ? "test" : "loose",
        within(left, ...allowed),
        ` ${token} `,
        within(right, ...allowed),
      );
    },
    conditional: (test, consequent, alternate) =>
      code("loose", within(test, "test"), " ? ", element(consequent), " : ", element(alternate)),
    sequence: (codes) => code("sequence", list(codes)),
    arrow: (parameters, body) => code("loose", `(${parameters.join(", ")}) => `, within(body)),
    at: (site, { binds, chunks }) => code(binds, { at: operatorStart(site) }, chunks),

    replace(node, parent, expression) {
      const isEnclosed = parent.kind === K.ExpressionStatement || parent.kind === K.ParenthesizedExpression;
      const before = followsOpenStatement(node) ? " void 0, " : " ";
      const after = node.kind === K.PostfixUnaryExpression && needsSemicolon(text, node.end) ? ";" : "";
      edit(node, before, isEnclosed ? expression.chunks : within(expression), after);
    },
    refresh() {},
    declare(owner, names) {
      const body = (owner as TS.FunctionLikeDeclaration).body!;
      const declaration = variables("var", names);
      if (body.kind !== K.Block) return edit(body, "{", declaration, "return ", user(body), " }");
      afterDirectives((body as TS.Block).statements, declaration, () =>
        splicer.replace(start(body), start(body) + 1, ["{", declaration]),
      );
    },
    enterWith(node, object, runtime, value, names) {
      const { expression, statement } = node as TS.WithStatement;
      edit(expression, object.chunks);
      edit(
        statement,
        "{",
        variables("let", [[runtime, " = ", value.chunks], ...names]),
        user(statement),
        " }",
      );
    },
    prepend(chunks) {
      const header = headerEnd(text);
      afterDirectives(file.statements, chunks, () =>
        splicer.replace(header, file.end, [chunks, "\n", splicer.slice(header, file.end)]),
      );
    },
  };
}
