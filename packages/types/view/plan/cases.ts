// Writes a site whose operands are unions, or whose method the checker must pick, as one expression over
// the parameters `_l` and `_r`.
import { HELPER } from "../../../compiler";
import { isObject, type Member } from "../questions";
import type { Site } from "../site";
import type { Pairing, Route } from "./routes";

/** The members of an operand that one branch handles: those of one primitive type, or all its objects. */
export interface Group<T> {
  readonly name: string;
  readonly members: Member<T>[];
}

/** A union with more object members than this is passed to a method whole. */
const MOST_MEMBERS = 8;

/** Objects come last, as what is left when every primitive has been ruled out. */
export function groupMembers<T>(members: readonly Member<T>[]): Group<T>[] {
  const groups = new Map<string, Group<T>>();
  for (const member of [...members.filter((each) => !isObject(each)), ...members.filter(isObject)]) {
    const name = isObject(member) ? "object" : member.category;
    if (!groups.has(name)) groups.set(name, { name, members: [] });
    groups.get(name)!.members.push(member);
  }
  return [...groups.values()];
}

export function writeCases<T>(
  site: Pick<Site<unknown>, "operator">,
  [lefts, rights]: Group<T>[][],
  pairingOf: (groups: Group<T>[]) => Pairing,
  /** Whether one call serves all the members of these groups. */
  isUniform: (groups: Group<T>[]) => boolean,
): string {
  const splitsLeft = (left: Group<T>): boolean =>
    !(rights?.every((right) => isUniform([left, right])) ?? isUniform([left]));
  return branch("_l", lefts, splitsLeft, (left, l) => {
    if (!rights) return writePairing(site, pairingOf([left]), [l]);
    const splitsRight = (right: Group<T>): boolean => !isUniform([left, right]);
    return branch("_r", rights, splitsRight, (right, r) =>
      writePairing(site, pairingOf([left, right]), [l, r]),
    );
  });
}

// number | Vec | Mat  →  typeof _l === "number" ? …_l… : boolean ? …member(_l, 0)… : …member(_l, 1)…
function branch<T>(
  name: string,
  groups: Group<T>[],
  needsSplit: (group: Group<T>) => boolean,
  write: (group: Group<T>, operand: string) => string,
): string {
  const branches = groups.map((group, index) => {
    const isSplit =
      group.name === "object" &&
      group.members.length > 1 &&
      group.members.length <= MOST_MEMBERS &&
      needsSplit(group);
    const body = isSplit
      ? group.members
          .map((_, nth) => `(${write(group, `${HELPER}.member(${name}, ${nth})`)})`)
          .reduceRight((rest, each) => `${HELPER}.boolean ? ${each} : ${rest}`)
      : write(group, name);
    if (index === groups.length - 1) return body;
    return `${group.name === "nullish" ? `${name} == null` : `typeof ${name} === "${group.name}"`} ? (${body}) : `;
  });
  return branches.join("");
}

function writePairing(
  { operator }: Pick<Site<unknown>, "operator">,
  { routes, rules = [], otherwise }: Pairing,
  operands: string[],
): string {
  const [left, right] = operands;
  if (otherwise === "primitives") {
    return right
      ? `${left} ${operator.token} ${right}`
      : operator.group === "update"
        ? `${left} - ${left}`
        : operator.token + left;
  }
  const call = (owner: string, key: string, operand = ""): string =>
    `${owner}[${HELPER}.$${key}](${operand})`;
  const lastResorts = new Set([
    ...rules.map((rule) =>
      writeRoute(
        rule,
        operands,
        (owner, key, operand) => (key === "coerce" ? call(owner, key, operand) : rule.call(owner, operand)),
        "truth",
      ),
    ),
    ...(otherwise === "error" || otherwise === "unreachable" ? [] : [`${HELPER}.${otherwise}`]),
  ]);
  const fallback = [...lastResorts].reduce<string | undefined>(
    (rest, each) => (rest ? `${HELPER}.boolean ? ${each} : ${rest}` : each),
    undefined,
  );
  if (!routes.length) return fallback ?? `${HELPER}.undefinedPairing`;
  if (routes.length === 1 && !fallback && (routes[0].coerced === undefined || otherwise === "unreachable"))
    return writeRoute(routes[0], operands, call, "truth");
  const ask = (owner: string, key: string, operand = ""): string =>
    `${HELPER}.ask(${owner}, ${HELPER}.$${key}).__ask(${operand})`;
  const attempts = routes.map((route) => writeRoute(route, operands, ask, "truthOrMiss"));
  const first = [...attempts, ...(fallback ? [fallback] : [])].reduceRight(
    (rest, each) => `${HELPER}.or(${each}, ${rest})`,
  );
  return fallback ? first : `${HELPER}.found(${first}).result`;
}

function writeRoute(
  { owner, key, result, coerced }: Route,
  given: string[],
  call: (owner: string, key: string, operand?: string) => string,
  truth: string,
): string {
  const operands = given.map((operand, index) =>
    index === coerced ? call(given[1 - index], "coerce", operand) : operand,
  );
  const text = call(operands[owner], key, operands[1 - owner]);
  if (result === "own") return text;
  return result === "truth" ? `${HELPER}.${truth}(${text})` : `${HELPER}.inPlace(${given[0]}, ${text})`;
}
