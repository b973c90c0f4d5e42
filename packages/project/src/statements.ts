// Narrows an edit down to the names whose types it can have changed, so that most importers need no new look.
import type TS from "typescript";
import type { Span } from "../../compiler/src";
import { isFunction, isJavaScript, type Kinds, nameOf, walk } from "../../typescript-syntax/src";
import type { ImportGraph } from "./ImportGraph";

/** A top-level statement. It has no `names` unless it does nothing but declare them. */
export interface Statement extends Span {
  readonly text: string;
  readonly names: readonly string[] | undefined;
  /** For an expression, which declares none: the variables that it may narrow, or give a property. */
  readonly touches?: readonly string[];
  /** Whether other statements can assign them, which changes how they narrow. */
  readonly isMutable: boolean;
}

const WORD = /[\p{ID_Continue}$]+/gu;
/** What reaches a module's exports without naming them. */
export const TAKES_ALL = /\*\s*as\b|\b(import|require)\s*\(|\\u/;
export const PASSES_ALL = /\bexport\s*(type\s*)?\*/;

export function statementsOf({ SyntaxKind: K, NodeFlags }: Kinds, file: TS.SourceFile): Statement[] {
  const named = [
    K.FunctionDeclaration,
    K.ClassDeclaration,
    K.InterfaceDeclaration,
    K.TypeAliasDeclaration,
    K.EnumDeclaration,
  ];
  const namesOf = (node: TS.Statement): Statement["names"] => {
    if ((node as TS.ClassDeclaration).modifiers?.some(({ kind }) => kind === K.DefaultKeyword))
      return undefined;
    const variables =
      node.kind === K.VariableStatement ? (node as TS.VariableStatement).declarationList.declarations : [];
    if (variables.some((each) => assignsAtOnce(K, each))) return undefined;
    const names = (named.includes(node.kind) ? [node] : variables).map((each) => nameOf(K, each));
    return names.length && names.every((name) => name !== undefined) ? names : undefined;
  };
  // In JavaScript, an expression can export something.
  const touchesOf = (node: TS.Statement): string[] =>
    node.kind === K.ExpressionStatement && !isJavaScript(file.fileName) ? variablesIn(K, node) : [];
  return file.statements.map((node) => {
    const touches = touchesOf(node);
    return {
      start: node.pos,
      end: node.end,
      text: file.text.slice(node.pos, node.end),
      ...(touches.length ? { names: [], touches } : { names: namesOf(node) }),
      isMutable:
        node.kind === K.VariableStatement &&
        !((node as TS.VariableStatement).declarationList.flags & NodeFlags.Const),
    };
  });
}

/** The names in an expression, but for those after a dot. */
function variablesIn(K: Kinds["SyntaxKind"], statement: TS.Node): string[] {
  const [names, members] = [new Set<string>(), new Set<TS.Node>()];
  walk(statement, (node) => {
    if (node.kind === K.PropertyAccessExpression) members.add((node as TS.PropertyAccessExpression).name);
    if (node.kind === K.Identifier && !members.has(node)) names.add((node as TS.Identifier).text);
  });
  return [...names];
}

/** Whether a declaration holds an assignment outside any function, which narrows its target from there on. */
function assignsAtOnce(K: Kinds["SyntaxKind"], declaration: TS.Node): boolean {
  let assigns = false;
  walk(declaration, (node) => {
    const operator = (node as Partial<TS.BinaryExpression>).operatorToken?.kind;
    assigns ||= !!operator && operator >= K.FirstAssignment && operator <= K.LastAssignment;
    return !isFunction(K, node);
  });
  return assigns;
}

/** The statements of each version that lie between those that the two start and end with. */
function editedStatements(before: readonly Statement[], after: readonly Statement[]): Statement[][] {
  let [head, tail] = [0, 0];
  const shortest = Math.min(before.length, after.length);
  while (head < shortest && before[head].text === after[head].text) head++;
  while (head + tail < shortest && before.at(-1 - tail)!.text === after.at(-1 - tail)!.text) tail++;
  return [before, after].map((list) => list.slice(head, list.length - tail));
}

/** What an edit can reach in its own file. */
export interface Reach {
  /** The names that the changed statements declare, and those that are declared from them. */
  readonly names: ReadonlySet<string>;
  /** The other statements, whose types are as they were. */
  readonly untouched: readonly Statement[];
}

/** Nothing, if the edit reaches a statement that does more than declare names. An edit that keeps the outline changes the type of no name. */
export function reachOfEdit(
  before: readonly Statement[],
  after: readonly Statement[],
  keepsOutline = false,
): Reach | undefined {
  const [names, touched] = [new Set<string>(), new Set<string>()];
  let untouched = after;
  let changed = editedStatements(before, after).flat();
  const edited = changed.map(({ text }) => text).join(" ");
  const direct = changed.length;
  changed.push(
    ...after.filter((each) => each.isMutable && (!each.names || mentions(edited, new Set(each.names)))),
  );
  if (keepsOutline && changed.length === direct)
    return { names, untouched: after.filter((each) => !changed.includes(each)) };
  while (changed.length) {
    for (const statement of changed) {
      if (!statement.names) return undefined;
      for (const name of statement.names) names.add(name);
      for (const name of statement.touches ?? statement.names) touched.add(name);
    }
    untouched = untouched.filter((statement) => !changed.includes(statement));
    changed = untouched.filter(({ text }) => mentions(text, touched));
  }
  return { names, untouched };
}

function mentions(text: string, names: ReadonlySet<string>): boolean {
  return [...names].some((name) => text.includes(name)) && text.match(WORD)!.some((word) => names.has(word));
}

/** The files that can see some names of a module. `textOf` gives nothing for a file that is not the user's. */
export function usersOf(
  module: string,
  names: ReadonlySet<string>,
  graph: ImportGraph,
  textOf: (fileName: string) => string | undefined,
): { users: string[]; passers: Set<string> } {
  const users: string[] = [];
  const passers = new Set([module]);
  for (const exporter of passers) {
    for (const importer of graph.importersOf(exporter)) {
      const text = textOf(importer);
      if (text === undefined || TAKES_ALL.test(text) || mentions(text, names)) users.push(importer);
      else if (PASSES_ALL.test(text)) passers.add(importer);
    }
  }
  return { users, passers };
}
