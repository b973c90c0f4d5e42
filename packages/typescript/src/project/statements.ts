// Narrows an edit down to the names whose types it can have changed, so that most importers need no new look.
import type TS from "typescript";
import { nameOf } from "../nodes";
import type { Kinds } from "../reader";
import type { ImportGraph } from "./ImportGraph";

/** A top-level statement. It has no `names` unless it does nothing but declare them. */
export interface Statement {
  readonly text: string;
  readonly names: readonly string[] | undefined;
}

const WORD = /[\p{ID_Continue}$]+/gu;
/** What reaches a module's exports without naming them. */
const TAKES_ALL = /\*\s*as\b|\b(import|require)\s*\(|\\u/;
const PASSES_ALL = /\bexport\s*(type\s*)?\*/;

export function statementsOf({ SyntaxKind: K }: Kinds, file: TS.SourceFile): Statement[] {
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
    const names = (named.includes(node.kind) ? [node] : variables).map((each) => nameOf(K, each));
    return names.length && names.every((name) => name !== undefined) ? names : undefined;
  };
  return file.statements.map((node) => ({ text: file.text.slice(node.pos, node.end), names: namesOf(node) }));
}

/** The names that the changed statements declare, and those that are declared from them. Nothing, if that is not all. */
export function changedNames(
  before: readonly Statement[],
  after: readonly Statement[],
): Set<string> | undefined {
  let [head, tail] = [0, 0];
  const shortest = Math.min(before.length, after.length);
  while (head < shortest && before[head].text === after[head].text) head++;
  while (head + tail < shortest && before.at(-1 - tail)!.text === after.at(-1 - tail)!.text) tail++;

  const names = new Set<string>();
  let unchanged = after;
  for (
    let changed = [before, after].flatMap((list) => list.slice(head, list.length - tail));
    changed.length;
  ) {
    for (const statement of changed) {
      if (!statement.names) return undefined;
      for (const name of statement.names) names.add(name);
    }
    unchanged = unchanged.filter((statement) => !changed.includes(statement));
    changed = unchanged.filter(({ text }) => mentions(text, names));
  }
  return names;
}

function mentions(text: string, names: ReadonlySet<string>): boolean {
  return text.match(WORD)?.some((word) => names.has(word)) ?? false;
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
