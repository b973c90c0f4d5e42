import type TS from "typescript";
import { lastAtOrBefore } from "../../../compiler/src";
import { isPrimitiveMember } from "../../../type-view/src";
import type { MembersOf } from "../checker/members";
import type { Queries } from "../checker/Queries";
import { memoise } from "../maps";
import { isConstant, isFunction, isMember, nameOf, unwrap, walk } from "../nodes";
import type { Writes } from "./Writes";

type Node = TS.Node;

/** What happens in one function, by position. */
interface Timeline {
  /** Where each reference, such as `this.total`, first stands. No narrowing of it is older. */
  readonly firstMentions: Map<string, number>;
  /** Where other code has had its turn: after a call, an `await` or a `yield`. In order. */
  readonly pauses: number[];
  /** The assignments to members, any of which may be another name for a narrowed one. */
  readonly stores: Map<string | undefined, { readonly path: string | undefined; readonly end: number }[]>;
}

/** Tells whether a narrowing may be stale: TypeScript keeps one though other code has run, and may have assigned. */
export class Narrowings {
  private readonly K: typeof TS.SyntaxKind;

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    private readonly writes: Writes,
  ) {
    this.K = queries.ts.SyntaxKind;
  }

  /** For `a.b.c`: whether the narrowing of `a`, `a.b` or `a.b.c` may be. */
  mayBeStale(given: Node): boolean {
    const { K } = this;
    for (let node = unwrap(K, given); ; node = unwrap(K, node.expression)) {
      if (this.isStale(node)) return true;
      if (!isMember(K, node)) return false;
    }
  }

  private readonly isStale = memoise((reference: Node): boolean => {
    const { K } = this;
    if (reference.kind === K.Identifier)
      return this.isShared(reference) && this.mayHaveChanged(reference) && this.isNarrowed(reference);
    return (
      isMember(K, reference) &&
      this.mayHaveChanged(reference) &&
      !this.isReadonly(reference) &&
      this.isNarrowed(reference)
    );
  });

  /** Whether a function other than the one that reads a variable can assign it. */
  private isShared(name: Node): boolean {
    const { queries, K } = this;
    const symbol = queries.symbolAt(name);
    if (!symbol || !(symbol.flags & queries.ts.SymbolFlags.Variable)) return false;
    const [declaration] = queries.declarationsOf(symbol);
    if (!declaration || isConstant(queries.ts, declaration)) return false;
    const file = declaration.getSourceFile();
    if (file.isDeclarationFile) return true;
    const home = ownerOf(K, declaration);
    const assignments = this.writes.to(declaration, file).filter(({ isInside }) => !isInside);
    // A function that assigns a variable outside it can be called again while it runs.
    return assignments.some(({ target }) => ownerOf(K, target) !== home || ownerOf(K, name) !== home);
  }

  private isReadonly(member: Node): boolean {
    const { queries, K } = this;
    const declarations = queries.declarationsOf(queries.symbolAt(member)) as TS.PropertyDeclaration[];
    return declarations.some(({ modifiers }) => modifiers?.some(({ kind }) => kind === K.ReadonlyKeyword));
  }

  private mayHaveChanged(reference: Node): boolean {
    const { K } = this;
    const path = pathOf(K, reference);
    if (path === undefined) return false;
    const owner = ownerOf(K, reference);
    const { firstMentions, pauses, stores } = this.timelineOf(owner);
    const from = firstMentions.get(path) ?? reference.end;
    // In a loop that the narrowing comes before, all of the loop's body may have run already.
    let to = reference.pos;
    for (let node = reference; node !== owner; node = node.parent) {
      if (node.kind >= K.DoStatement && node.kind <= K.ForOfStatement && node.pos >= from) to = node.end;
    }
    const lastPause = pauses[lastAtOrBefore(pauses, (end) => end, to)];
    if (lastPause >= from && lastPause <= to) return true;
    const aliases = isMember(K, reference) ? (stores.get(nameOf(K, reference)) ?? []) : [];
    return aliases.some((store) => store.path !== path && store.end > from && store.end <= to);
  }

  /** Whether the type at a reference leaves out an object that its declared type allows. */
  private isNarrowed(reference: Node): boolean {
    const { queries, members, K } = this;
    const symbol = queries.symbolAt(reference);
    let types: readonly TS.Type[] = symbol ? [queries.typeOfSymbol(symbol)] : [];
    if (!symbol && isMember(K, reference))
      types = queries.dialect.indexTypesOf(queries.typeAt(reference.expression));
    const declared = types.flatMap(members).filter(({ category }) => category !== "nullish");
    if (declared.every(isPrimitiveMember)) return false;
    const present = members(queries.typeAt(reference)).map(({ type }) => type);
    return declared.some(({ type }) => !present.includes(type));
  }

  private readonly timelineOf = memoise((owner: Node): Timeline => {
    const { K } = this;
    const timeline: Timeline = { firstMentions: new Map(), pauses: [], stores: new Map() };
    const { firstMentions, pauses, stores } = timeline;
    const pausing = [
      K.CallExpression,
      K.NewExpression,
      K.AwaitExpression,
      K.YieldExpression,
      K.TaggedTemplateExpression,
    ];
    walk(owner, (node) => {
      const path = pathOf(K, node);
      if (path !== undefined)
        firstMentions.set(path, Math.min(node.end, firstMentions.get(path) ?? node.end));
      if (pausing.includes(node.kind)) pauses.push(node.end);
      // Each turn of `for…of` runs an iterator's code.
      if (node.kind === K.ForOfStatement) pauses.push((node as TS.ForOfStatement).expression.end);
      const { left, operatorToken } = node as TS.BinaryExpression;
      if (node.kind === K.BinaryExpression && operatorToken.kind === K.EqualsToken && isMember(K, left)) {
        const name = nameOf(K, left);
        if (!stores.has(name)) stores.set(name, []);
        stores.get(name)!.push({ path: pathOf(K, left), end: node.end });
      }
      return !startsOwnFlow(K, node);
    });
    pauses.sort((a, b) => a - b);
    return timeline;
  });
}

/** The text of a reference that TypeScript can narrow. */
function pathOf(K: typeof TS.SyntaxKind, given: Node): string | undefined {
  let path = "";
  let node = unwrap(K, given);
  for (; isMember(K, node); node = unwrap(K, node.expression)) {
    const key = nameOf(K, (node as Partial<TS.ElementAccessExpression>).argumentExpression ?? node);
    if (key === undefined) return undefined;
    path = `.${key}${path}`;
  }
  if (node.kind === K.ThisKeyword) return `this${path}`;
  return node.kind === K.Identifier ? (node as TS.Identifier).text + path : undefined;
}

/** Narrowings reach into a function that is called where it is written, and into no other. */
function startsOwnFlow(K: typeof TS.SyntaxKind, node: Node): boolean {
  if (!isFunction(K, node)) return false;
  let callee = node;
  while (callee.parent.kind === K.ParenthesizedExpression) callee = callee.parent;
  return (
    callee.parent.kind !== K.CallExpression || (callee.parent as TS.CallExpression).expression !== callee
  );
}

function ownerOf(K: typeof TS.SyntaxKind, node: Node): Node {
  let owner = node.parent;
  while (owner.parent && !startsOwnFlow(K, owner)) owner = owner.parent;
  return owner;
}
