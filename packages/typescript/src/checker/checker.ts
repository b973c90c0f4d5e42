import type TS from "typescript";
import { keyNames } from "../../compiler/src";
import type { Checker, Member, Signature, Syntax } from "../../type-view/src";
import { createReader, type Kinds } from "./reader";

type Type = TS.Type;

export function createSyntax(kinds: Kinds): Syntax<TS.Node> {
  return {
    ...createReader(kinds),
    start: (node, root) => node.getStart(root as TS.SourceFile),
    end: (node) => node.end,
    forEachChild: (node, visit) => void node.forEachChild(visit),
  };
}

const NO_METHODS: ReadonlyMap<string, Type> = new Map();
const BUILTIN_CONVERSIONS = new Set(["Date", "Number", "String", "Boolean", "BigInt"]);

function memoise<K, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => cache.get(key) ?? cache.set(key, compute(key)).get(key)!;
}

/** The few questions that TypeScript 7's checker is asked in another way than those before it. */
export interface Dialect {
  typesAt(nodes: readonly TS.Node[]): readonly Type[];
  partsOf(type: TS.UnionOrIntersectionType): readonly Type[];
  global(name: string): TS.Symbol | undefined;
}

function dialectOf5(ts: Pick<typeof TS, "SymbolFlags">, checker: TS.TypeChecker): Dialect {
  return {
    typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    partsOf: (type) => type.types,
    global: (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Value, false),
  };
}

/** Shows a TypeScript checker to the view. */
export function createChecker(
  ts: Pick<typeof TS, "TypeFlags" | "SymbolFlags" | "SignatureKind" | "SyntaxKind">,
  checker: TS.TypeChecker,
  dialect: Dialect = dialectOf5(ts, checker),
): Checker<TS.Node, Type> {
  const { TypeFlags: F } = ts;
  const categories: [TS.TypeFlags, Member<Type>["category"]][] = [
    [F.Any, "any"],
    [F.StringLike, "string"],
    [F.NumberLike, "number"],
    [F.BigIntLike, "bigint"],
    [F.BooleanLike, "boolean"],
    [F.ESSymbolLike, "symbol"],
    [F.Null | F.Undefined | F.Void, "nullish"],
  ];
  const partsOf = (type: Type, flag: TS.TypeFlags): readonly Type[] =>
    type.flags & flag ? dialect.partsOf(type as TS.UnionType) : [type];

  /** The checker's name for a property whose key is `Symbol[name]`. A symbol of the user's may share `name`. */
  const propertyName = memoise((name: string): unknown => {
    const global = dialect.global("Symbol");
    const key = global && checker.getPropertyOfType(checker.getTypeOfSymbol(global), name);
    return key && (checker.getTypeOfSymbol(key) as TS.UniqueESSymbolType).escapedName;
  });

  const describe = (type: Type, bound: Type): Member<Type> => {
    const flags = partsOf(bound, F.Intersection).reduce((all, part) => all | part.flags, 0);
    const primitive = categories.find(([flag]) => flags & flag);
    if (primitive) return { type, category: primitive[1], methods: NO_METHODS };

    const symbol = bound.getSymbol();
    const isClass = !!symbol && !!(symbol.flags & ts.SymbolFlags.Class);
    const isBuiltin = !!symbol && !isClass && BUILTIN_CONVERSIONS.has(symbol.name);
    const methods = new Map<string, Type>();
    let conversion: Member<Type>["conversion"] = isBuiltin ? "builtin" : undefined;
    // `Number` and `BigInt` declare operator methods only so that the primitives satisfy `Add` and its kin.
    const isNumeric = isBuiltin && (symbol.name === "Number" || symbol.name === "BigInt");
    for (const property of isNumeric ? [] : checker.getPropertiesOfType(checker.getApparentType(type))) {
      const escaped = property.escapedName as string;
      const name = /@(\w+)@/.exec(escaped)?.[1];
      if (escaped === "valueOf" || name === "toPrimitive") conversion ??= "own";
      if (name && keyNames.has(name) && escaped === propertyName(name))
        methods.set(name, checker.getTypeOfSymbol(property));
    }
    const mayBePrimitive =
      !isClass &&
      (type !== bound ||
        !!(flags & (F.Unknown | F.Instantiable)) ||
        [checker.getNumberType(), checker.getBigIntType()].some((numeric) =>
          checker.isTypeAssignableTo(numeric, type),
        ));
    return { type, category: mayBePrimitive ? "generic" : "object", methods, conversion };
  };

  const members = memoise((type: Type): readonly Member<Type>[] =>
    partsOf(type, F.Union).flatMap((part) => {
      if (part.flags & F.Never) return [];
      const bound =
        (part.flags & (F.Instantiable | F.Intersection) && checker.getBaseConstraintOfType(part)) || part;
      return bound.flags & (F.Union | F.Never) ? members(bound) : describe(part, bound);
    }),
  );

  const assignability = memoise((source: Type) =>
    memoise((target: Type) => checker.isTypeAssignableTo(source, target)),
  );

  return {
    typesAt: dialect.typesAt,
    members,
    signatures: memoise((method: Type): Signature<Type>[] =>
      checker.getSignaturesOfType(method, ts.SignatureKind.Call).map((signature) => ({
        parameter: signature.parameters.length ? signature.getTypeParameterAtPosition(0) : undefined,
        isGeneric: !!signature.typeParameters?.length || !!signature.thisParameter,
        isInClass: signature.declaration?.kind === ts.SyntaxKind.MethodDeclaration,
      })),
    ),
    isAssignable: (source, target) => source === target || assignability(source)(target),
    print: (type, widen) => checker.typeToString(widen ? checker.getBaseTypeOfLiteralType(type) : type),
  };
}
