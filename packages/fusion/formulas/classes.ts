import type { ESTree, Node } from "../../system";
import { stamped } from "../follow/carried";
import { type ClassFormulas, type Formula, memberName, type Statement } from "../follow/formula";
import type { Placed } from "../follow/guesses";
import { Enclosure, stop } from "./Enclosure";
import { nameOfKey } from "./ExpressionReader";
import { readField, readFunction } from "./FunctionReader";
import { bare, type TopLevel } from "./TopLevel";

type Member = ESTree.MethodDefinition | ESTree.PropertyDefinition;

/** The members that say nothing at run time. */
const ERASED = /^TS(IndexSignature|Abstract\w+)$/;
const OTHER_TYPES =
  /^TS(String|BigInt|Boolean|Symbol|Object)Keyword$|^TS(Array|Tuple|Function)Type$|^TSTypeLiteral$/;

/** A class's formulas, or why it has none, such as "extends another class". */
export function readClass(file: TopLevel, node: ESTree.Class): Placed<ClassFormulas> | string {
  const enclosure = new Enclosure(file, node.id!.name);
  const outcome = enclosure.attempt(() => readMembers(enclosure, node));
  if (Array.isArray(outcome)) return outcome[1];

  // The stamp records each helper, so it waits for those that are declared later.
  const places = [...enclosure.helpers.keys()].flatMap((name) => {
    const helper = file.variables.get(name)!;
    return helper.is === "function" && !helper.isHoisted && helper.node.start > node.start
      ? { name, start: helper.node.start }
      : [];
  });
  const [last] = places.sort((a, b) => b.start - a.start);
  return {
    ...stamped(outcome),
    start: node.start,
    keys: node.body.body.flatMap((member) =>
      "computed" in member && member.computed && file.operatorKey(member.key)
        ? [[member.key.start, file.symbolText(member.key)!] as const]
        : [],
    ),
    after: last?.name ?? outcome.name,
    runsCode: !!last || node.body.body.some(runsAtDefinition),
  };
}

export function hasOperatorMethod(file: TopLevel, { body }: ESTree.Class): boolean {
  return body.body.some((member) => "computed" in member && member.computed && file.operatorKey(member.key));
}

function readMembers(enclosure: Enclosure, node: ESTree.Class): ClassFormulas {
  const { file } = enclosure;
  if (node.superClass) stop("extends another class");
  if (file.inside(node).some(({ type }) => type === "Decorator")) stop("has a decorator");
  const members = node.body.body.flatMap((member) => nameMember(file, member));

  const formulasOf = (isStatic: boolean, kind = "method"): Record<string, Formula> =>
    Object.fromEntries(
      members.flatMap(({ member, name }) =>
        member.type === "MethodDefinition" && member.kind === kind && member.static === isStatic
          ? [[kind === "get" ? `get ${name}` : name, readFunction(enclosure, member.value, true)]]
          : [],
      ),
    );
  const fields = members.flatMap(({ member, name }) =>
    member.type === "PropertyDefinition" ? { member, name } : [],
  );
  const own = fields.filter(({ member }) => !member.static);
  const methodNames = members
    .filter(({ member }) => member.type === "MethodDefinition" && !member.static)
    .map(({ name }) => name);
  if (own.some(({ name }) => methodNames.includes(name))) stop("has a field in the place of a method");

  const [constructor] = members.flatMap(({ member }) =>
    "kind" in member && member.kind === "constructor" ? member.value : [],
  );
  const parameters = constructor?.params ?? [];
  const properties = parameters.flatMap((each) =>
    each.type === "TSParameterProperty" ? each.parameter : [],
  );
  const initialisers = own.flatMap(({ member, name }) =>
    member.value ? [readField(enclosure, name, member.value)] : [],
  );
  const [count, ...body] = constructor ? readFunction(enclosure, constructor, true) : ([0] as Formula);
  // TypeScript's options decide whether fields or parameters come first.
  const early: Node[] = [
    ...parameters,
    ...(properties.length ? own.flatMap(({ member }) => member.value ?? []) : []),
  ];
  const isUnsure = early.some((each) => file.inside(each).some(({ type }) => type === "ThisExpression"));
  const unsure: Statement[] = isUnsure ? [["stop", "reads this while its fields are being made"]] : [];

  const [methods, statics] = [formulasOf(false), formulasOf(true)];
  return {
    name: enclosure.className!,
    create: [count, ...unsure, ...initialisers, ...body],
    methods: { ...methods, ...(enclosure.hasLoop && formulasOf(false, "get")) },
    statics,
    constants: fields.filter(({ member }) => member.static && !isOtherType(member)).map(({ name }) => name),
    accessors: members.flatMap(({ member, name }) =>
      "kind" in member && /^[gs]et$/.test(member.kind) ? name : [],
    ),
    notNumbers: [
      ...own.filter(({ member }) => isOtherType(member)).map(({ name }) => name),
      ...properties
        .map((each) => (each.type === "AssignmentPattern" ? each.left : each))
        .filter(isOtherType)
        .map((each) => nameOfKey(each)!),
    ],
    ...enclosure.parts,
  };
}

/** Nothing, for a member that no formula can reach. */
function nameMember(file: TopLevel, member: ESTree.ClassElement): { member: Member; name: string }[] {
  if (member.type === "StaticBlock" || ERASED.test(member.type)) return [];
  if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition")
    stop("has an accessor field");
  if ("kind" in member ? !member.value.body : member.declare) return [];
  const name = member.computed ? undefined : nameOfKey(member.key);
  if (name) return [{ member, name }];
  if (member.type === "PropertyDefinition" && !member.static)
    stop("has a private field, or one with an unusual name");
  if (!member.computed) return [];
  const text = file.symbolText(member.key) ?? stop("has a computed key that may be anything");
  if (text === "Symbol.hasInstance") stop("has a Symbol.hasInstance");
  const key = !member.static && file.operatorKey(member.key);
  if (key && member.type === "MethodDefinition" && member.kind !== "method")
    stop("has an accessor in the place of a method");
  return key ? [{ member, name: memberName(key) }] : [];
}

/** Whether a field or a parameter is plainly not a number. */
function isOtherType(node: Node): boolean {
  const { typeAnnotation, value } = node as Partial<ESTree.PropertyDefinition>;
  if (typeAnnotation) return OTHER_TYPES.test(typeAnnotation.typeAnnotation.type);
  const first = value && bare(value);
  if (first?.type === "Literal") return typeof first.value !== "number" && first.value !== null;
  return /^(New|Object|Array|ArrowFunction)Expression$/.test(first?.type ?? "");
}

function runsAtDefinition(member: ESTree.ClassElement): boolean {
  if (member.type !== "PropertyDefinition") return member.type === "StaticBlock";
  return member.static && !!member.value && bare(member.value).type !== "Literal";
}
