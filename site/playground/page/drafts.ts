// A draft is a program that the user has changed. The browser keeps each one until the user deletes it.

export interface Draft {
  /** Its key in `localStorage`. */
  readonly id: string;
  /** The example that it began as, or "link". */
  readonly name: string;
  readonly time: number;
  /** The program, as `linkTo` writes it. */
  readonly link: string;
}

const PREFIX = "symops-draft:";

export function readDraft(id: unknown): Draft | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(String(id))!) as Draft;
    return draft.id === id && typeof draft.link === "string" ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** The newest comes first. A browser that refuses storage has none. */
export function listDrafts(): Draft[] {
  try {
    const ids = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return ids.flatMap((id) => readDraft(id) ?? []).sort((a, b) => b.time - a.time);
  } catch {
    return [];
  }
}

/** Writes over `last`, unless another tab has changed it since. Gives nothing if the browser refuses. */
export function saveDraft(name: string, link: string, last?: Draft): Draft | undefined {
  const isOurs = last && readDraft(last.id)?.link === last.link;
  const id = isOurs ? last.id : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
  const draft = { id, name, time: Date.now(), link };
  try {
    localStorage.setItem(id, JSON.stringify(draft));
    return draft;
  } catch {
    return undefined;
  }
}

export function deleteDraft({ id }: Draft): void {
  localStorage.removeItem(id);
}
