import { RUNTIME_VERSION, WITH_KEY } from "../../runtime";
import type { Adapter } from "../adapters";
import { findAlarms } from "../analyse/alarms";
import type { Analysis } from "../analyse/analyse";
import { findConditions } from "../analyse/conditions";
import type { Item } from "../analyse/Item";
import { mayBeBuildConstant } from "../analyse/platform";
import type { Builder, Variable } from "../host/builder";
import type { FileFusion } from "../host/fusion";
import { choosePrefix, hasInjected } from "../injected-names";
import { INTERNAL } from "../module-names";
import { isEqualityCall, isOperatorCall, lowerOperatorCall } from "../neighbours/svelte";
import type { OperandCheck } from "../operands/checks";
import type { Settings } from "../options";
import { AlarmWriter } from "./alarms";
import { Emitter, type Lowered } from "./Emitter";
import { chooseForm, COMPACT, type Form } from "./form";
import { combine, lowerTerm } from "./lower-operation";
import { lowerUpdate } from "./lower-update";
import { CheckWriter } from "./operand-check";
import type { Term } from "./operation";
import type { Import, Prelude } from "./prelude";

interface LoweredFile<N> {
  readonly text: string;
  readonly fileName: string;
  readonly adapters?: readonly Adapter[];
  readonly fusion?: FileFusion<N>;
  readonly checks?: readonly OperandCheck<N>[];
}

/**
 * Rewrites every site of a file through the host's builder, children before their parents, without recursion.
 * Returns what the host must put at the top of the file, or nothing if the file stays as it is.
 */
export function lower<N, E>(
  analysis: Analysis<N>,
  build: Builder<N, E>,
  settings: Settings,
  { text, fileName, adapters = [], fusion, checks = [] }: LoweredFile<N>,
  formOf: (site: Item<N>) => Form = settings.mayMeasureCoverage ? () => COMPACT : chooseForm,
): Prelude<E> | undefined {
  const { items } = analysis;
  const root = items.at(-1)!;
  const conditions = findConditions(items, isEqualityCall);
  const emit = new Emitter(build, choosePrefix(items, analysis.names), settings.unmatched, conditions);
  const alarms = findAlarms(analysis, text, settings);
  const alarm = new AlarmWriter(emit, root, settings);
  const checker = new CheckWriter(emit, checks);
  /** Sites that are written together with the one around them: the `a * b` of `a * b + c` or of `list[a * b] += c`. */
  const waiting = new Map<Item<N>, Term<N, E>>();
  /** The nodes with a change inside. */
  const changed = new Set<Item<N> | undefined>();

  const termOf = (item: Item<N>): Term<N, E> => {
    const { bare } = item;
    const { is } = bare.shape;
    const term = waiting.get(bare);
    if (term) return term;
    // A global that is spelt as a constant is read twice, so that a bundler finds it in the guard.
    if (
      (bare.binding && !fusion?.replaces(bare)) ||
      is === "literal" ||
      is === "this" ||
      is === "super" ||
      mayBeBuildConstant(bare)
    ) {
      return { item, repeat: () => build.copy(bare.node) };
    }
    let code = build.keep(item.node);
    // Assigning an anonymous function to a temporary would name it.
    if (is === "function" || is === "class") code = build.sequence([build.literal(0), code]);
    return { item, value: { steps: [], code } };
  };

  const replace = (site: Item<N>, value: Lowered<E>): void => {
    const { owner, variables } = site.place.frame;
    let code = emit.join(value);
    // a.b += c  →  ((t) => …)(), where no variable can be declared. `await` and `yield` cannot stand there either.
    if (!owner && variables.size) code = build.call(build.arrow([...variables], code), []);
    build.replace(site.node, site.parent!.node, code);
    changed.add(site.parent);
  };

  const lowerSite = (site: Item<N>): void => {
    emit.variables = site.place.frame.variables;
    const fused = fusion?.isRoot(site) ? fusion : undefined;
    let term: Term<N, E>;
    if (site.isUpdate) {
      const value = lowerUpdate(emit, { site, form: formOf(site), termOf, fusion: fused });
      term = { item: site, value };
    } else if (fused) {
      const { steps, code } = fused.write(emit, site, termOf);
      term = { item: site, value: { steps, code: emit.checkTruth(site, code) } };
    } else term = combine(emit, site, formOf(site), site.parts.map(termOf));
    const consumer = site.consumer!;
    if ((consumer.isSite && !consumer.isJoin) || isUpdated(consumer) || fusion?.covered.has(consumer))
      waiting.set(site, term);
    else replace(site, lowerTerm(emit, term));
  };

  // Every name inside `with (object)` is first looked up on the object, where a proxy would see it. So the body takes
  // the runtime from the global object, which sloppy code reaches with no name.
  let hasWith = false;
  const enterWith = (item: Item<N>, variables: Variable<E>[]): void => {
    hasWith = true;
    build.enterWith(item.node, [
      [emit.runtime, build.index(build.globalObject(), build.literal(WITH_KEY))],
      ...variables,
    ]);
  };

  for (const item of items) {
    if (fusion?.before(emit, item)) changed.add(item);
    if (item.isJoin && settings.uncompiled !== "ignore" && !item.place.insideWith) {
      alarm.markConversion(item);
      changed.add(item);
    }
    if (fusion?.covered.has(item)) {
      if (fusion.isRoot(item)) lowerSite(item);
    } else if (item.isSite && !item.isJoin) {
      lowerSite(item);
    } else if (isOperatorCall(item)) {
      replace(item, { steps: [], code: emit.checkTruth(item, lowerOperatorCall(emit, item)) });
    } else if (conditions.has(item)) {
      build.replace(item.node, item.parent!.node, emit.checkConstant(item, settings));
      changed.add(item.parent);
    } else if ((changed.has(item) || checker.has(item)) && item.parent) {
      build.refresh(item.node);
      const variables = Array.from(item.frame?.variables ?? [], (name) => emit.declarationOf(name));
      const entry = checker.write(item);
      if (item.shape.is === "with") enterWith(item, variables);
      else if (variables.length || entry) build.declare(item.node, variables, entry);
      changed.add(item.parent);
    }
    if (alarms?.holders.has(item)) {
      alarm.arm(item, alarms.holders.get(item)!);
      changed.add(item.parent);
    }
    if (fusion?.after(emit, item) || checker.takePattern(item)) changed.add(item.parent);
  }
  fusion?.finish();

  // A file that comes through a second time has checked the keys, unless only our own code names them.
  const needsKeys =
    analysis.namesKey && !["checkKeys", "checkRuntime"].some((word) => hasInjected(analysis.names, word));
  const steps = needsKeys ? [build.call(emit.imported(root, "checkKeys"), [])] : [];
  if (alarms) steps.push(...alarm.writeSteps(alarms));
  if (hasWith) steps.push(build.call(emit.imported(root, "shareForWith"), [build.name(emit.runtime)]));
  const announcement = alarms && alarm.writeAnnouncement(alarms, fileName);
  if (emit.imports.size && !settings.isScript)
    steps.unshift(build.call(emit.imported(root, "checkRuntime"), [build.literal(RUNTIME_VERSION)]));
  const imports: Import[] = emit.imports.size
    ? [{ source: INTERNAL, names: emit.imports, whole: emit.runtime }]
    : [];
  // The types hold for the whole program, but a file may run without the one that imports an adapter.
  for (const { entry, added: source = entry } of settings.isScript ? [] : adapters)
    imports.push({ source, names: new Map(), whole: "" });
  if (!changed.has(root) && !imports.length && !steps.length && !announcement) return undefined;
  return {
    imports,
    announcement,
    steps,
    dispatchers: emit.dispatchers,
    variables: [...root.frame!.variables],
  };
}

/** Whether a node is the target of an update that is a site. */
function isUpdated<N>(item: Item<N>): boolean {
  const { consumer } = item;
  return !!consumer?.isSite && consumer.isUpdate && consumer.parts[0].bare === item;
}
