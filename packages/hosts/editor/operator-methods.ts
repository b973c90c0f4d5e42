// The methods that an operator calls, for hover and go-to-definition on it.
import type TS from "typescript";
import type { Span } from "../../compiler";
import { walk } from "../../syntax";
import { callsMethod, type CheckedProgram, HELPER_FILE, type Site, type View } from "../../types";

/** Its nodes are those of the view's program. */
export interface OperatorMethod {
  readonly signature: TS.Signature;
  readonly declaration: TS.SignatureDeclaration;
  /** Its name, or that of the property that holds it. */
  readonly name: TS.Node | undefined;
  readonly owner: string;
}

export interface OperatorTarget {
  readonly token: Span;
  /** A union may reach several. */
  readonly methods: readonly OperatorMethod[];
}

/** Nothing, unless an overloaded operator is at the position. */
export function operatorAt(
  view: View | undefined,
  position: number,
  checked: CheckedProgram,
): OperatorTarget | undefined {
  const site = view?.sites.find(({ token }) => token.start <= position && position < token.end);
  if (!view || !site || !callsMethod(view.planOf(site))) return undefined;

  const { queries } = checked;
  const methods: OperatorMethod[] = [];
  for (const signature of signaturesAt(view, site, checked)) {
    const declaration = queries.declarationOfSignature(signature);
    if (!declaration || declaration.getSourceFile().fileName === HELPER_FILE) continue;
    const name = declaration.name ?? (declaration.parent as TS.NamedDeclaration).name;
    const isKnown = methods.some((method) => method.declaration === declaration);
    if (!isKnown && !/\bcoerce\b/.test(name?.getText() ?? ""))
      methods.push({ signature, declaration, name, owner: ownerOf(queries.ts.SyntaxKind, declaration) });
  }
  return methods.length ? { token: site.token, methods } : undefined;
}

/** What hover shows as code: a line for each method. */
export function describeOperator({ methods }: OperatorTarget, { queries }: CheckedProgram): string {
  return methods
    .map(
      ({ signature, name, owner }) =>
        `(method) ${owner}${name?.getText() ?? ""}${queries.checker.signatureToString(signature)}`,
    )
    .join("\n");
}

/** The signatures that a site's generated calls resolve to, or where it has none, those that it can reach. */
function signaturesAt(view: View, site: Site<TS.Node>, checked: CheckedProgram): TS.Signature[] {
  const { checker, queries } = checked;
  const root = checked.root(view.fileName);
  const plan = view.planOf(site);
  if (plan.is === "members") {
    const nodes = view.locate(site.operands, root);
    const types = checker.typesAt(site.operands.map((operand) => nodes.get(operand)!));
    return plan.routes.flatMap(({ owner, key }) =>
      checker
        .members(types[owner])
        .flatMap(({ methods }) =>
          methods.has(key) ? queries.signaturesOf(methods.get(key)!.declared!) : [],
        ),
    );
  }

  const { map } = view.rendering;
  const span = map.spans.get(site)!;
  const calls: TS.Node[] = [];
  walk(root, (node) => {
    if (node.kind === queries.ts.SyntaxKind.CallExpression && map.pieceAt(node.end - 1).site === site)
      calls.push(node);
    return node.end > span.start && node.pos < span.end;
  });
  return calls
    .sort((a, b) => a.pos - b.pos)
    .flatMap((call) => queries.checker.getResolvedSignature(call as TS.CallExpression) ?? []);
}

function ownerOf(K: typeof TS.SyntaxKind, declaration: TS.Node): string {
  const kinds = [K.ClassDeclaration, K.ClassExpression, K.InterfaceDeclaration, K.ObjectLiteralExpression];
  let owner: TS.Node | undefined = declaration;
  while (owner && !kinds.includes(owner.kind)) owner = owner.parent;
  return (owner as TS.NamedDeclaration | undefined)?.name?.getText() ?? "";
}
