import type { FileView } from "./FileView";
import type { Operands } from "./plan/plan-site";
import { candidateRoutes, type Fault } from "./plan/routes";
import {
  type Checked,
  type Checker,
  isObject,
  isPrimitiveMember,
  type Member,
  type Stray,
} from "./questions";
import { MOST_NESTED, type Site } from "./site";

/** Says why a site has no meaning: a headline, then what each operand's class does accept, and what to change. */
export function explain<N, T>(view: FileView<N>, site: Site<N>, checked: Checked<N, T>): string[] {
  const plan = view.planOf(site);
  if (plan.is === "tooDeep") {
    return [
      `This expression is more than ${MOST_NESTED} overloaded operators deep, which symops cannot check. Split it into several statements.`,
    ];
  }
  const { checker } = checked;
  const token = view.source.slice(site.token.start, site.token.end);
  const nodes = view.locate(site.operands, checked.root(view.fileName));
  if (nodes.size < site.operands.length) return [`Operator '${token}' cannot be applied here.`];
  const types = checker.typesAt(site.operands.map((operand) => nodes.get(operand)!));
  const operands = types.map((type) => checker.members(type));

  // A literal keeps its type where the method takes other literals of its kind.
  const parameters = operands.flatMap((members, owner) =>
    members.flatMap((member) => keysAsked(site, owner).flatMap((key) => parametersOf(checker, member, key))),
  );
  const accepted = new Set(
    parameters.flatMap((parameter) => checker.members(parameter)).map(({ category }) => category),
  );
  const keepsLiteral = operands.map((members) =>
    members.some((member) => !isObject(member) && accepted.has(member.category)),
  );
  const names = types.map((type, index) => `'${checker.print(type, !keepsLiteral[index])}'`);
  const headline = `Operator '${token}' cannot be applied to ${types.length === 1 ? "type" : "types"} ${names.join(" and ")}.`;

  const fault = plan.is === "undefined" ? plan.fault : undefined;
  if (fault && (fault.is !== "passedOver" || !takesOtherLiterals(checker, operands, fault.key)))
    return [headline, describeFault(fault)];
  const details = operands.flatMap((members, owner) =>
    members.flatMap((member) => [
      ...describeMember(checker, site, member, owner),
      ...describeLookAlikes(checker, member, keysAsked(site, owner), operands[1 - owner] ?? []),
    ]),
  );
  return [headline, ...new Set(details)];
}

function describeLookAlikes<N, T>(
  checker: Checker<N, T>,
  { methods }: Member<T>,
  keys: readonly string[],
  others: readonly Member<T>[],
): string[] {
  return others
    .filter((other) => keys.some((key) => methods.has(key) && checker.isLookAlike(methods.get(key)!, other)))
    .map(
      ({ type }) =>
        `'${checker.print(type)}' only has the shape of that class, and the annotation is checked with instanceof. Pass an instance, or annotate the operand with an object type.`,
    );
}

/** As for `column == "z"`, where the method takes `"a" | "b"`. The mistake is then the literal, and not the method. */
function takesOtherLiterals<N, T>(checker: Checker<N, T>, operands: Operands<T>, key: string): boolean {
  const members = operands.flat();
  const taken = members
    .flatMap((member) => parametersOf(checker, member, key))
    .flatMap((type) => checker.members(type));
  const primitives = members.filter((member) => isPrimitiveMember(member) && member.category !== "nullish");
  return (
    primitives.length > 0 &&
    primitives.every(({ category }) => taken.some((each) => each.category === category))
  );
}

function keysAsked<N>(site: Site<N>, owner: number): string[] {
  const keys = candidateRoutes(site)
    .filter((route) => route.owner === owner)
    .map(({ key }) => key);
  return site.operands.length === 1 ? keys : [...keys, "coerce"];
}

function parametersOf<N, T>(checker: Checker<N, T>, { methods }: Member<T>, key: string): T[] {
  const signatures = methods.has(key) ? checker.signatures(methods.get(key)!) : [];
  return signatures.flatMap(({ parameter, needsTwo }) => (needsTwo ? [] : (parameter ?? [])));
}

function describeMember<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  member: Member<T>,
  owner: number,
): string[] {
  const isUnary = site.operands.length === 1;
  const name = `'${checker.print(member.type)}'`;
  if (member.category === "nullish")
    return [`The ${isUnary ? "" : owner ? "right " : "left "}operand is possibly ${name}.`];
  if (!isObject(member)) return [];

  const details: string[] = [];
  const keys = keysAsked(site, owner);
  const own = keys.filter((key) => key !== "coerce");
  if (!own.some((key) => member.methods.has(key)))
    details.push(`${name} has no ${own.map((key) => `[Symbol.${key}]`).join(" or ")} method.`);
  for (const key of keys.filter((each) => member.methods.has(each)))
    details.push(...describeMethod(checker, member, key, isUnary ? undefined : owner ? "left" : "right"));
  const strays = [...checker.strayMethods(member.type)].filter(
    ([key, stray]) => stray === "promised" || (keys.includes(key) && !member.methods.has(key)),
  );
  return [...details, ...strays.map(([key, stray]) => describeStray(name, key, stray))];
}

/** `side` is where the other operand stands, if there is one. */
function describeMethod<N, T>(
  checker: Checker<N, T>,
  { type, methods }: Member<T>,
  key: string,
  side: "left" | "right" | undefined,
): string[] {
  const quote = (each: T): string => `'${checker.print(each)}'`;
  const method = `[Symbol.${key}] of ${quote(type)}`;
  const accepted = new Set(methods.get(key)!.rules.flatMap(({ operand }) => (operand ? quote(operand) : [])));
  const problems = checker.signatures(methods.get(key)!).flatMap((signature) => {
    const { parameter, needsTwo, thisType, hasTypeParameters } = signature;
    if (!side && parameter !== undefined)
      return `${method} has a parameter. Remove it: the one operand of this operator is 'this'.`;
    if (needsTwo)
      return `${method} has two parameters. An operator passes one, the other operand; its own is 'this'.`;
    if (thisType !== undefined && !checker.isAssignable(type, thisType)) {
      // Only the checker's inference can tell which of the two does not fit.
      const operand =
        hasTypeParameters && parameter !== undefined ? `, with ${quote(parameter)} on its ${side}` : "";
      return `${method} can only be called on ${quote(thisType)}, the type of its 'this' parameter${operand}.`;
    }
    if (parameter !== undefined) accepted.add(quote(parameter));
    return [];
  });
  if (!accepted.size) return problems;
  return [
    `${quote(type)} accepts ${[...accepted].join(" or ")} on its ${side}, through [Symbol.${key}].`,
    ...problems,
  ];
}

function describeStray(name: string, key: string, stray: Stray): string {
  switch (stray) {
    case "promised":
      return "Did you forget to use 'await'?";
    case "static":
      return `[Symbol.${key}] of ${name} is static. Make it an instance method, whose one parameter is the other operand.`;
    case "unseenKey":
      return `${name} has that method under a key that TypeScript cannot recognise, such as a constant or Symbol.for(…). Write the key as [Symbol.${key}].`;
  }
}

function describeFault({ is, key, owner, other }: Fault): string {
  if (is === "notANumber") {
    return `[Symbol.compare] of '${owner}' returns '${other}'. It must return a number or a bigint: negative, zero or positive.`;
  }
  return `[Symbol.${key}] of '${owner}' is asked first, and would be given the '${other}' that it does not take. Its annotation cannot be checked at run time, so make it check its operand, and return NotImplemented (from "symops") for any other.`;
}
