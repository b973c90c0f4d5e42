// The playground's page: it keeps, compiles and runs the program after each change.
import type { Job, Program } from "../messages";
import { compiler } from "./compiler";
import { readDraft } from "./drafts";
import { createEditor, isEdit, setText } from "./editors";
import { EXAMPLES } from "./examples";
import { linkTo, linkToExample } from "./link";
import { menu, updateMenu } from "./menu";
import { byId, setStatus } from "./results";
import { Runner } from "./Runner";
import { readSwitches, setSwitches } from "./switches";
import { showTab } from "./tabs";
import { Workspace } from "./Workspace";

const PAUSE_MS = { run: 500, type: 200 };
const timers = { run: 0, type: 0 };

const program = (): Program => ({ source: editor.state.doc.toString(), settings: readSwitches() });

const editor = createEditor(byId("source"), {
  program,
  run: () => void press("run"),
  onUpdate(update) {
    if (isEdit(update)) {
      runner.stop();
      setStatus("Compiling…");
      keep();
      later("run", () => start("run"));
    }
    if (update.selectionSet) later("type", showType);
  },
});
const runner = new Runner(editor);
const workspace = new Workspace();

function later(name: keyof typeof timers, action: () => unknown): void {
  clearTimeout(timers[name]);
  timers[name] = setTimeout(action, PAUSE_MS[name]);
}

/** A keyboard and a finger cannot hover. */
async function showType(): Promise<void> {
  const found = await compiler.hover(program(), editor.state.selection.main.head);
  byId("type").textContent = found?.signature ?? "";
}

function keep(): void {
  byId("unsaved").hidden = workspace.keep(program());
  updateMenu(program().source, workspace.draft);
}

function start(task: Job["task"]): Promise<void> {
  clearTimeout(timers.run);
  workspace.writeAddress();
  return runner.start(program(), task);
}

/** On a narrow screen the results are below the editor. */
function press(task: Job["task"]): Promise<void> {
  showTab(0);
  byId("results").scrollIntoView({ block: "nearest" });
  return start(task);
}

/** Opens the program of the present entry in the history. */
function open(): void {
  clearTimeout(timers.run);
  const { source, settings, damage, mayBeCut } = workspace.load();
  setSwitches(settings);
  setText(editor, source);
  editor.dispatch({ scrollIntoView: true });
  updateMenu(source, workspace.draft);
  if (damage) runner.refuse(`This link is damaged: ${damage}.`);
  else void runner.start({ ...program(), mayBeCut }, "run");
}

async function copyLink(): Promise<void> {
  history.replaceState(history.state, "", linkTo(program()));
  try {
    await navigator.clipboard.writeText(location.href);
    setStatus("The link is copied.");
  } catch {
    setStatus("The browser refused to copy. The link is in its address bar.");
  }
}

menu.onchange = () => {
  const draft = readDraft(menu.value);
  if (draft) workspace.go(draft.link, draft);
  else if (EXAMPLES.has(menu.value)) workspace.go(linkToExample(menu.value, readSwitches()));
  open();
};
byId("discard").onclick = () => (workspace.discard(), open());
byId("switches").onchange = () => (keep(), start("run"));
byId("run").onclick = () => press("run");
byId("time").onclick = () => press("time");
byId("copy").onclick = copyLink;
byId("theme").onclick = () => {
  const isDark = document.documentElement.classList.toggle("dark");
  localStorage.setItem("vitepress-theme-appearance", isDark ? "dark" : "light");
};
byId<HTMLDetailsElement>("options").open = matchMedia("(min-width: 800px)").matches;
addEventListener("popstate", open);
addEventListener("storage", () => updateMenu(program().source, workspace.draft));
open();
