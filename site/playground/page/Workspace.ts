// Which program is open, and where it is kept. Each program that is opened has an entry in the browser's history.
// A change goes to a draft at once, and the entry names that draft. The address follows later, since browsers
// limit how often it may change.
import type { Program } from "../messages";
import { deleteDraft, type Draft, listDrafts, readDraft, saveDraft } from "./drafts";
import { exampleWith } from "./examples";
import { type Linked, linkTo, programOf } from "./link";

export class Workspace {
  draft: Draft | undefined;
  /** What a new draft is called. */
  private name = "";
  private unwrittenLink: string | undefined;

  /** Gives the program of the present entry. An address with no program opens the newest draft. */
  load(): Linked {
    this.unwrittenLink = undefined;
    this.draft = readDraft(history.state) ?? (location.hash ? undefined : listDrafts()[0]);
    const linked = programOf(this.draft?.link ?? location.hash);
    this.name = this.draft?.name ?? exampleWith(linked.source) ?? "link";
    // Back then leads to the same program, whichever draft is the newest by then.
    history.replaceState(this.draft?.id, "", this.draft?.link ?? (location.hash || "#example=start"));
    return linked;
  }

  /** Adds an entry, for `load` to open. */
  go(link: string, draft?: Draft): void {
    this.writeAddress();
    history.pushState(draft?.id, "", link);
  }

  /** Says whether the browser took it. If not, only the address has it. */
  keep(program: Program): boolean {
    const last = this.draft;
    this.unwrittenLink = linkTo(program);
    this.draft = saveDraft(this.name, this.unwrittenLink, last);
    if (!this.draft || this.draft.id !== last?.id) this.writeAddress();
    return !!this.draft;
  }

  writeAddress(): void {
    if (this.unwrittenLink) history.replaceState(this.draft?.id, "", this.unwrittenLink);
    this.unwrittenLink = undefined;
  }

  /** Back still finds its program, in the address. */
  discard(): void {
    if (this.draft) deleteDraft(this.draft);
    this.go("#example=start");
  }
}
