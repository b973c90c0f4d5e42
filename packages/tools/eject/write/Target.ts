import type TS from "typescript";
import type { Part, Span } from "../../../compiler";
import type { Rewrite } from "../Rewrite";
import type { CallWriter, Side } from "./CallWriter";
import type { Names } from "./Names";

/** A string, or a cast in JavaScript; or else comments and line breaks, with the space around them. */
const KEPT_OR_TRIVIA =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\/\*\* *@type\b.*?\*\/)|(?:[ \t]*(?:\/\*[^]*?\*\/|\/\/.*|[\r\n])[ \t]*)+/g;

/** The target of an assignment, with a variable in place of each part that must be evaluated only once. */
export class Target {
  readonly variables: readonly { readonly name: string; readonly value: Span }[];
  /** As it stands before the `=`. */
  readonly written: string;
  /** As it is read, on one line and with no comments. */
  readonly read: string;
  /** For a member: its object and its key, as expressions. */
  readonly member: { readonly holder: string; readonly key: string } | undefined;

  constructor(
    calls: CallWriter,
    names: Names,
    private readonly rewrite: Rewrite,
  ) {
    const { source } = calls;
    const { start, end } = source.spanOf(rewrite.site.operands[0].node);
    const isKey = (part: TS.Node): boolean =>
      (source.parentOf(part) as Partial<TS.ElementAccessExpression>).argumentExpression === part;
    this.variables = rewrite.saved.map((part) => ({
      name: isKey(part) ? names.fresh("key") : names.forObject(part),
      value: source.spanOf(calls.ungrouped(part)),
    }));
    let [text, position] = ["", start];
    for (const [index, part] of rewrite.saved.entries()) {
      const span = source.spanOf(part);
      text += source.text.slice(position, span.start) + this.variables[index].name;
      position = span.end;
    }
    this.written = text + source.text.slice(position, end);
    this.read = this.written.replace(KEPT_OR_TRIVIA, (all: string, kept: string | undefined, at: number) => {
      const isBetweenWords = /\w/.test(this.written[at + all.length] ?? "");
      return kept ?? (isBetweenWords ? " " : "");
    });

    const textOf = (part: TS.Node): string =>
      this.variables[rewrite.saved.indexOf(part)]?.name ?? source.textOf(part);
    const { expression, argumentExpression, name } = source.bare(rewrite.site.operands[0].node) as Partial<
      TS.ElementAccessExpression & Pick<TS.PropertyAccessExpression, "name">
    >;
    this.member = expression && {
      holder: textOf(expression),
      key: argumentExpression ? textOf(argumentExpression) : `"${name!.text}"`,
    };
  }

  /** The left operand of the call. `text` stands for it, if its value is already in a variable. */
  side(text = this.read): Side {
    const parts: Part[] = [{ label: this.rewrite.site.operands[0], chunk: text }];
    return { receiver: parts, argument: parts };
  }

  /** row = rows[i++], key = next() */
  get assignments(): Part[] {
    return this.variables.flatMap(({ name, value }, index) => [`${index ? ", " : ""}${name} = `, value]);
  }

  /** ((row) => (body))(rows[i++]). `last` is one more parameter, whose value may use the others. */
  inFunction(body: readonly Part[], last?: [name: string, value: readonly Part[]]): Part[] {
    if (last && !this.variables.length) return [`((${last[0]}) => (`, ...body, "))(", ...last[1], ")"];
    const parameters = this.variables.map(({ name }) => name).join(", ");
    const values = this.variables.flatMap(({ value }, index) => (index ? [", ", value] : [value]));
    return [
      `((${parameters}`,
      ...(last ? [`, ${last[0]} = `, ...last[1]] : []),
      ") => (",
      ...body,
      "))(",
      ...values,
      ")",
    ];
  }
}
