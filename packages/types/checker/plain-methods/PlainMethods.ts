import type TS from "typescript";
import { binaryOperators } from "../../../compiler";
import type { Member } from "../../view/questions";
import { mayBeLookAlike } from "../annotated";
import { mayDecline } from "../declining";
import { createMembers, type MembersOf } from "../members";
import type { Queries } from "../Queries";
import { classOf } from "./classes";
import { type CalledRule, Definitions } from "./Definitions";
import { areSame, type Forward, type PlainMethod } from "./Forward";
import { forwardOf } from "./forwarding";
import { ofTable } from "./of-table";
import { typesAlike } from "./signatures";

type Type = TS.Type;
type TypeMember = Member<Type>;

const ORDERINGS = new Map(
  [...binaryOperators.values()].filter(({ group }) => group === "ordering").map((each) => [each.name, each]),
);

/**
 * Says which ordinary method an operator stands for. It knows one from the table of our adapters, from a call of
 * `adapt` or `defineOperator`, or from an operator method that only checks its operand and forwards it.
 */
export class PlainMethods {
  private readonly members: MembersOf;
  private readonly definitions: Definitions;

  /** `files` are all of the user's own sources, as they are in the program of `queries`. */
  constructor(
    private readonly queries: Queries,
    files: readonly TS.SourceFile[],
  ) {
    this.members = createMembers(queries);
    this.definitions = new Definitions(queries, this.members, files);
  }

  /**
   * The public method for which `owner.name(operand)` does just what `owner[Symbol[key]](operand)` does, and has
   * the same type, for all values of these types. Nothing, if there is none or anything is in doubt, as with `any`,
   * `null`, or a subclass that has an operator method of its own.
   *
   * - `key` is the name of a key that is not in place: `add`, `reverseAdd`, `compare`. A unary one has no `operand`.
   * - Which key an operator reaches is for the caller to know, with one exception. Ask for `lessThan` and its kin
   *   even if the type has only `compare`: the answer, such as `lt`, then stands for the whole of `a < b`.
   * - Give it only types that are believed, and mind `copy` in the answer.
   */
  find(key: string, owner: Type, operand?: Type): PlainMethod | undefined {
    const operands = operand ? this.members(operand) : [undefined];
    const found = this.members(owner).flatMap((self) =>
      operands.map((other) => {
        const method = this.ofPairing(key, this.classOf(self), other && this.classOf(other));
        return method && typesAlike(this.queries, key, method, self, other?.type, operand)
          ? method
          : undefined;
      }),
    );
    const agree = (each: PlainMethod | undefined): boolean =>
      areSame(each, found[0]) && each!.adapter === found[0]!.adapter;
    return found.every(agree) ? found[0] : undefined;
  }

  /** Without `strictNullChecks` any operand may be missing. `==` answers for that itself, where a method would throw. */
  get hidesNull(): boolean {
    const { checker } = this.queries;
    return this.queries.isAssignable(checker.getUndefinedType(), checker.getNumberType());
  }

  /** Whether a value of this type may have a method for this key: its own, a subclass's or a rule's. */
  mayHave(key: string, type: Type): boolean {
    return this.members(type)
      .map(this.classOf)
      .some(
        (value) =>
          value.category === "any" ||
          value.category === "generic" ||
          (value.category === "object" &&
            (this.withSubclasses(value).some(({ methods }) => methods.has(key)) ||
              this.definitions.rulesFor(key, value).length > 0)),
      );
  }

  /** Whether every value of this type has a method for this key, which plainly cannot decline the operand. */
  alwaysAnswers(key: string, type: Type, operand?: Type): boolean {
    const classes = this.members(type).flatMap((each) => this.withSubclasses(each));
    return classes.every(({ methods }) => {
      const { declared, rules } = methods.get(key) ?? {};
      if (!declared || rules!.length || mayDecline(this.queries, declared)) return false;
      return (
        !operand ||
        !this.members(operand).some((each) => mayBeLookAlike(this.queries, this.members, declared, each))
      );
    });
  }

  /** A type, and the other classes that a value of it may have. */
  private withSubclasses(value: TypeMember): TypeMember[] {
    return [value, ...this.definitions.subclassesOf(value.type)];
  }

  private readonly classOf = (value: TypeMember): TypeMember => classOf(this.queries, this.members, value);

  /** All that may answer for a pairing has to agree, and one of them has to answer for sure. */
  private ofPairing(
    key: string,
    owner: TypeMember,
    operand: TypeMember | undefined,
  ): PlainMethod | undefined {
    if (owner.category !== "object" || /^(any|generic|nullish)$/.test(operand?.category ?? ""))
      return undefined;
    const ordering = ORDERINGS.get(key);
    if (ordering && !owner.methods.has(key)) {
      const isCompared =
        operand && !this.mayHave(key, owner.type) && !this.mayHave(ordering.reverse!, operand.type);
      const classes = this.withSubclasses(owner);
      const isAdaptersOwn =
        classes.every((each) => this.isInstalled("compare", each)) &&
        !this.definitions.rulesFor("compare", owner, operand).length;
      return isCompared && isAdaptersOwn ? ofTable(this.queries, key, classes, operand) : undefined;
    }
    if (!owner.methods.has(key)) return undefined;

    const written = this.withSubclasses(owner).filter((each) => !this.isInstalled(key, each));
    const ofClasses = written.map((each) => this.ofClass(key, each, operand));
    const rules = this.definitions.rulesFor(key, owner, operand);
    const ofRules = rules.map(({ rule }) => this.ofRule(rule, operand));
    const sure = written.includes(owner)
      ? ofClasses[0]
      : (ofTable(this.queries, key, this.withSubclasses(owner), operand) ??
        ofRules[rules.findIndex(({ isSure }) => isSure)]);
    return [...ofClasses, ...ofRules].every((each) => areSame(each, sure)) ? sure : undefined;
  }

  /** Whether no class declares a method, which an adapter or a rule then installs. */
  private isInstalled(key: string, { type, methods }: TypeMember): boolean {
    if (methods.has(key) && !methods.get(key)!.declared) return true;
    const { ts, checker } = this.queries;
    const { InterfaceDeclaration } = ts.SyntaxKind;
    // The method's type may be declared elsewhere, as that of an ordinary method is.
    const declarations = checker
      .getPropertiesOfType(checker.getApparentType(type))
      .filter(({ escapedName }) => String(escapedName).includes(`@${key}@`))
      .flatMap((property) => this.queries.declarationsOf(property));
    return (
      declarations.length > 0 && declarations.every(({ parent }) => parent.kind === InterfaceDeclaration)
    );
  }

  private ofClass(
    key: string,
    { methods }: TypeMember,
    operand: TypeMember | undefined,
  ): Forward | undefined {
    const { queries } = this;
    const K = queries.ts.SyntaxKind;
    const declarations = queries.declarationsOf(
      methods.get(key)?.declared?.getSymbol(),
    ) as TS.MethodDeclaration[];
    const written = declarations.find(
      ({ body, parent }) => body && parent.kind !== K.ObjectLiteralExpression,
    );
    if (written?.kind !== K.MethodDeclaration) return undefined;
    if (operand && mayBeLookAlike(queries, this.members, methods.get(key)!.declared!, operand))
      return undefined;
    return forwardOf(queries, written, { ownerAt: "this", operand });
  }

  private ofRule(
    { call, method, isOwnerFirst, isConverted, copy }: CalledRule,
    operand: TypeMember | undefined,
  ): PlainMethod | undefined {
    const K = this.queries.ts.SyntaxKind;
    if (isConverted || copy === true) return undefined;
    if (typeof method === "string") return isOwnerFirst ? { name: method, copy, definedBy: call } : undefined;
    const written = this.queries.declarationOfSignature(method);
    if (copy || (written?.kind !== K.ArrowFunction && written?.kind !== K.FunctionExpression))
      return undefined;
    const forward = forwardOf(this.queries, written, { ownerAt: isOwnerFirst ? 0 : 1, operand });
    return forward && { ...forward, definedBy: call };
  }
}
