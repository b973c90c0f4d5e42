// A bundler's later plugins may change a class after its formulas were read. What they leave is compared with what
// symops gave them, and a stamp whose code differs by more than its types and its layout is taken back.
import type { ESTree, Node } from "../../system";
import { carriedBy, type Stamped, withoutStamp } from "../follow/carried";
import { isClass } from "../follow/formula";
import { bare, TopLevel } from "./TopLevel";

/** The properties of a node that change no value. */
const IGNORED =
  /^(start|end|raw|type(Annotation|Parameters|Arguments)|returnType|implements|accessibility|readonly|override|definite|optional|shorthand)$/;

export function withoutChangedStamps(ours: string, final: string, fileName: string): string {
  const language = fileName.endsWith("x") ? "a.tsx" : "a.ts";
  const [before, after] = [ours, final].map((text) => TopLevel.read(text, language, true));
  const isChanged = (each: Stamped): boolean =>
    !before || !after || codeOf(before, each) !== codeOf(after, each);
  return carriedBy(ours).filter(isChanged).reduce(withoutStamp, final);
}

/** The class or the rule that a stamp vouches for, and its helpers, as a text. */
function codeOf(file: TopLevel, { definition, text }: Stamped): string {
  const declared = (name: string): unknown => (file.variables.get(name) as { node?: Node } | undefined)?.node;
  const rules = file.statements
    .flatMap((statement) => (isClass(definition) ? [] : file.inside(statement)))
    .flatMap((node) => (node.type === "CallExpression" ? [node.arguments] : []))
    .filter(([, stamp]) => stamp?.type === "Literal" && stamp.value === text)
    .map(([run]) => (run.type === "Identifier" ? declared(run.name) : run));
  const names = [...(isClass(definition) ? [definition.name] : []), ...Object.keys(definition.helpers)];
  return JSON.stringify([rules, names.map(declared)], withoutTypes);
}

function withoutTypes(key: string, value: unknown): unknown {
  if (IGNORED.test(key)) return undefined;
  if (typeof value === "bigint") return String(value);
  // esbuild moves a constructor to the top.
  const rank = (each?: Node): number =>
    Number((each as Partial<ESTree.MethodDefinition>)?.kind !== "constructor");
  if (Array.isArray(value))
    return (value as Node[]).filter((each) => !isErased(each)).sort((a, b) => rank(a) - rank(b));
  const node = value as Node | null;
  if (!node?.type) return value;
  if (node.type === "TSParameterProperty") return node.parameter;
  const { name, operator } = bare(node) as Partial<ESTree.IdentifierReference & ESTree.UnaryExpression>;
  return name === "undefined" || operator === "void" ? "undefined" : bare(node);
}

/** What goes with the types, or comes for `constructor(readonly x)`: a field with no value, and `this.x = x`. */
function isErased(node: Node | undefined): boolean {
  if (node?.type === "Identifier") return node.name === "this";
  if (node?.type === "PropertyDefinition") return !node.value;
  if (node?.type === "MethodDefinition") return !node.value.body;
  if (node?.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression") return false;
  const { left, operator, right } = node.expression;
  const isOwn = left.type === "MemberExpression" && left.object.type === "ThisExpression" && !left.computed;
  return isOwn && operator === "=" && right.type === "Identifier" && right.name === left.property.name;
}
