// Runs at the start of every process and thread below `symops exec`.
/* eslint-disable @typescript-eslint/no-require-imports -- a process loads only what it turns out to need */
import Module from "node:module";
import { LOADER_ROOT } from "../../system";

/** The tools that take no plugins, each with the compiler that it requires, and what it is given in its place. */
const STAND_INS = [
  { tool: /[\\/]@swc[\\/]cli[\\/]/, compiler: "@swc/core", file: "./swc.js" },
  { tool: /[\\/]wrangler[\\/]wrangler-dist[\\/]/, compiler: "esbuild", file: "./esbuild.js" },
];

const { require: stockRequire } = Module.prototype;
Module.prototype.require = function (this: Module, name: string): unknown {
  const loaded: unknown = stockRequire.call(this, name);
  const standIn = STAND_INS.find(({ tool, compiler }) => compiler === name && tool.test(this.filename));
  return standIn ? (require(standIn.file) as { around(compiler: unknown): unknown }).around(loaded) : loaded;
} as NodeJS.Require;

if (process.env[LOADER_ROOT]) require("../node/register.js");
