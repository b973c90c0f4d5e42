// What the page shows of a program: its problems, its output and what it prints.
import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Compiled, Problem } from "../messages";
import { createViewer, setText } from "./editors";

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

const output = createViewer(byId("compiled"), "Compiled output", "js");
const view = createViewer(byId("view"), "The view", "ts");

export function setStatus(text: string, isError = false): void {
  byId("status").textContent = text;
  byId("status").classList.toggle("error", isError);
}

export function clearPrinted(): void {
  byId("printed").replaceChildren();
}

export function print(text: string, isError = false): HTMLElement {
  const line = Object.assign(document.createElement("span"), { textContent: `${text}\n` });
  line.classList.toggle("error", isError);
  return byId("printed").appendChild(line);
}

/** A button that selects a part of the source. */
function buttonTo(editor: EditorView, { from, to }: { from: number; to: number }, text: string): HTMLElement {
  const button = Object.assign(document.createElement("button"), { textContent: text });
  button.onclick = () => {
    const [anchor, head] = [from, to].map((position) => Math.min(position, editor.state.doc.length));
    editor.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    editor.focus();
  };
  return button;
}

/** Prints what ended a run, with the lines of the source that led to it, and scrolls there. */
export function printFailure(editor: EditorView, text: string, lines: number[]): void {
  const failure = print(text, true);
  const { doc } = editor.state;
  for (const line of lines.filter((each) => each <= doc.lines).map((each) => doc.line(each)))
    failure.append(buttonTo(editor, line, `    at line ${line.number}: ${line.text.trim()}`), "\n");
  // The page itself stays where it is, since the user may be typing.
  byId("printed").scrollTop = failure.offsetTop;
}

function itemOf(editor: EditorView, problem: Problem): HTMLElement {
  const text = `Line ${editor.state.doc.lineAt(problem.from).number}: ${problem.message}`;
  const item = document.createElement("li");
  item.append(Object.assign(buttonTo(editor, problem, text), { className: problem.severity }));
  return item;
}

export function showCompiled(editor: EditorView, compiled: Compiled): void {
  editor.dispatch(setDiagnostics(editor.state, compiled.problems));
  byId("problems").replaceChildren(...compiled.problems.map((each) => itemOf(editor, each)));
  setText(output, compiled.output);
  setText(view, compiled.view);
}
