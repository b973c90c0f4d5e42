/**
 * For compiled code only. Every name inside `with (object)` is first looked up on the object, where a proxy
 * would see it. So the runtime crosses into the body as `true.symops()`, which is there only until that call.
 * @internal
 */
export function lend(object: unknown, runtime: unknown): unknown {
  const shelf = Boolean.prototype as { symops?: () => unknown };
  // `with` throws for these two, and its body never runs.
  if (object !== null && object !== undefined) shelf.symops = () => (delete shelf.symops, runtime);
  return object;
}
