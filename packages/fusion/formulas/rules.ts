import { keyOf, type Node } from "../../system";
import { stamped } from "../follow/carried";
import type { RuleFormulas } from "../follow/formula";
import type { Placed } from "../follow/guesses";
import { Enclosure } from "./Enclosure";
import { readFunction } from "./FunctionReader";
import { bare, type Callable, isCallable, type TopLevel } from "./TopLevel";

/** The calls of `defineOperator` at the top of a file whose operator, types and function are spelt out. */
export function readRules(file: TopLevel): Placed<RuleFormulas>[] {
  return file.statements.flatMap(valuesOf).flatMap((call) => {
    if (call.type !== "CallExpression" || file.runtimeExport(call.callee) !== "defineOperator") return [];
    const [operator, ...types] = call.arguments.map(bare);
    const options = types.length > 3 ? types.pop() : undefined;
    const run = types.length > 1 ? functionOf(file, types.pop()!) : undefined;
    const token = operator?.type === "Literal" ? keyOf(operator) : undefined;
    const names = types.flatMap((type) => (type.type === "Identifier" ? type : []));
    const isKnown = ({ name }: { name: string }): boolean => file.variables.has(name) !== (name === "Number");
    if (!run || !token || names.length < types.length || !names.every(isKnown)) return [];

    const enclosure = new Enclosure(file);
    for (const each of names) if (each.name !== "Number") enclosure.outer.add(each.name);
    const formula = readFunction(enclosure, run, file.isStrict);
    // Fused code tests that the method holds the rule, so options that it misreads cost only speed.
    const definition = {
      token,
      types: names.map(({ name }) => name),
      commutes: Number(!!options),
      run: formula,
      ...enclosure.parts,
    };
    return { ...stamped(definition), start: call.start };
  });
}

function valuesOf(statement: Node): Node[] {
  if (statement.type === "ExpressionStatement") return [statement.expression];
  return statement.type === "VariableDeclaration"
    ? statement.declarations.flatMap(({ init }) => init ?? [])
    : [];
}

function functionOf(file: TopLevel, node: Node): Callable | undefined {
  if (isCallable(node)) return node.id ? undefined : node;
  const variable = node.type === "Identifier" ? file.variables.get(node.name) : undefined;
  return variable?.is === "function" ? variable.node : undefined;
}
