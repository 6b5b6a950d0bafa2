const PREFIX = 'tandem.draft.v1:';

/** Keys of drafts that are unsaved, whether or not the browser had room for them. */
const unsaved = new Set<string>();

/** Session storage is the tab's own, so two tabs never overwrite each other's drafts. */
export function keepDraft(key: string, draft: object | undefined): void {
  if (draft) unsaved.add(key);
  else unsaved.delete(key);
  try {
    sessionStorage.removeItem(PREFIX + key);
    if (draft) sessionStorage.setItem(PREFIX + key, JSON.stringify(draft));
  } catch {
    // Storage is full or turned off. The draft stays in memory, and leaving the page still asks first.
  }
}

export function readDraft<Draft>(key: string): Draft | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function warnOfUnsavedDrafts(event: BeforeUnloadEvent): void {
  if (unsaved.size > 0) event.preventDefault();
}
