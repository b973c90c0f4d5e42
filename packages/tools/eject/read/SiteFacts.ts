import type TS from "typescript";
import type { Adapter } from "../../../compiler";
import {
  candidateRoutes,
  isPrimitiveMember,
  type Member,
  type PlainMethods,
  type Plan,
  type Site,
} from "../../../types";
import type { Types } from "./Types";

type Members = readonly Member<TS.Type>[];

const isAll = (members: Members, wanted: Member<TS.Type>["category"]): boolean =>
  members.length > 0 && members.every(({ category }) => category === wanted);

/** A site, with the types of its operands. */
export class SiteFacts {
  readonly operands: readonly Members[];
  readonly plan: Plan;

  constructor(
    readonly types: Types,
    readonly methods: PlainMethods,
    readonly site: Site<TS.Node>,
  ) {
    this.operands = site.operands.map((operand) => types.membersOf(operand));
    this.plan = types.view.planOf(site);
  }

  get node(): TS.Node {
    return this.types.source.parentOf(this.site.operands[0].node);
  }

  /** `"a" + b` and `a == null` never ask a method. */
  get isAlwaysNative(): boolean {
    const { name, group } = this.site.operator;
    if (group === "equality") return this.operands.some((members) => isAll(members, "nullish"));
    return name === "add" && isAll(this.operands[0], "string");
  }

  /** `a + "text"` */
  get addsText(): boolean {
    return this.site.operator.name === "add" && isAll(this.operands[1], "string");
  }

  get hasAny(): boolean {
    return this.operands.flat().some(({ category }) => category === "any");
  }

  /** Whether its types show a method that the dispatch would ask. */
  get isOverloaded(): boolean {
    if (this.plan.is !== "native") return true;
    // `price + " each"`, `size == "auto"`: no method takes the primitive, or the view would call it.
    const hasPrimitive = this.operands.some(
      (members) => members.length > 0 && members.every(isPrimitiveMember),
    );
    if (this.isAlwaysNative || (hasPrimitive && !this.hasAny && this.types.isChecked)) return false;
    if (this.addsText && !this.hasAny) return false;
    return candidateRoutes(this.site).some(({ owner, key }) =>
      this.operands[owner].some(({ methods }) => methods.has(key)),
    );
  }

  /** The adapters that give the operands their methods. */
  get adapters(): Adapter[] {
    const { checker } = this.types.program;
    return candidateRoutes(this.site).flatMap(({ owner, key }) =>
      this.operands[owner]
        .filter(({ methods }) => methods.has(key))
        .flatMap((member) => checker.adapterOf(member, key) ?? []),
    );
  }

  /** Whether an operand is typed as possibly `null` or `undefined`. */
  isNullable(index: number): boolean {
    return this.operands[index].some(({ category }) => category === "nullish");
  }
}
