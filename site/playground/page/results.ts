// What the page shows of a program: its problems, its output and what it prints.
import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Compiled, Problem } from "../messages";
import { createViewer, setText } from "./editors";

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

const output = createViewer(byId("compiled"), "Compiled output", "js");
const view = createViewer(byId("view"), "The view", "ts");

export function setStatus(text: string): void {
  byId("status").textContent = text;
}

export function clearPrinted(): void {
  byId("printed").replaceChildren();
}

export function print(text: string, isError = false): void {
  const line = Object.assign(document.createElement("span"), { textContent: `${text}\n` });
  line.classList.toggle("error", isError);
  byId("printed").append(line);
}

/** A button that goes to the problem's place. */
function itemOf(editor: EditorView, { from, to, severity, message }: Problem): HTMLElement {
  const textContent = `Line ${editor.state.doc.lineAt(from).number}: ${message}`;
  const button = Object.assign(document.createElement("button"), { textContent, className: severity });
  button.onclick = () => {
    const [anchor, head] = [from, to].map((position) => Math.min(position, editor.state.doc.length));
    editor.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    editor.focus();
  };
  const item = document.createElement("li");
  item.append(button);
  return item;
}

export function showCompiled(editor: EditorView, compiled: Compiled): void {
  editor.dispatch(setDiagnostics(editor.state, compiled.problems));
  byId("problems").replaceChildren(...compiled.problems.map((each) => itemOf(editor, each)));
  setText(output, compiled.output);
  setText(view, compiled.view);
}
