import type TS from "typescript";
import { memoise } from "../../../compiler";
import type { PrimitiveCategory } from "../../view/questions";
import { categoryOf } from "../category";
import type { MembersOf } from "../members";
import type { Queries } from "../Queries";
import { originsOf } from "./annotations";

type Node = TS.Node;
type Type = TS.Type;

/** An object of a type that someone has written. */
export interface Declared {
  readonly type: Type;
  /** Whether the arguments of that type were written too. */
  readonly isWhole: boolean;
}

/** One thing that an expression may give. */
export type Belief = PrimitiveCategory | Declared | "unknown";

export const UNKNOWN: readonly Belief[] = ["unknown"];

export function isPrimitive(value: Belief): value is PrimitiveCategory {
  return typeof value === "string" && value !== "unknown";
}

/** Turns the checker's types into values, and back. */
export class DeclaredTypes {
  constructor(
    private readonly queries: Queries,
    private readonly members: MembersOf,
    readonly isChecked: (file: TS.SourceFile) => boolean,
  ) {}

  readonly originsOf = memoise((annotation: Node) => originsOf(this.queries, annotation));

  /** The values of a type that an annotation gives to a member of `holder`. A type parameter makes no primitive believed. */
  annotated(annotation: Node, type: Type, holder?: Declared): readonly Belief[] {
    if (!this.isChecked(annotation.getSourceFile())) return UNKNOWN;
    const { outer, inner } = this.originsOf(annotation);
    const hasArguments = holder?.isWhole ?? true;
    if (outer === "inferred" || (outer === "parameter" && !hasArguments)) return UNKNOWN;
    const values = this.of(type, inner === "written" || (inner === "parameter" && hasArguments));
    if (outer !== "written" && values.some(isPrimitive)) return UNKNOWN;
    return this.mayBeMissing(annotation) ? [...values, "nullish"] : values;
  }

  /** Without `strictNullChecks`, a type does not say so. */
  private mayBeMissing(annotation: Node): boolean {
    const K = this.queries.ts.SyntaxKind;
    const parts = annotation.kind === K.UnionType ? (annotation as TS.UnionTypeNode).types : [];
    const isNullish = (part: Node): boolean =>
      part.kind === K.UndefinedKeyword || (part as TS.LiteralTypeNode).literal?.kind === K.NullKeyword;
    return !!(annotation.parent as Partial<TS.ParameterDeclaration>).questionToken || parts.some(isNullish);
  }

  ofTypeNode(annotation: Node): readonly Belief[] {
    return this.annotated(annotation, this.queries.typeOfAnnotation(annotation));
  }

  of(type: Type, isWhole: boolean): readonly Belief[] {
    return isWhole ? this.ofWhole(type) : this.ofOuter(type);
  }

  private readonly ofWhole = memoise((type: Type) => this.takeApart(type, true));
  private readonly ofOuter = memoise((type: Type) => this.takeApart(type, false));

  private takeApart(type: Type, isWhole: boolean): readonly Belief[] {
    const { ts, checker, dialect } = this.queries;
    const { TypeFlags: F } = ts;
    if (type.flags & F.Never) return [];
    if (type.flags & F.Union)
      return [...new Set(dialect.partsOf(type).flatMap((part) => this.of(part, isWhole)))];
    if (type.flags & F.Instantiable && !(type.flags & F.StringLike)) {
      const bound = checker.getBaseConstraintOfType(type);
      if (bound && bound !== type) return this.of(bound, isWhole);
    }
    const parts = type.flags & F.Intersection ? dialect.partsOf(type) : [type];
    const category = categoryOf(ts, parts);
    // `any` and `unknown` count as objects that declare no member.
    if (!category || category === "any") return [{ type, isWhole }];
    // `number & Cents` is a number, and `number & Money` is a mistake.
    const hasMethods = parts.some((part) => this.members(part).some(({ methods }) => methods.size));
    return hasMethods ? UNKNOWN : [category];
  }

  /** The type in which a value's members are looked up. */
  readonly typeOf = memoise((value: Exclude<Belief, "unknown">): Type => {
    const { checker } = this.queries;
    switch (value) {
      case "number":
        return checker.getNumberType();
      case "bigint":
        return checker.getBigIntType();
      case "string":
        return checker.getStringType();
      case "boolean":
        return checker.getBooleanType();
      case "symbol":
        return checker.getESSymbolType();
      case "nullish":
        return checker.getUndefinedType();
      default:
        return value.type;
    }
  });

  /** Joins what `use` gives for each value that has members. `null` and `undefined` would throw. */
  through(values: readonly Belief[], use: (holder: Declared) => readonly Belief[]): Belief[] {
    return values.flatMap((value) =>
      value === "unknown" ? UNKNOWN : value === "nullish" ? [] : use(this.asHolder(value)),
    );
  }

  private readonly asHolder = memoise((value: Exclude<Belief, "unknown">): Declared =>
    typeof value === "string"
      ? { type: this.queries.checker.getApparentType(this.typeOf(value)), isWhole: true }
      : value,
  );
}
