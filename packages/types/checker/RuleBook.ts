// The rules that the views of a program, and its declaration files, have listed in the global interface.

import type TS from "typescript";
import { append, HELPER } from "../../compiler";
import { isObject, type Member, type TypedRule } from "../view/questions";
import { categoryOf } from "./category";
import { classesOf, isOfType } from "./lineage";
import { Queries } from "./Queries";
import { type Rule, rulesOf } from "./rules";

type Type = TS.Type;

export class RuleBook {
  private listed: (Rule & { readonly id: string })[] | undefined;

  constructor(private readonly queries: Queries) {}

  /** The rules that give an object methods, by their keys. `declared` has the types of its own methods. */
  of(type: Type, declared: ReadonlyMap<string, Type>): Map<string, TypedRule<Type>[]> {
    const { queries } = this;
    const byKey = new Map<string, TypedRule<Type>[]>();
    for (const rule of (this.listed ??= this.read())) {
      if (!isOfType(queries, type, rule.owner)) continue;
      // A subclass's own method comes first at run time. So does one that was merged by hand, which stands for the rule.
      const [home] = queries.declarationsOf(declared.get(rule.key)?.getSymbol());
      const isFirst = !home || classesOf(queries, rule.owner).includes(home.parent);
      const takes = (value: Member<Type>): boolean => {
        const category = categoryOf(queries.ts, [rule.operand!]);
        return category
          ? category === value.category
          : isObject(value) && isOfType(queries, value.type, rule.operand!);
      };
      append(byKey, rule.key, {
        operand: rule.operand,
        isFirst,
        takes,
        call: (...given) => this.writeCall(rule, given),
      });
    }
    return byKey;
  }

  /** In the order of the run time: the most specific first, and of equals the latest. */
  private read(): (Rule & { id: string })[] {
    const { queries } = this;
    const helper = queries.globalOf(HELPER);
    const list = helper && queries.propertyOf(queries.typeOfSymbol(helper))("rules");
    const entries = list ? queries.checker.getPropertiesOfType(queries.typeOfSymbol(list)) : [];
    const rules = entries.flatMap((entry) => {
      const signature = queries.signaturesOf(queries.typeOfSymbol(entry)).at(-1);
      const found = (signature && rulesOf(queries, queries.resultOf(signature))) ?? [];
      return found
        .filter(({ isSure, method }) => isSure && method)
        .map((rule) => ({ ...rule, id: entry.name }));
    });
    const depthOf = (type: Type | undefined): number => (type ? classesOf(queries, type).length : 0);
    return rules
      .reverse()
      .sort((a, b) => depthOf(b.owner) - depthOf(a.owner) || depthOf(b.operand) - depthOf(a.operand));
  }

  // a + b  →  rule(id).methods["+"](rule(id).left(a), rule(id).right(b)), or rule(id).left(a)["plus"](rule(id).right(b))
  private writeCall(rule: Rule & { id: string }, given: (string | undefined)[]): string {
    const { id, token, method, isOwnerFirst, isConverted, operand } = rule;
    const found = `${HELPER}.rule(${JSON.stringify(id)})`;
    const [first, second] = isOwnerFirst ? given : given.toReversed();
    const operands = [
      `${found}.left(${first})`,
      ...(operand ? [`${found}.${isConverted ? "left" : "right"}(${second})`] : []),
    ];
    if (typeof method === "string") return `${operands[0]}[${JSON.stringify(method)}](${operands[1] ?? ""})`;
    // A function may leave out parameters that it does not need.
    const hasRest = this.queries.declarationOfSignature(method)?.parameters.at(-1)?.dotDotDotToken;
    return `${found}.methods[${JSON.stringify(token)}](${operands.slice(0, hasRest ? 2 : method!.parameters.length).join(", ")})`;
  }
}
