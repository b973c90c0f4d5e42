// The menu lists the user's drafts, and then the examples.
import { type Draft, listDrafts } from "./drafts";
import { EXAMPLES, exampleWith } from "./examples";
import { byId } from "./results";

export const menu = byId<HTMLSelectElement>("menu");

const DATE = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
});

byId("examples").append(...[...EXAMPLES.keys()].map((name) => new Option(name)));

export function updateMenu(source: string, open: Draft | undefined): void {
  const options = listDrafts().map(({ id, name, time }) => new Option(`${name}, ${DATE.format(time)}`, id));
  byId("drafts").replaceChildren(...options);
  byId("drafts").hidden = !options.length;
  byId("discard").hidden = !open;
  menu.value = open?.id ?? exampleWith(source) ?? "";
}
