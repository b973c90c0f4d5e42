import { type Checked, type Checker, isObject, type Member, type Stray } from "./checker";
import type { FileView } from "./FileView";
import { candidateRoutes, type Fault } from "./plan/routes";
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
  const names = types.map((type, index) => {
    const widen = !operands[index].some((member) => !isObject(member) && accepted.has(member.category));
    return `'${checker.print(type, widen)}'`;
  });
  const headline = `Operator '${token}' cannot be applied to ${types.length === 1 ? "type" : "types"} ${names.join(" and ")}.`;

  if (plan.is === "undefined" && plan.fault) return [headline, describeFault(plan.fault)];
  const details = operands.flatMap((members, owner) =>
    members.flatMap((member) => describeMember(checker, site, member, owner)),
  );
  return [headline, ...new Set(details)];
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
  for (const key of keys) {
    const method = member.methods.get(key);
    const list = [
      ...new Set(parametersOf(checker, member, key).map((type) => `'${checker.print(type)}'`)),
    ].join(" or ");
    if (list && !isUnary)
      details.push(`${name} accepts ${list} on its ${owner ? "left" : "right"}, through [Symbol.${key}].`);
    if (method && checker.signatures(method).some(({ needsTwo }) => needsTwo)) {
      details.push(
        `[Symbol.${key}] of ${name} has two parameters. An operator passes one, the other operand; its own is 'this'.`,
      );
    }
  }
  const strays = [...checker.strayMethods(member.type)].filter(
    ([key, stray]) => stray === "promised" || (keys.includes(key) && !member.methods.has(key)),
  );
  return [...details, ...strays.map(([key, stray]) => describeStray(name, key, stray))];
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
  return `[Symbol.${key}] of '${owner}' is asked first, and would be given the '${other}' that it does not take. Make it check its operand, and return NotImplemented (from "symops") for any other.`;
}
