import type { Builder, Entry, StatementBuilder, Variable } from "../host/builder";
import type { Layout, Span } from "../host/layout";
import { binaryCode, type Code, code, concat, element, separated, within } from "./code";
import { type Chunk, isList, type Slice, type Spliced, Splicer, UNMAPPED } from "./Splicer";
import { needsSemicolon, operatorAfter, pragmasEnd } from "./trivia";

interface TextBuilder<N> extends Builder<N, Code>, StatementBuilder<Code, Chunk> {
  /** The text with its changes, with `head` after its directives, and with `tail` after its last line. */
  finish(head: Chunk[], tail?: Chunk[]): Spliced;
}

const LINE_BREAK = /[\n\r\u2028\u2029]/;

/**
 * The builder for a host that takes text. It splices the user's own, so all else keeps its formatting.
 * With `keepsLines` all of the user's code stays on its line, for hosts that report errors by the lines that they get.
 */
export function createTextBuilder<N>(
  text: string,
  layout: Layout<N>,
  { keepsLines = false } = {},
): TextBuilder<N> {
  const splicer = new Splicer(text);
  const quote = ({ start, end }: Span): Chunk => splicer.slice(start, end);
  const quoteNode = (node: N): Chunk => quote(layout.span(node));
  const edit = ({ start, end }: Span, ...chunks: Chunk[]): void => splicer.replace(start, end, chunks);
  const appendTo = (directive: Span, added: Chunk): void =>
    edit(directive, quote(directive), text[directive.end - 1] === ";" ? "" : ";", UNMAPPED, added);

  const operatorStart = (site: N): number => {
    const operand = layout.operandBefore(site);
    return operand === undefined ? layout.span(site).start : operatorAfter(text, layout.span(operand).end);
  };
  const marks = new Map<N, Chunk>();
  const operatorMark = (site: N): Chunk => {
    let mark = marks.get(site);
    if (!mark) marks.set(site, (mark = { at: operatorStart(site) }));
    return mark;
  };
  /** Whether a bracket here would continue a line that has no semicolon. */
  const followsOpenStatement = (node: N): boolean => {
    const end = layout.endOfTokenBefore(node);
    return end !== undefined && !";{".includes(text[end - 1]);
  };
  /** By its position, what keeps a statement apart from the one before. Only the outermost site there has it. */
  const separators = new Map<number, Chunk[]>();
  const separatorBefore = (node: N, start: number, chunk: Chunk): Chunk => {
    if (!followsOpenStatement(node)) return "";
    separators.get(start)?.pop();
    const separator = startsWithName(chunk, text) ? [] : ["void 0, "];
    separators.set(start, separator);
    return separator;
  };

  return {
    keep: (node) => code(layout.maybeSequence(node) ? "sequence" : "loose", quoteNode(node)),
    copy: (node) => code("primary", quoteNode(node)),
    retarget(member, object, key) {
      // The dot of `2.x` would belong to the number.
      const isNumber = /\d/.test(text.charAt((object.chunks as Partial<Slice>).start ?? -1));
      const access = key ? concat("[", key.chunks, "]") : [".", quoteNode(layout.property(member))];
      return code("primary", [
        { at: layout.span(member).start },
        isNumber ? ["(", object.chunks, ")"] : within(object),
        access,
      ]);
    },
    name: (name) => code("primary", name),
    nameAt: (name) => code("primary", name),
    thisValue: () => code("primary", "this"),
    superValue: () => code("primary", "super"),
    globalObject: () => code("primary", "(function () { return this; })()"),
    literal: (value) => code("primary", literalText(value)),
    member: (object, name) => code("primary", concat(within(object), ".", name)),
    index: (object, key) => code("primary", concat(within(object), concat("[", key.chunks, "]"))),
    call: (callee, operands) =>
      code("primary", concat(within(callee), concat("(", separated(operands.map(element)), ")"))),
    create: (type, operands) =>
      code("primary", ["new (", type.chunks, ")(", separated(operands.map(element)), ")"]),
    unary: (token, operand) =>
      code("unary", concat("", /^[a-z]/.test(token) ? `${token} ` : token, within(operand))),
    binary: binaryCode,
    conditional: (test, consequent, alternate) =>
      code(
        "loose",
        concat(concat(within(test, "test"), " ? ", element(consequent)), " : ", element(alternate)),
      ),
    sequence: (codes) => code("sequence", separated(codes.map(({ chunks }) => chunks))),
    arrow: (parameters, body) => code("loose", [`(${parameters.join(", ")}) => `, within(body)]),
    pure: ({ binds, chunks }) => code(binds, ["/* @__PURE__ */ ", chunks]),
    at: (site, { binds, chunks }) => code(binds, [operatorMark(site), chunks]),

    replace(node, parent, expression) {
      const span = layout.span(node);
      const { start, end } = span;
      let chunk = layout.encloses(parent) ? expression.chunks : within(expression);
      // Lost line breaks come back before an empty slice. After the parenthesis, one could end the statement.
      if (keepsLines && !layout.encloses(parent) && LINE_BREAK.test(text.slice(start, end)))
        chunk = ["(", expression.chunks, splicer.slice(end, end), ")"];
      const space = /[\s([{]/.test(text.charAt(start - 1)) ? "" : " ";
      const after = layout.isPostfix(node) && needsSemicolon(text, end) ? ";" : "";
      edit(span, space, separatorBefore(node, start, chunk), chunk, after);
    },
    refresh() {},
    declare(owner, variables, entry) {
      const { span, hasBraces, lastDirective } = layout.body(owner);
      const added = [
        UNMAPPED,
        " ",
        variables.length ? [declaration("let", variables), " "] : "",
        entry ? entryText(entry) : "",
      ];
      if (!hasBraces) edit(span, "{", added, { at: span.start }, "return ", quote(span), " }");
      else if (lastDirective) appendTo(lastDirective, added);
      else edit({ start: span.start, end: span.start + 1 }, "{", added);
    },
    addAccessor(type, { key, get, parameter, set }) {
      const end = layout.membersStart(type);
      const getter = [" get [", key().chunks, "]() { return ", get.chunks, "; }"];
      const setter = [" set [", key().chunks, `](${parameter}) { `, set.chunks, "; }"];
      edit({ start: end - 1, end }, "{", UNMAPPED, getter, setter);
    },
    addStatic(type, name, parameter, body) {
      const { end } = layout.span(type);
      // A field before it may lack its semicolon, and a stray one is allowed.
      edit(
        { start: end - 1, end },
        UNMAPPED,
        `; static ${name}(${parameter}) { return `,
        body.chunks,
        "; } ",
        quote({ start: end - 1, end }),
      );
    },
    declareAfter(statement, _, variable) {
      const span = layout.span(statement);
      edit(span, quote(span), UNMAPPED, "; ", declaration("var", [variable]));
    },
    enterWith(statement, variables) {
      const body = layout.span(layout.bodyOfWith(statement));
      edit(body, "{ ", declaration("let", variables), " ", quote(body), " }");
    },

    importNames(names, source) {
      if (!names.size) return `import "${source}";`;
      const specifiers = [...names].map(([name, local]) => `${name} as ${local}`);
      return `import { ${specifiers.join(", ")} } from "${source}";`;
    },
    importNamespace: (local, source) => `import * as ${local} from "${source}";`,
    awaitNames(names, promise) {
      const properties = [...names].map(([name, local]) => `${name}: ${local}`);
      return [`const { ${properties.join(", ")} } = await `, within(promise), ";"];
    },
    variables: (variables) => declaration("var", variables),
    expression: ({ chunks }) => [chunks, ";"],
    function: ({ name, parameters, variables = [], isStrict, loop, body, onError }) => [
      `function ${name}(${parameters.join(", ")}) { ${isStrict ? '"use strict"; ' : ""}`,
      variables.length ? `var ${variables.join(", ")}; ` : "",
      loop
        ? [
            "for (",
            separated(
              loop.map(({ chunks }) => chunks),
              "; ",
            ),
            "); ",
          ]
        : "",
      onError
        ? ["try { return ", body.chunks, `; } catch (${onError[0]}) { return `, onError[1].chunks, "; } }"]
        : ["return ", body.chunks, "; }"],
    ],

    finish(head, tail = []) {
      const { span, lastDirective } = layout.body();
      // Istanbul would give a statement of ours the place of the next segment, and count it.
      const added = [separated(head, " "), UNMAPPED];
      if (lastDirective) appendTo(lastDirective, added);
      else {
        const rest = { start: pragmasEnd(text), end: span.end };
        edit(rest, UNMAPPED, added, keepsLines ? " " : "\n", quote(rest));
      }
      if (tail.length)
        edit(
          span,
          quote(span),
          tail.map((statement) => [UNMAPPED, "\n", statement]),
          UNMAPPED,
          "\n",
        );
      return splicer.finish(keepsLines);
    },
  };
}

/** Whether a chunk starts with a name, which cannot continue the statement before it. */
function startsWithName(chunk: Chunk, text: string): boolean {
  const pending = [chunk];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      if (next) return /^[\w$]/.test(next);
    } else if (isList(next)) pending.push(...next.toReversed());
    else if ("start" in next) return /^[\w$]+$/.test(text.slice(next.start, next.end));
  }
  return false;
}

function entryText({ refuses, declined, unpacks }: Entry<Code>): Chunk {
  const unpacking = unpacks ? ["var ", unpacks[0].chunks, UNMAPPED, ` = ${unpacks[1]}; `] : "";
  return ["if (", refuses.chunks, ") return ", declined.chunks, "; ", unpacking];
}

function literalText(value: string | number | null): string {
  return typeof value === "string" && /^\w*$/.test(value) ? `"${value}"` : JSON.stringify(value);
}

function declaration(keyword: "var" | "let", variables: readonly Variable<Code>[]): Chunk {
  const declarators = variables.map(([name, value]) => (value ? [name, " = ", element(value)] : name));
  return [keyword, " ", separated(declarators), ";"];
}
