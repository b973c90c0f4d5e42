// What a program's own files add to a type's operators: rules, and subclasses.
import type TS from "typescript";
import { HELPER, memoise } from "../../../compiler";
import { nameOf, walk } from "../../../syntax";
import type { Member } from "../../view/questions";
import { categoryOf } from "../category";
import { derivesFrom } from "../lineage";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import { type Rule, rulesOf } from "../rules";
import { instanceTypeOf, isInstance, type Truth } from "./classes";

type Type = TS.Type;

/** A rule with its call. One that the types do not tell may be for any key and any operands. */
export type CalledRule = Partial<Rule> & { readonly call: TS.CallExpression };

export class Definitions {
  private readonly rules: CalledRule[] = [];
  /** The instances of the classes that extend or implement something. */
  private readonly heirs: Type[] = [];

  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    files: readonly TS.SourceFile[],
  ) {
    const K = queries.ts.SyntaxKind;
    for (const file of files) {
      const mayDefine = /\b(adapt|defineOperator)\b/.test(file.text);
      if (!mayDefine && !/\b(extends|implements)\b/.test(file.text)) continue;
      const definers = new Set(["adapt", "defineOperator"]);
      const calls: TS.CallExpression[] = [];
      walk(file, (node) => {
        const { propertyName } = node as TS.ImportSpecifier;
        const { heritageClauses } = node as TS.ClassDeclaration;
        if (node.kind === K.CallExpression && mayDefine) calls.push(node as TS.CallExpression);
        else if (node.kind === K.ImportSpecifier && definers.has(propertyName?.text ?? ""))
          definers.add(nameOf(K, node)!);
        else if (heritageClauses && node.kind !== K.InterfaceDeclaration) this.addHeir(node);
      });
      for (const call of calls.filter((each) => definers.has(nameOf(K, each.expression)!))) {
        const result = queries.typeAt(call);
        const rules = queries.propertyOf(result)("types") ? (rulesOf(queries, result) ?? [{}]) : [];
        this.rules.push(...rules.map((rule) => ({ ...rule, call })));
      }
    }
  }

  private addHeir(declaration: TS.Node): void {
    const instance = instanceTypeOf(this.queries, this.queries.typeAt(declaration));
    if (instance) this.heirs.push(instance);
  }

  /** The classes, other than its own, that a value of this type may have. */
  readonly subclassesOf = memoise((type: Type): Member<Type>[] =>
    this.heirs
      .filter((heir) => derivesFrom(this.queries, heir, type) || this.queries.isAssignable(heir, type))
      .filter((heir) => !derivesFrom(this.queries, type, heir))
      .flatMap(this.members),
  );

  /** The rules that may apply to a pairing, or with no operand to any pairing of its owner. */
  rulesFor(
    key: string,
    owner: Member<Type>,
    operand?: Member<Type>,
  ): { rule: CalledRule; isSure: boolean }[] {
    return this.rules.flatMap((rule) => {
      if ((rule.key ?? key) !== key) return [];
      const fits = [this.fits(owner, rule.owner), !operand || this.fits(operand, rule.operand)];
      return fits.includes(false)
        ? []
        : { rule, isSure: fits.every(Boolean) && !!rule.isSure && this.alwaysHolds(rule) };
    });
  }

  private fits(value: Member<Type>, side: Type | undefined): Truth {
    if (side === undefined) return undefined;
    const category = categoryOf(this.queries.ts, [side]);
    return category ? value.category === category : isInstance(this.queries, value, side);
  }

  /** Whether the call is made when its file loads, and cannot be undone. */
  private alwaysHolds({ call: { parent } }: CalledRule): boolean {
    const K = this.queries.ts.SyntaxKind;
    // The view has given such a call a variable.
    if (parent.kind === K.VariableDeclaration) return !!nameOf(K, parent)?.startsWith(HELPER);
    return parent.kind === K.ExpressionStatement && parent.parent.kind === K.SourceFile;
  }
}
