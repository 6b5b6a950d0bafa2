import { api, type Item } from '../data/api.ts';
import type { ProjectScope } from '../data/project.ts';
import { DraftStore, type Remote, type Version } from './draft-store.ts';
import { keepDraft, readDraft, warnOfUnsavedDrafts } from './storage.ts';

/** Reads the branch, and lays over it the edits that this tab had not saved. */
export async function openDraft({ path, ref }: ProjectScope): Promise<DraftStore> {
  const remote: Remote = {
    read: async () => (await api.get<Item<Version>>(`${path}/versions/${encodeURIComponent(ref)}`)).data,
    write: async (request) =>
      (await api.put<Item<Version>>(`${path}/definition`, request, { query: { ref } })).data,
  };
  const key = `${path}@${ref}`;
  const store = new DraftStore(remote, await remote.read(), readDraft(key));

  function keep(): void {
    const { dirty, base, definition } = store.getState();
    keepDraft(key, dirty ? { base, definition } : undefined);
  }

  keep();
  store.subscribe(keep);
  window.addEventListener('beforeunload', warnOfUnsavedDrafts);
  return store;
}
