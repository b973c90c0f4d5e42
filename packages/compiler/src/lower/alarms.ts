// The code that the option `uncompiled` adds to a file. `packages/runtime/src/alarm` is what it calls.
import { type Alarms, FILES_KEY } from "../analyse/alarms";
import type { Item } from "../analyse/Item";
import type { Builder } from "../host/builder";
import { alarmModule } from "../module-names";
import type { Settings } from "../options";
import type { Import } from "./prelude";

export class AlarmWriter<N, E> {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly build: Builder<N, E>,
    private readonly prefix: string,
    private readonly alarms: Alarms<N>,
    private readonly settings: Settings,
    /** The file's name, without its folders. */
    private readonly fileName: string,
  ) {}

  holds(item: Item<N>): boolean {
    return this.alarms.holders.has(item);
  }

  /** Gives a class, a method or a prototype its alarm, after `refresh`. */
  arm(item: Item<N>): void {
    const { build } = this;
    const holder = this.alarms.holders.get(item);
    if (holder === "prototype") {
      // X.prototype  →  arm(X.prototype)
      build.replace(item.node, item.parent!.node, this.call("arm", build.keep(item.node)));
    } else if (holder === "conversion") {
      // [Symbol.toPrimitive]() { let _ = notice(this, arguments[0]); … }
      const hint = build.index(build.name("arguments"), build.literal(0));
      build.declare(item.node, [[`${this.prefix}noticed`, this.call("notice", build.thisValue(), hint)]]);
    } else {
      // A member has no side effect, so a class that is not used still shakes out of a bundle.
      const key = (): E => build.member(build.name("Symbol"), "toPrimitive");
      const inherited =
        item.shape.is === "class" && item.shape.extends ? [build.index(build.superValue(), key())] : [];
      const parameter = `${this.prefix}value`;
      const set = this.call("setConversion", build.thisValue(), build.name(parameter));
      build.addAccessor(item.node, { key, get: this.call("alarmOver", ...inherited), parameter, set });
    }
  }

  /** What the file loads and runs first. A file that needed no runtime may be a plain script, and so loads nothing. */
  finish(root: Item<N>, loadsRuntime: boolean): { imports: Import[]; steps: E[] } {
    const { givesOperators, convertsFairly } = this.alarms;
    const loadsAlarm = loadsRuntime || givesOperators;
    const hidesGlobal = root.parts[0]?.place.scope.bindings.has("globalThis");
    const steps = (loadsAlarm || convertsFairly) && !hidesGlobal ? [this.announce()] : [];
    if (givesOperators && !hidesGlobal) steps.push(this.call("start"));
    const alarm = { source: alarmModule(this.settings), names: this.names, whole: `${this.prefix}alarm` };
    return { imports: loadsAlarm && !this.settings.isScript ? [alarm] : [], steps };
  }

  /**
   * ((g, k) => (g[k = g.Symbol.for(k)] = g[k] || g.Array()).push((f) => void f("name.js", 1)))(globalThis, "symops.files")
   *
   * The alarm calls the function that is pushed, and sees on the stack which file that is in. In a bundle that tells
   * nothing, so a bundler may drop the call.
   */
  private announce(): E {
    const { build } = this;
    const [global, key, callback] = ["g", "k", "f"].map((name) => (): E => build.name(name));
    const areMeant = this.settings.scope === "all" || this.alarms.convertsFairly;
    const tell = build.call(callback(), [build.literal(this.fileName), build.literal(Number(areMeant))]);
    const symbol = build.call(build.member(build.member(global(), "Symbol"), "for"), [key()]);
    const list = build.binary(
      "=",
      build.index(global(), build.binary("=", key(), symbol)),
      build.binary("||", build.index(global(), key()), build.call(build.member(global(), "Array"), [])),
    );
    const push = build.call(build.member(list, "push"), [build.arrow(["f"], build.unary("void", tell))]);
    return build.pure(
      build.call(build.arrow(["g", "k"], push), [build.name("globalThis"), build.literal(FILES_KEY)]),
    );
  }

  private call(name: string, ...operands: E[]): E {
    this.names.set(name, this.prefix + name);
    return this.build.call(this.build.name(this.prefix + name), operands);
  }
}
