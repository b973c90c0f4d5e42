// CodeMirror, with the compiler's answers. Tab is not bound, so that it always leaves an editor.
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { javascriptLanguage, typescriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, Prec, Transaction } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { Hover, Program } from "../messages";
import { compiler } from "./compiler";

const KINDS: Record<string, string> = {
  const: "constant",
  let: "variable",
  var: "variable",
  alias: "variable",
};

const shared = (label: string): Extension => [
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];

function tooltipOf({ signature, documentation }: Hover): HTMLElement {
  const dom = Object.assign(document.createElement("div"), { className: "hover" });
  dom.append(Object.assign(document.createElement("code"), { textContent: signature }));
  if (documentation) dom.append(Object.assign(document.createElement("p"), { textContent: documentation }));
  return dom;
}

interface Owner {
  program(): Program;
  run(): void;
  onUpdate(update: ViewUpdate): void;
}

export function createEditor(parent: Element, owner: Owner): EditorView {
  const complete: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$]*/)!;
    if (!context.explicit && !context.matchBefore(/(?<![\w$])[A-Za-z_$][\w$]*|(?<!\d)\./)) return null;
    const entries = await compiler.complete(owner.program(), context.pos);
    const options = entries.map(({ label, kind, sortText }) => ({
      label,
      sortText,
      type: KINDS[kind] ?? kind,
    }));
    return { from: word.from, options, validFor: /^[\w$]*$/ };
  };
  const hover = hoverTooltip(async (_, position, side) => {
    const found = await compiler.hover(owner.program(), side < 0 ? position - 1 : position);
    return found
      ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: tooltipOf(found) }) }
      : null;
  });
  return new EditorView({
    parent,
    extensions: [
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (owner.run(), true) }])),
      basicSetup,
      typescriptLanguage,
      shared("Source"),
      autocompletion({ override: [complete] }),
      hover,
      EditorView.updateListener.of(owner.onUpdate),
    ],
  });
}

export function createViewer(parent: Element, label: string, language: "js" | "ts"): EditorView {
  const syntax = language === "js" ? javascriptLanguage : typescriptLanguage;
  return new EditorView({
    parent,
    extensions: [lineNumbers(), syntax, shared(label), EditorState.readOnly.of(true)],
  });
}

export function setText(view: EditorView, insert: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    annotations: Transaction.remote.of(true),
  });
}

/** Whether the user changed the text, and not `setText`. */
export const isEdit = ({ transactions }: ViewUpdate): boolean =>
  transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote));
