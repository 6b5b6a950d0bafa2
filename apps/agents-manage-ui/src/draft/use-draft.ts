import { messageOf, type Path, type Problem, type ProjectDefinition } from '@tandem/agents-core/definition';
import { valueAt } from '@tandem/agents-core/sync';
import {
  type ChangeEvent,
  createContext,
  useCallback,
  useContext,
  useDeferredValue,
  useSyncExternalStore,
} from 'react';
import { toast } from '../ui/toast.tsx';
import type { DraftState, DraftStore, Resolution } from './draft-store.ts';
import { describePlace, problemsOf, problemsUnder } from './problems.ts';

export const DraftContext = createContext<DraftStore | undefined>(undefined);

/** The draft's actions. It never changes, and causes no render. */
export function useDraft(): DraftStore {
  const store = useContext(DraftContext);
  if (!store) throw new Error('Only the screens of a project have a draft.');
  return store;
}

/** `select` must return a part of the state, and not a new object. */
export function useDraftState<Part>(select: (state: DraftState) => Part): Part {
  const store = useDraft();
  return useSyncExternalStore(store.subscribe, () => select(store.getState()));
}

/** The project with its unsaved edits. */
export function useDefinition(): ProjectDefinition {
  return useDraftState((state) => state.definition);
}

/** What stands in the way of saving, at the path or below it. Checking never holds up typing. */
export function useProblems(path: Path = []): Problem[] {
  return problemsUnder(problemsOf(useDeferredValue(useDefinition())), path);
}

export interface DraftField<Value> {
  value: Value | undefined;
  set(value: Value | undefined): void;
  error: string | undefined;
}

export function useDraftField<Value>(path: Path): DraftField<Value> {
  const store = useDraft();
  const value = useDraftState(({ definition }) => valueAt(definition as Parameters<typeof valueAt>[0], path));
  return {
    value: value as Value | undefined,
    set: (next) => store.set(path, next),
    error: useProblems(path)[0]?.message,
  };
}

interface DraftText {
  error: string | undefined;
  /** To spread on an `Input` or a `Textarea`. */
  input: { value: string; onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void };
}

/** Emptying an optional text unsets it. A required one stays a string, so screens can rely on its type. */
export function useDraftText(path: Path, { required = false } = {}): DraftText {
  const { value = '', set, error } = useDraftField<string>(path);
  return {
    error,
    input: { value, onChange: ({ target }) => set(target.value || (required ? '' : undefined)) },
  };
}

/** Saves, and tells the user how it went. Resolves to whether all is saved, and never rejects. */
export function useSave(): (picks?: Resolution[]) => Promise<boolean> {
  const store = useDraft();
  return useCallback(
    async (picks) => {
      const { dirty, definition } = store.getState();
      if (!dirty) return true;
      try {
        const [problem] = problemsOf(definition);
        if (problem) throw new Error(`${describePlace(problem.path, definition)}: ${problem.message}`);
        const saved = await store.save(picks);
        if (saved) toast.success('Saved', { id: 'save', description: undefined, duration: 1500 });
        return saved;
      } catch (error) {
        toast.error('Not saved. Your changes are kept.', {
          id: 'save',
          description: messageOf(error),
          duration: 6000,
        });
        return false;
      }
    },
    [store],
  );
}
