// The code that the option `uncompiled` adds to a file. `packages/runtime/alarm` is what it calls.
import { type Alarms, FILES_KEY, type Holder } from "../analyse/alarms";
import type { Item } from "../analyse/Item";
import type { Settings } from "../options";
import type { Emitter } from "./Emitter";

/** The global under which the runtime offers its function `text`, once an alarm may sound. */
const TEXT_KEY = "symops.text";

export class AlarmWriter<N, E> {
  private readonly hidesGlobal: boolean;

  constructor(
    private readonly emit: Emitter<N, E>,
    private readonly root: Item<N>,
    private readonly settings: Settings,
  ) {
    this.hidesGlobal = !!root.parts[0]?.place.scope.bindings.has("globalThis");
  }

  /**
   * "$" + price  →  "$" + text(price), with function text(a) { return typeof a === "object" && …the global… ? …(a) : a; }
   *
   * The `+` stays for the tools that read it, as in `import("./" + name)`, and the file need not load the runtime.
   */
  markConversion({ node, parts: [, value] }: Item<N>): void {
    const { emit } = this;
    const { build } = emit;
    const operand = (): E => build.name("a");
    const shared = (): E => build.index(build.name("globalThis"), build.literal(TEXT_KEY));
    const write = (): { parameters: string[]; body: E } => ({
      parameters: ["a"],
      body: build.conditional(
        emit.all([emit.isType(operand(), "object"), shared()]),
        build.call(shared(), [operand()]),
        operand(),
      ),
    });
    // Coverage would count that function as the user's, and a test runner may move its caller away from it.
    const mark =
      this.settings.mayMeasureCoverage || this.hidesGlobal
        ? emit.imported(this.root, "text")
        : build.name(emit.declareOnce("text", "", write));
    build.replace(value.node, node, build.call(mark, [build.keep(value.node)]));
  }

  /** Gives a class, a method or a prototype its alarm, after `refresh`. */
  arm(item: Item<N>, holder: Holder): void {
    const { build, prefix } = this.emit;
    if (holder === "prototype") {
      // X.prototype  →  arm(X.prototype)
      build.replace(item.node, item.parent!.node, this.call("arm", build.keep(item.node)));
    } else if (holder === "conversion") {
      // [Symbol.toPrimitive]() { let _ = notice(this, arguments[0]); … }
      const hint = build.index(build.name("arguments"), build.literal(0));
      build.declare(item.node, [[`${prefix}noticed`, this.call("notice", build.thisValue(), hint)]]);
    } else {
      // A member has no side effect, so a class that is not used still shakes out of a bundle.
      const key = (): E => build.member(build.name("Symbol"), "toPrimitive");
      const inherited =
        item.shape.is === "class" && item.shape.extends ? [build.index(build.superValue(), key())] : [];
      const parameter = `${prefix}value`;
      const set = this.call("setConversion", build.thisValue(), build.name(parameter));
      build.addAccessor(item.node, {
        key,
        get: this.call("alarmOver", build.thisValue(), ...inherited),
        parameter,
        set,
      });
    }
  }

  /** What the file runs first, if it gives operators to a class. */
  writeSteps({ definesOperators }: Alarms<N>): E[] {
    return definesOperators ? [this.call("watch")] : [];
  }

  /**
   * var _ = announce("name", "throw"), which tells the alarm, through the stack, the path of a compiled file. In a bundle
   * all files have one path, so a bundler may drop it. Without the variable Bun would drop it too, from a file that it only runs.
   */
  writeAnnouncement(alarms: Alarms<N>, fileName: string): [string, E] | undefined {
    const { definesOperators, keepsNative } = alarms;
    const { build, imports, prefix } = this.emit;
    const { uncompiled, isBundled, isScript, mayMeasureCoverage } = this.settings;
    if (isBundled) return undefined;
    const name = `${prefix}file`;
    const loadsRuntime = imports.size > 0 || definesOperators || (keepsNative && mayMeasureCoverage);
    if (isScript || !loadsRuntime)
      return keepsNative && !this.hidesGlobal ? [name, this.listAsNative()] : undefined;
    const stem = fileName.replace(/.*[\\/]/, "").split(".")[0];
    const told = [stem, uncompiled, ...(keepsNative ? [1] : [])].map(build.literal);
    return [name, build.pure(this.call("announce", ...told))];
  }

  /**
   * A file that needs no runtime may be a plain script, so it leaves a function for the alarm to call:
   * ((g, k) => (g[k = g.Symbol.for(k)] = g[k] || g.Array()).push((f) => void f()))(globalThis, "symops.files")
   */
  private listAsNative(): E {
    const { build } = this.emit;
    const [global, key] = ["g", "k"].map((name) => (): E => build.name(name));
    const symbol = build.call(build.member(build.member(global(), "Symbol"), "for"), [key()]);
    const list = build.binary(
      "=",
      build.index(global(), build.binary("=", key(), symbol)),
      build.binary("||", build.index(global(), key()), build.call(build.member(global(), "Array"), [])),
    );
    const callBack = build.arrow(["f"], build.unary("void", build.call(build.name("f"), [])));
    const push = build.call(build.member(list, "push"), [callBack]);
    return build.pure(
      build.call(build.arrow(["g", "k"], push), [build.name("globalThis"), build.literal(FILES_KEY)]),
    );
  }

  private call(name: string, ...operands: E[]): E {
    return this.emit.build.call(this.emit.imported(this.root, name), operands);
  }
}
