// The playground's page: it compiles and runs the source after each change.
import type { Job, Program } from "../messages";
import { compiler } from "./compiler";
import { createEditor, setText } from "./editors";
import { hashOf, sourceOf } from "./link";
import { byId, clearPrinted, print, setStatus, showCompiled } from "./results";
import { runInSandbox } from "./sandbox";
import { readSwitches, setSwitches } from "./switches";
import { showTab } from "./tabs";

/** The build defines it: the source of each program in the menu. */
declare const MENU: Record<string, string>;

const PAUSE_MS = { run: 500, type: 200 };
const menu = byId<HTMLSelectElement>("menu");
const timers = { run: 0, type: 0 };
let latest = new AbortController();

const program = (): Program => ({ source: editor.state.doc.toString(), settings: readSwitches() });

const editor = createEditor(byId("source"), {
  program,
  run: () => void start("run"),
  onUpdate({ docChanged, selectionSet }) {
    if (docChanged) {
      latest.abort();
      menu.value = Object.keys(MENU).find((name) => MENU[name] === program().source) ?? "";
      later("run", () => start("run"));
    }
    if (selectionSet) later("type", showType);
  },
});

function later(name: keyof typeof timers, action: () => unknown): void {
  clearTimeout(timers[name]);
  timers[name] = setTimeout(action, PAUSE_MS[name]);
}

/** A keyboard and a finger cannot hover. */
async function showType(): Promise<void> {
  const found = await compiler.hover(program(), editor.state.selection.main.head);
  byId("type").textContent = found?.signature ?? "";
}

/** Compiles the source, and hands it to the sandbox. It takes the place of any run that has not ended. */
async function start(task: Job["task"]): Promise<void> {
  clearTimeout(timers.run);
  latest.abort();
  const { signal } = (latest = new AbortController());
  const { source, settings } = program();
  const borrows = task === "time" && !source.includes("withOperators");
  setStatus("Compiling…");
  try {
    const compiled = await compiler.compile({ source: borrows ? MENU.fusion : source, settings });
    if (signal.aborted) return;
    if (!borrows) showCompiled(editor, compiled);
    clearPrinted();
    if (!compiled.runnable) return setStatus("Not run: the source has a syntax error.");
    if (borrows)
      print(
        'This times the example "fusion". To time your own code, export withOperators and withMethods.\n',
      );
    setStatus(task === "time" ? "Timing…" : "Running…");
    const isDone = await runInSandbox({ runnable: compiled.runnable, task }, print, signal);
    if (!signal.aborted) setStatus(isDone ? "Done." : "Stopped.");
  } catch (error) {
    if (signal.aborted) return;
    showCompiled(editor, { problems: [], output: "", view: "" });
    fail((error as Error).message);
  }
}

function fail(message: string): void {
  clearPrinted();
  print(message, true);
  showTab(0);
  setStatus("Not run.");
}

function open(source: string): void {
  setText(editor, source);
  editor.dispatch({ scrollIntoView: true });
  void start("run");
}

function openLink(): void {
  const link = new URLSearchParams(location.hash.slice(1));
  const [code, example] = [link.get("code"), link.get("example") ?? ""];
  setSwitches(link);
  try {
    open(code === null ? (Object.hasOwn(MENU, example) ? MENU[example] : MENU.start) : sourceOf(code));
  } catch {
    latest.abort();
    fail("This link is damaged: what follows #code= is not a text in base64url. It may have been cut short.");
  }
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", hashOf(program()));
  try {
    await navigator.clipboard.writeText(location.href);
    setStatus("The link is copied.");
  } catch {
    setStatus("The browser refused to copy. The link is in its address bar.");
  }
}

menu.append(...Object.keys(MENU).map((name) => new Option(name)));
menu.onchange = () => {
  history.replaceState(null, "", `#example=${menu.value}`);
  open(MENU[menu.value]);
};
byId("switches").onchange = () => void start("run");
byId("run").onclick = () => (showTab(0), start("run"));
byId("time").onclick = () => (showTab(0), start("time"));
byId("copy").onclick = copyLink;
byId("theme").onclick = () => {
  const isDark = document.documentElement.classList.toggle("dark");
  localStorage.setItem("vitepress-theme-appearance", isDark ? "dark" : "light");
};
byId<HTMLDetailsElement>("options").open = matchMedia("(min-width: 800px)").matches;
addEventListener("hashchange", openLink);
openLink();
