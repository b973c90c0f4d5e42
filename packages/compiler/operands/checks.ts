// An operator's method declines an operand that its parameter's annotation does not take.
import { analyse } from "../analyse/analyse";
import { Item } from "../analyse/Item";
import { type SourceTree, spansIn } from "../analyse/read-tree";
import type { Reader } from "../host/reader";
import { SymopsError } from "../SymopsError";
import { type Accepted, acceptedBy } from "./accepted";
import { type AnnotatedText, findOperatorMethods, type OperatorMethod, signaturesOf } from "./annotations";
import { TypeNames } from "./TypeNames";

export interface OperandCheck<N> extends OperatorMethod<N> {
  /** In the order of their tests. */
  readonly accepted: readonly Accepted[];
}

/** What the methods of a file accept, in their order. Each has its key, and nothing if it is not checked. */
export type AcceptedInFile = readonly (readonly [key: string, accepted: readonly Accepted[] | undefined])[];

/** A file with its analysis, for a caller that wants its checks and does not compile it. */
export function readAnnotated<N>(
  tree: SourceTree<N> & { readonly isJavaScript: boolean },
  reader: Reader<N>,
): [AnnotatedText<N>, readonly Item<N>[]] {
  return [{ ...tree, spanOf: spansIn(tree, reader) }, analyse(tree, reader, { scope: "none" }).items];
}

/** The operator methods whose annotations can be checked. */
export function findOperandChecks<N>(file: AnnotatedText<N>, items: readonly Item<N>[]): OperandCheck<N>[] {
  const methods = findOperatorMethods(file, items);
  const names = methods.length ? new TypeNames(file, items) : undefined;
  return methods.flatMap((each) => {
    const found = signaturesOf(file, each).map(
      (signature) => signature.type && acceptedBy(signature.type, names!.resolver(each.method, signature)),
    );
    return found.length && found.every((all) => !!all) ? checkOf(file, each, found.flat() as Accepted[]) : [];
  });
}

export function acceptedIn<N>(file: AnnotatedText<N>, items: readonly Item<N>[]): AcceptedInFile {
  const checks = new Map(findOperandChecks(file, items).map(({ method, accepted }) => [method, accepted]));
  return findOperatorMethods(file, items).map(({ key, method }) => [key, checks.get(method)]);
}

/** For code whose annotations an earlier tool has removed. `written` tells what they were, in the user's own file. */
export function restoreOperandChecks<N>(
  file: AnnotatedText<N> & { readonly fileName: string },
  items: readonly Item<N>[],
  written: () => AcceptedInFile,
): OperandCheck<N>[] {
  const methods = findOperatorMethods(file, items);
  const originals = methods.length ? written() : [];
  if (!originals.some(([, accepted]) => accepted)) return [];
  if (originals.map(([key]) => key).join() !== methods.map(({ key }) => key).join())
    throw new SymopsError(
      "another tool has removed the types of this file and changed its operator methods, so their annotations cannot be checked. Run symops before that tool, or move the class to a file of its own.",
      { file: file.fileName },
    );

  const names = new TypeNames(file, items);
  return methods.flatMap((each, index) => {
    const found = originals[index][1]?.map((one) =>
      one.is === "class" ? names.renamed(each.method, one.path) : one,
    );
    return found?.every((one) => !!one) ? checkOf(file, each, found) : [];
  });
}

/** A class may be named before it is declared. So the tests of classes come last, in the order of their declarations. */
function checkOf<N>(
  file: AnnotatedText<N>,
  found: OperatorMethod<N>,
  all: readonly Accepted[],
): OperandCheck<N> {
  const rank = (each: Accepted): number => {
    const binding = each.is === "class" && found.method.place.scope.resolve(each.path).binding;
    return binding ? file.spanOf(binding.declarator.node).start : -1;
  };
  const distinct = new Map(all.map((each) => [JSON.stringify(each), each]));
  return { ...found, accepted: [...distinct.values()].sort((a, b) => rank(a) - rank(b)) };
}
