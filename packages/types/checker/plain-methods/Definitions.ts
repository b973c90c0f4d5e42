// What a program's own files add to a type's operators: rules, and subclasses.
import type TS from "typescript";
import { memoise } from "../../../compiler";
import { nameOf, walk } from "../../../syntax";
import type { Member } from "../../view/questions";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import { derivesFrom, instanceTypeOf, isInstance, type Truth } from "./classes";
import { type Rule, type RuleOperand, rulesOf } from "./rules";

type Type = TS.Type;

export class Definitions {
  private readonly rules: Rule[] = [];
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
      for (const call of calls)
        if (definers.has(nameOf(K, call.expression)!)) this.rules.push(...rulesOf(queries, call));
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
  rulesFor(key: string, owner: Member<Type>, operand?: Member<Type>): { rule: Rule; isSure: boolean }[] {
    return this.rules.flatMap((rule) => {
      if (rule.key !== key) return [];
      const fits = [this.fits(owner, rule.owner), !operand || this.fits(operand, rule.operand)];
      return fits.includes(false) ? [] : { rule, isSure: fits.every(Boolean) && this.alwaysHolds(rule) };
    });
  }

  private fits(value: Member<Type>, side: RuleOperand): Truth {
    if (side === undefined) return undefined;
    return typeof side === "string" ? value.category === side : isInstance(this.queries, value, side);
  }

  /** Whether the call is made when its file loads, and cannot be undone. */
  private alwaysHolds({ call: { parent } }: Rule): boolean {
    const K = this.queries.ts.SyntaxKind;
    return parent.kind === K.ExpressionStatement && parent.parent.kind === K.SourceFile;
  }
}
