import type TS from "typescript";
import type { OperandCheck, Span } from "../../../compiler";
import { walk } from "../../../syntax";
import {
  checksIn,
  type LiveProject,
  type PlainMethods,
  type Problem,
  READ_ONLY,
  type Site,
  UNDEFINED_PAIRING,
  type View,
} from "../../../types";
import { EjectedSource } from "../EjectedSource";
import { type Ejection, isAssignment, type Note, type Rewrite } from "../Rewrite";
import { Doubts } from "./Doubts";
import { Effects } from "./Effects";
import { rewriteOf } from "./rewrite-of";
import { SiteFacts } from "./SiteFacts";
import { Types } from "./Types";

export interface Reading {
  readonly project: LiveProject;
  readonly methods: PlainMethods;
  /** The keys that some class may have. */
  readonly keys: ReadonlySet<string>;
  /** Whether the operators that are in doubt become calls of the runtime too. */
  readonly isThorough: boolean;
}

/** Sorts a file's operators into those that are rewritten, those that are in doubt, and the rest. */
export function readFile(
  { project, methods, keys, isThorough }: Reading,
  fileName: string,
  problems: readonly Problem[],
): Ejection & { readonly undecided: Note[]; readonly guessed: Note[] } {
  const { views } = project;
  const view = views.get(fileName)!;
  const program = project.check();
  const source = new EjectedSource(views.kinds, views.treeOf(fileName)!, view.source);
  const types = new Types(program, view, source, project.typed.beliefsIn(fileName));
  const effects = new Effects(types);
  const doubts = new Doubts(types, effects, keys);
  const isReached = isThorough || views.reachedByOverloads.has(fileName);
  const rewrites = new Map<TS.Node, Rewrite>();
  const [undecided, guessed]: Note[][] = [[], []];

  /** The sites that are rewritten though their types show no method. Nor do those of their results. */
  const hidden = new Set<Site<TS.Node> | undefined>();

  for (const site of view.sites) {
    const pairing = new SiteFacts(types, methods, site);
    if (!pairing.isOverloaded) {
      if (pairing.isAlwaysNative) continue;
      const reason = doubts.reasonFor(pairing);
      const guess = !reason && isReached && doubts.guessIn(pairing, project.typed.of(fileName));
      const hidesObject =
        site.operands.some((each) => hidden.has(each.site) || doubts.isGivenObject(each, site)) &&
        (isThorough || !pairing.addsText);
      if (!hidesObject && !(isThorough && (reason || guess))) {
        const place = { fileName, text: view.source, start: site.start, end: site.end };
        if (reason) undecided.push({ ...place, reason });
        else if (guess) guessed.push({ ...place, reason: guess });
        continue;
      }
      hidden.add(site);
    }
    rewrites.set(pairing.node, rewriteOf(pairing, effects, rewrites));
  }
  const { namesKey } = view;
  const compilerOptions = program.queries.options;
  return {
    fileName,
    source,
    rewrites: [...rewrites.values()],
    checks:
      view.options.scope === "none"
        ? []
        : checksIn(views.kinds, source.tree).filter((each) => testsClasses(types, each)),
    namesKey,
    compilerOptions,
    problems,
    undecided,
    guessed,
  };
}

/** The run time skips a check that names something other than a class. */
function testsClasses(types: Types, { method, accepted }: OperandCheck<TS.Node>): boolean {
  const { queries } = types.program;
  return accepted.every((each) => {
    if (each.is !== "class" || each.isCertain) return true;
    const [root, ...names] = each.path.split(".");
    const declarator = method.place.scope.resolve(root).binding?.declarator.node ?? types.source.tree;
    const nodes = [declarator];
    walk(declarator, (node) => void nodes.push(node));
    const name = nodes.find(
      (node) => node.kind === types.source.K.Identifier && (node as TS.Identifier).text === root,
    );
    // An import's specifier has the same span as its name, and is found first.
    const found =
      name && (types.inView(name) ?? (types.inView(name.parent) as TS.ImportSpecifier | undefined)?.name);
    let symbol = found && queries.symbolAt(found);
    for (const name of names) symbol &&= queries.propertyOf(queries.typeOfSymbol(symbol))(name);
    return !!symbol && queries.constructorsOf(queries.typeOfSymbol(symbol)).length > 0;
  });
}

/** The checker's errors for an operand that an operator does not take, or that may be missing. */
const OF_AN_OPERAND = new Set([
  2356, 2362, 2363, 2367, 2447, 2469, 2531, 2532, 2533, 2736, 18046, 18047, 18048, 18049,
]);

/** Whether an error leaves it open what an operator means. */
export function isOperatorError(view: View, problem: Problem): boolean {
  if (problem.isSyntax) return true;
  const isAt = ({ start, end }: Span): boolean => start <= problem.start && problem.end === end;
  return view.sites.some((site) => {
    const isInside = site.start <= problem.start && problem.end <= site.end;
    if (problem.code === UNDEFINED_PAIRING) return isInside;
    if (![site, ...site.operands, ...site.operands.map(({ inner }) => inner)].some(isAt)) return false;
    // v *= w, where the product is a number
    const isStored = isAssignment(site) && isAt(site.operands[0]);
    const isRefused = OF_AN_OPERAND.has(problem.code) || READ_ONLY.has(problem.code);
    return isRefused || (isStored && view.planOf(site).is !== "native");
  });
}
