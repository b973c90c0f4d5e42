import type TS from "typescript";
import { SymopsError } from "../../../compiler";

/** What Angular checks in place of a template. symops never gets to compile its operators. */
export function isTemplateCheck(fileName: string): boolean {
  return fileName.endsWith(".ngtypecheck.ts");
}

/** With `isolatedModules`, Angular checks the program and then emits without it. */
export function refuseUncompiled({ _useTypeScriptTranspilation, configFilePath }: TS.CompilerOptions): void {
  if (_useTypeScriptTranspilation === false)
    throw new SymopsError(
      `Angular would leave the operators uncompiled. Set "isolatedModules": false in ${String(configFilePath)}.`,
    );
}
