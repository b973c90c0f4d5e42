// The pages link to files of the repository, which the site does not have.
import { readFileSync } from "node:fs";
import { MENU } from "../playground/build/menu.mjs";
import { hasSourceArchive, SOURCE_ARCHIVE } from "./source-archive.mjs";

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
const INSTALL = readme
  .split(/^## /m)
  .find((part) => part.startsWith("Install\n"))
  .replace(/^Install|<!--.*-->/g, "");

/** Where on the site a link out of docs/ leads, if anywhere. */
function targetOf(href) {
  if (href === "../README.md#install") return "#install";
  if (href === "../site/README.md") return "playground/";
  const example = /^\.\.\/examples\/([\w-]+)/.exec(href)?.[1];
  return example in MENU ? `playground/#example=${example}` : undefined;
}

/** A markdown-it plugin. An example opens in the playground, and any other such link becomes plain text. */
export function linksOutOfDocs(markdown, base) {
  const download = `<a href="${base}${SOURCE_ARCHIVE}" download>Download the source</a>, and unpack it beside your project.`;
  const install = hasSourceArchive ? INSTALL.replace(/^Get the source.*/m, download) : INSTALL;
  markdown.core.ruler.before("normalize", "install", (state) => {
    state.src = state.src.replace("See [the README](../README.md#install).", () => install);
  });
  markdown.core.ruler.push("links-out-of-docs", ({ tokens }) => {
    for (const children of tokens.map((token) => token.children ?? [])) {
      for (const [index, open] of children.entries()) {
        const href = open.type === "link_open" && open.attrGet("href");
        if (!href?.startsWith?.("../")) continue;
        const close = children.slice(index).find(({ type }) => type === "link_close");
        const target = targetOf(href);
        const [start, end] = target ? [`<a href="${base}${target}" target="_self">`, "</a>"] : ["", ""];
        Object.assign(open, { type: "html_inline", content: start });
        Object.assign(close, { type: "html_inline", content: end });
      }
    }
  });
}
