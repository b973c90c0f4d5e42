import type { Options } from "../../../compiler/src";
import { entriesOf, isOurs } from "../../../project/src";
import { printJson } from "../edit/json";
import type { Project } from "../Project";
import { optionsIn, tsconfigsOf } from "./tsconfigs";

/** An app's own code may rely on `{} + 1`, and only a class that overloads should start to throw. */
const FOR_AN_APP: Options = { unmatched: "throw-if-overloading" };

/** Every host has to compute the same, so the options that a project has already are given to the others too. */
export function optionsOf(project: Project): Options {
  const entry = tsconfigsOf(project)
    .flatMap((file) => entriesOf(optionsIn(project, file).plugins))
    .find(isOurs);
  const { scope, unmatched } = (entry ?? project.manifest.symops ?? FOR_AN_APP) as Options;
  return { ...(scope && { scope }), ...(unmatched && { unmatched }) };
}

export function bundlerOptionsOf(project: Project): object {
  const hasTypes =
    project.has("tsconfig.json") && (project.depends("typescript") || project.versionOf("typescript"));
  return { ...(hasTypes && { types: true }), ...optionsOf(project) };
}

/** As JavaScript, whose keys need no quotes. */
export function printCode(value: object): string {
  return printJson(value).replace(/"(\w+)":/g, "$1:");
}
