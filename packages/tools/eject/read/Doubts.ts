import type TS from "typescript";
import { isFunction, walk } from "../../../syntax";
import {
  candidateRoutes,
  isPrimitive,
  type Member,
  type Operand,
  type Site,
  type TypedFile,
} from "../../../types";
import type { Effects } from "./Effects";
import type { SiteFacts } from "./SiteFacts";
import type { Types } from "./Types";

type Node = TS.Node;

/** Finds the operators that look native, and may call a method all the same. */
export class Doubts {
  private fromAny: Set<Operand<Node>> | undefined;

  /** `keys` are those that some class of the project may have. */
  constructor(
    private readonly types: Types,
    private readonly effects: Effects,
    private readonly keys: ReadonlySet<string>,
  ) {}

  /** Why a site's types do not settle it. Nothing, if they do. */
  reasonFor(pairing: SiteFacts): string | undefined {
    return this.firstReason(pairing, (operand, key) => this.ofOperand(pairing, operand, key));
  }

  /** The same for a site whose types say that it is native, and that the compiler guards all the same. */
  guessIn(pairing: SiteFacts, typed: TypedFile): string | undefined {
    return this.firstReason(pairing, (operand) => {
      const { checker, queries } = this.types.program;
      const members = this.types.membersOf(operand);
      // A type such as `"circle" | "square"` is not inferred from an object by mistake.
      const isTag = members.every(
        ({ type, category }) => category === "nullish" || type.flags & queries.ts.TypeFlags.Literal,
      );
      if (
        members.some(({ methods }) => methods.size) ||
        (isTag && pairing.site.operator.group === "equality")
      )
        return undefined;
      const isGuess = /^(likely|mixed)/.test(typed.typeOf(operand.node));
      return isGuess
        ? `is taken to be of type ${checker.print(this.types.ofOperand(operand), true)}`
        : undefined;
    });
  }

  private firstReason(
    pairing: SiteFacts,
    ask: (operand: Operand<Node>, key: string) => string | undefined,
  ): string | undefined {
    const { site } = pairing;
    if (pairing.isAlwaysNative || (pairing.addsText && !this.keys.has(ADDS_TEXT))) return undefined;
    for (const { owner, key } of candidateRoutes(site).filter(({ key }) => this.keys.has(key))) {
      const operand = site.operands[owner];
      // The place of a native operator in it is listed by itself.
      const isSettled = operand.proven || (operand.site && this.types.isNative(operand.site));
      const reason = isSettled ? undefined : ask(operand, key);
      if (reason) return `${owner ? "its right" : site.operands[1] ? "its left" : "its"} operand ${reason}`;
    }
    return undefined;
  }

  private ofOperand(
    { methods, site, addsText }: SiteFacts,
    operand: Operand<Node>,
    key: string,
  ): string | undefined {
    const { types } = this;
    const { checker } = types.program;
    const type = types.ofOperand(operand);
    // The view has already found that such a method does not take the other operand.
    if (types.membersOf(operand).some((member) => member.methods.has(key))) return undefined;
    if (methods.mayHave(key, type)) return `is of type ${checker.print(type)}`;
    // -point, where an overloading class may fit the type `{ x: number }`
    const isShape = ({ category, conversion }: Member<TS.Type>): boolean =>
      category === "object" && conversion !== "builtin";
    if (site.operator.group !== "equality" && !addsText && types.membersOf(operand).some(isShape))
      return `is of type ${checker.print(type)}, which a class that overloads may fit`;
    if (this.isFromAny(operand)) return "is computed from a value of type any";
    const declared = this.declaredTypeOf(operand);
    const mayOverload = declared && checker.members(declared).some((each) => each.methods.has(key));
    if (mayOverload && this.mayHaveChanged(operand))
      return `is narrowed from ${checker.print(declared)}, and other code may have assigned it`;
    if (!types.isChecked && !types.valuesOf(operand).every(isPrimitive)) {
      const isObject = types.membersOf(operand).every(({ category }) => category === "object");
      if (!isObject) return "has a type that is not checked";
    }
    return undefined;
  }

  /** In a file that is not checked, `let total = 0` may be given an object later, and stays a number to the checker. */
  isGivenObject(operand: Operand<Node>, site: Site<Node>): boolean {
    const { checker } = this.types.program;
    const declared = this.types.isChecked ? undefined : this.declaredTypeOf(operand);
    if (!declared || checker.members(declared).some(({ methods }) => methods.size)) return false;
    const objects = this.types
      .valuesOf(operand)
      .flatMap((each) => (typeof each === "object" ? checker.members(each.type) : []));
    return candidateRoutes(site).some(({ key }) => objects.some(({ methods }) => methods.has(key)));
  }

  private isFromAny(operand: Operand<Node>): boolean {
    const { types } = this;
    if (!this.fromAny) {
      const numbers = types.view.sites
        .flatMap(({ operands }) => operands)
        .filter((each) => !each.proven && !each.site && types.nodeOfOperand(each))
        .filter((each) => types.membersOf(each).some(({ category }) => category === "number"));
      const answers = types.program.checker.areFromAny(numbers.map((each) => types.nodeOfOperand(each)!));
      this.fromAny = new Set(numbers.filter((_, index) => answers[index]));
    }
    return this.fromAny.has(operand);
  }

  private declaredTypeOf(operand: Operand<Node>): TS.Type | undefined {
    const { source, program } = this.types;
    const inView = operand.isReference ? this.types.nodeOfOperand(operand) : undefined;
    const symbol = inView && program.queries.symbolAt(source.bare(inView));
    return symbol && program.queries.typeOfSymbol(symbol);
  }

  /** TypeScript keeps a narrowing across a call, though that may assign a property, or a variable that it shares. */
  private mayHaveChanged(operand: Operand<Node>): boolean {
    const { source } = this.types;
    const { K } = source;
    const { node } = operand;
    if (this.effects.isLocal(node)) return false;
    let owner = node;
    while (owner !== source.tree && !isFunction(K, owner)) owner = source.parentOf(owner);
    let runsCode = false;
    walk(owner, ({ kind, end }) => {
      runsCode ||= end <= node.pos && [K.CallExpression, K.AwaitExpression, K.YieldExpression].includes(kind);
    });
    return runsCode;
  }
}

/** Stands among the keys if some `+` may take a string on its right. */
export const ADDS_TEXT = "add text";
