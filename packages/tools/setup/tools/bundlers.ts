import { putUnderSymops } from "../scripts/commands";
import { babelHasSymops } from "./babel-and-jest";
import { configNamed, type Pluggable, withPlugin } from "./plugins";
import type { Tool } from "./tool";

interface Bundler extends Pick<Pluggable, "name" | "entry" | "paths"> {
  /** The order in which it looks for its config, if that is not the usual one. */
  readonly extensions?: string;
  /** Whether it writes declarations through TypeScript's API, and so must run under `symops exec`. */
  readonly writesTypes?: boolean;
}

const TYPESCRIPT_FIRST = "ts mts cts js mjs cjs";

function toolOf({ extensions, writesTypes, ...bundler }: Bundler): Tool {
  const program = bundler.name.toLowerCase();
  const plugin = withPlugin({ ...bundler, configOf: configNamed(`${program}.config`, extensions) });
  return {
    ...plugin,
    role: "build",
    command: new RegExp(`^${program}(-cli|-dev-server)?( (?!preview)|$)`),
    implied: (project) => !!project.findConfig(`${program}.config`) && program,
    setUp(project, command) {
      plugin.setUp(project, command);
      if (writesTypes && project.has("tsconfig.json")) putUnderSymops(project, command);
    },
  };
}

/** A command that takes no plugins, and that cannot be given one. */
function closed(name: string, advice: string): Tool {
  return {
    name,
    role: "build",
    isClosed: true,
    command: new RegExp(`^${name}( |$)`),
    setUp: (project) => project.advise(advice),
  };
}

export const BUNDLERS: Tool[] = [
  ...[
    { name: "Rollup", entry: "symops/rollup", extensions: "mjs cjs ts js" },
    { name: "Rolldown", entry: "symops/rolldown", extensions: "js mjs cjs ts mts cts" },
    { name: "webpack", entry: "symops/webpack", extensions: "js mjs cjs ts cts mts" },
    { name: "Rspack", entry: "symops/rspack", extensions: "js ts mjs mts cjs cts" },
    {
      name: "Rsbuild",
      entry: "symops/rspack",
      extensions: "ts js mts mjs cts cjs",
      paths: [["tools", "rspack", "plugins"]],
    },
    { name: "tsdown", entry: "symops/rolldown", extensions: TYPESCRIPT_FIRST, writesTypes: true },
    {
      name: "tsup",
      entry: "symops/esbuild",
      extensions: "ts cts mts js cjs mjs",
      paths: [["esbuildPlugins"]],
      writesTypes: true,
    },
  ].map(toolOf),
  {
    name: "SWC",
    role: "build",
    command: /^swc /,
    setUp: putUnderSymops,
  },
  closed(
    "esbuild",
    'esbuild\'s command takes no plugins. Call its build() from a script, with the plugin of "symops/esbuild".',
  ),
  closed(
    "bun build",
    'bun build takes no plugins. Call Bun.build() from a script, with the plugin of "symops/bun".',
  ),
  closed("unbuild", "symops has no plugin for unbuild. Build with tsdown or tsup."),
  closed("mkdist", "symops has no plugin for mkdist. Build with symops tsc."),
  {
    name: "Parcel",
    role: "build",
    command: /^parcel( |$)/,
    takes: babelHasSymops,
    setUp: (project) => project.doubt("Only the files that Parcel hands to Babel get symops."),
  },
  closed(
    "parcel",
    "symops has no way into Parcel, but for a Babel config, which turns off Parcel's own compiler.",
  ),
  closed("react-scripts", "symops has no way into react-scripts, which reads no config. Build with Vite."),
];
