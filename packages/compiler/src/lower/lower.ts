import type { Analysis } from "../analyse/analyse";
import type { Item } from "../analyse/Item";
import type { Builder } from "../host/builder";
import { choosePrefix } from "../injected-names";
import type { ResolvedOptions } from "../options";
import { Emitter, type Value } from "./Emitter";
import { chooseForm, type Form } from "./form";
import { combine, lowerTerm } from "./lower-operation";
import { lowerUpdate } from "./lower-update";
import type { Term } from "./operation";
import type { Prelude } from "./prelude";

/**
 * Rewrites every site of a file through the host's builder, children before their parents, without recursion.
 * Returns what the host must put at the top of the file, or nothing if the file does not need the runtime.
 */
export function lower<N, E>(
  analysis: Analysis<N>,
  build: Builder<N, E>,
  options: Pick<ResolvedOptions, "unmatched">,
  formOf: (site: Item<N>) => Form = chooseForm,
): Prelude<E> | undefined {
  const { items } = analysis;
  const emit = new Emitter(
    build,
    choosePrefix(analysis.names, analysis.callsMock),
    options.unmatched === "native",
  );
  /** The sites that wait for the operator whose operand they are, or of whose target they are a part. */
  const waiting = new Map<Item<N>, Term<N, E>>();
  /** The nodes with a change inside, and how many temporaries of their own frame that uses. */
  const changed = new Map<Item<N>, number>();

  const termOf = (item: Item<N>): Term<N, E> => {
    const { bare } = item;
    const { is } = bare.shape;
    const term = waiting.get(bare);
    if (term) return term;
    if (bare.binding || is === "literal" || is === "this" || is === "super") {
      return { item, repeat: () => build.copy(bare.node) };
    }
    let code = build.keep(item.node);
    // Assigning an anonymous function to a temporary would name it.
    if (is === "function" || is === "class") code = build.sequence([build.literal(0), code]);
    return { item, value: { steps: [], code, temporaries: changed.get(item) ?? 0 } };
  };

  const markParent = ({ parent, place }: Item<N>, temporaries: number): void => {
    if (!parent) return;
    changed.set(
      parent,
      Math.max(changed.get(parent) ?? 0, parent.place.frame === place.frame ? temporaries : 0),
    );
  };

  const replace = (site: Item<N>, value: Value<E>): void => {
    const { owner, variables } = site.place.frame;
    let code = emit.join(value);
    // a.b += c  →  ((t) => …)(), where no variable can be declared. `await` and `yield` cannot stand there either.
    if (!owner && variables.size) code = build.call(build.arrow([...variables], code), []);
    build.replace(site.node, site.parent!.node, code);
    markParent(site, value.temporaries);
  };

  const lowerSite = (site: Item<N>): void => {
    emit.variables = site.place.frame.variables;
    const form = formOf(site);
    const term: Term<N, E> = site.isUpdate
      ? { item: site, value: lowerUpdate(emit, site, form, termOf) }
      : combine(emit, site, form, site.parts.map(termOf));
    if (site.consumer!.isSite || isUpdated(site.consumer!)) waiting.set(site, term);
    else replace(site, lowerTerm(emit, term));
  };

  const enterWith = (item: Item<N>, variables: string[]): void => {
    const lent = build.call(emit.imported(item, "lend"), [
      build.keep(item.parts[0].node),
      build.name(emit.runtime),
    ]);
    const taken = build.call(build.member(build.unary("!", build.literal(0)), "symops"), []);
    build.enterWith(item.node, lent, emit.runtime, taken, variables);
  };

  for (const item of items) {
    if (item.isSite) {
      lowerSite(item);
    } else if (changed.has(item) && item.parent) {
      build.refresh(item.node);
      const variables = [...(item.frame?.variables ?? [])];
      if (item.shape.is === "with") enterWith(item, variables);
      else if (variables.length) build.declare(item.node, variables);
      markParent(item, changed.get(item)!);
    }
  }

  const root = items.at(-1)!;
  if (!changed.has(root) && !analysis.namesKey) return undefined;
  const { imports, runtime, dispatchers } = emit;
  return { imports, runtime, dispatchers, variables: [...root.frame!.variables] };
}

/** Whether a node is the target of an update that is a site. */
function isUpdated<N>(item: Item<N>): boolean {
  const { consumer } = item;
  return !!consumer?.isSite && consumer.isUpdate && consumer.parts[0].bare === item;
}
