// Finds an operator's method as `packages/runtime/dispatch.ts` would, as far as its step 4.
import { binaryOperators, unaryOperators } from "../../compiler";
import { basesOf, keyTexts, type Operator } from "../../runtime";
import type { Formula, RuleFormulas } from "./formula";
import type { Linked } from "./guesses";
import { Objects } from "./Objects";
import { Run } from "./Run";
import { type Definer, type Instance, isInstance, objectOf, refuse, type Symbolic } from "./values";

/** What runs the methods that are found. */
interface MethodRunner {
  readonly run: Run;
  readonly objects: Objects;
  invoke(
    home: Definer,
    label: string,
    formula: Formula,
    self: Symbolic | undefined,
    operands: readonly Symbolic[],
  ): Symbolic;
  compute(token: string, operands: readonly Symbolic[]): Symbolic;
}

/** One of the operands is an instance. */
export function dispatch(
  runner: MethodRunner,
  operator: Operator,
  assigns: boolean,
  operands: readonly Symbolic[],
): Symbolic {
  const { run } = runner;
  const [left, right] = operands.map((each): Symbolic =>
    isInstance(each) ? each : { is: "scalar", node: run.number(each), type: "number" },
  );

  const changed = assigns && ask(runner, left, operator.inPlace!, right);
  if (changed) {
    run.isRoundabout = true;
    return run.each(changed, (result) => {
      if (result.is !== "scalar" || result.type !== "nullish") return result;
      return result.node === run.graph.literal(undefined) ? left : refuse("its in-place method returns null");
    });
  }

  const result = askBoth(runner, operator, left, right);
  if (result && operator.group === "update")
    return run.each(result, (each) =>
      each.is === "scalar" && each.type === "nullish" ? refuse("it returns nothing") : each,
    );
  if (result) return result;
  if (right && isInstance(left) !== isInstance(right)) {
    run.isRoundabout = true;
    const [object, number] = isInstance(left) ? [left, right] : [right, left];
    const converted = ask(runner, object, "coerce", number);
    if (converted && isInstance(converted)) {
      const [first, second] = object === left ? [left, converted] : [converted, right];
      const coerced = askBoth(runner, operator, first, second);
      if (coerced) return coerced;
    }
  }
  return refuse(`no method with a formula takes the operands of ${operator.token}`);
}

function askBoth(
  runner: MethodRunner,
  operator: Operator,
  left: Symbolic,
  right: Symbolic | undefined,
): Symbolic | undefined {
  const { run } = runner;
  const { name, reverse, token } = operator;
  const result = ask(runner, left, name, right) ?? (right && ask(runner, right, reverse!, left));
  if (result) return result;

  for (const basis of basesOf(operator)) {
    run.isRoundabout = true;
    const ofLeft = ask(runner, left, basis, right);
    const answer = ofLeft ?? ask(runner, right!, basis, left);
    if (!answer) continue;
    if (basis === "compare")
      return runner.compute(token, ofLeft ? [answer, run.scalar(0)] : [run.scalar(0), answer]);
    return runner.compute("!", [
      run.each(answer, (each) => (isInstance(each) ? refuse("its equals gives an object") : each)),
    ]);
  }
  return undefined;
}

/** owner[key](operand). Nothing, if there is no such method or it declines. */
function ask(
  runner: MethodRunner,
  owner: Symbolic,
  key: string,
  operand: Symbolic | undefined,
): Symbolic | undefined {
  if (!isInstance(owner)) return undefined;
  const { known } = owner;
  const label = labelOf(owner, key);
  const rules = rulesOf(owner, key);
  const formula = !rules.length && runner.objects.operatorMethod(owner, key);
  let result: Symbolic;
  if (rules.length) result = askRule(runner, owner, key, operand, rules);
  else if (formula) result = runner.invoke(known, label, formula, owner, operand ? [operand] : []);
  else return undefined;
  if (result.is === "declined") return undefined;
  // A value that is only passed on might be `NotImplemented`.
  return runner.run.each(result, (each) =>
    each.is === "scalar" && each.type === "unknown"
      ? refuse(`${label} returns a value of no known type`)
      : each,
  );
}

/**
 * a += b * k  →  a[addAssign](new Vec(…)). A store into an operand is left to the real method or rule, since a setter
 * or a proxy may do anything with it. Nothing, if the target seems to have neither.
 */
export function callInPlace(
  runner: MethodRunner,
  key: string,
  [target, given]: readonly Symbolic[],
): Symbolic | undefined {
  if (target.is !== "given") return undefined;
  const { run, objects } = runner;
  const { graph } = run;
  const rules = rulesOf(target, key);
  if (!rules.length && !objects.operatorMethod(target, key)) return undefined;
  const operand: Symbolic = isInstance(given)
    ? given
    : { is: "scalar", node: run.number(given), type: "number" };
  const [a, b] = [objectOf(target), objects.build(operand)];
  const rule = rules.length ? findRule(runner, target, key, operand, rules) : undefined;
  const answer = rule
    ? graph.call(graph.sequence(graph.literal(0), graph.member(rule.record, "run")), a, b)
    : graph.invoke(a, graph.global(`Symbol.${key}`), b);
  // The method that holds a rule which declines has yet to ask its other rules.
  const declined = rule ? graph.resume(a, b) : graph.resume(a, b, answer);
  const result = graph.choose(graph.hasType(answer, "symbol"), declined, answer);
  run.isRoundabout = true;
  return { is: "scalar", node: graph.choose(graph.hasType(answer, "undefined"), a, result), type: "unknown" };
}

const labelOf = ({ known }: Instance, key: string): string => `${known.type.definition.name}[Symbol.${key}]`;

/** A call of `defineOperator`, as one method serves it. `owner` is the index of that method's class among its types. */
interface Served {
  readonly rule: Linked<RuleFormulas>;
  readonly owner: number;
}

/** The calls of `defineOperator` that have given this method to the owner's class. */
function rulesOf({ known }: Instance, key: string): Served[] {
  return known.type.rules.flatMap((rule) => {
    const { token, types, commutes } = rule.definition;
    const operator = (types.length > 1 ? binaryOperators : unaryOperators).get(token);
    return (commutes && types[0] !== types[1] ? [0, 1] : [0]).flatMap((left) => {
      const owner = types[left] === "Number" ? 1 - left : left;
      const ownKey = operator ? keyTexts[owner === left ? operator.name : operator.reverse!] : token;
      return ownKey === keyTexts[key] && rule.classes.get(types[owner])?.stamp === known.type.stamp
        ? { rule, owner }
        : [];
    });
  });
}

/** …the method holds the rule's record… && record.other === b.constructor */
function findRule(
  { run, objects }: MethodRunner,
  owner: Instance,
  key: string,
  operand: Symbolic | undefined,
  rules: readonly Served[],
): Definer & Served {
  const takesOperand = ({ rule: { definition, classes }, owner }: Served): boolean => {
    const other = definition.types[1 - owner];
    if (!operand || !isInstance(operand)) return !operand || other === "Number";
    return classes.get(other)?.stamp === operand.known.type.stamp;
  };
  const found = rules.findLast(takesOperand);
  if (!found || (found.owner && key === "compare"))
    refuse(`no function with a formula has been given to ${labelOf(owner, key)} for this operand`);

  const record = objects.recogniseRule(owner, key, found.rule.stamp);
  if (operand && isInstance(operand)) {
    run.requireSame(run.graph.member(record, "other"), operand.known.node);
    objects.get(operand, "constructor");
  }
  run.isRoundabout = true;
  return { ...found, type: found.rule, record };
}

function askRule(
  runner: MethodRunner,
  owner: Instance,
  key: string,
  operand: Symbolic | undefined,
  rules: readonly Served[],
): Symbolic {
  const found = findRule(runner, owner, key, operand, rules);
  const label = labelOf(owner, key);
  const operands = !operand ? [owner] : found.owner ? [operand, owner] : [owner, operand];
  const result = runner.invoke(found, label, found.rule.definition.run, undefined, operands);
  return result.is === "declined" ? refuse(`${label} declines this operand`) : result;
}
