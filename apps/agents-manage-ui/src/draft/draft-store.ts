import type { Json, Path, ProjectDefinition } from '@tandem/agents-core/definition';
import {
  applyChanges,
  type Conflict,
  diffDefinitions,
  isSameJson,
  mergeDefinitions,
  type Side,
} from '@tandem/agents-core/sync';
import { produce } from 'immer';
import { hasStatus } from '../data/api.ts';

const UNDO_STEPS = 200;
const TYPING_PAUSE_MS = 1000;

export interface Version {
  hash: string;
  definition: ProjectDefinition;
}

export interface Resolution {
  path: Path;
  pick: Side;
}

export interface SaveRequest {
  definition: ProjectDefinition;
  baseHash: string;
  expectedHash?: string;
  resolutions?: Resolution[];
}

export interface Remote {
  read(): Promise<Version>;
  write(request: SaveRequest): Promise<Version>;
}

interface Step {
  before: ProjectDefinition;
  after: ProjectDefinition;
}

export interface DraftState {
  /** What the edits were made on. It lags behind `head` only while they conflict with it. */
  base: Version;
  head: Version;
  definition: ProjectDefinition;
  dirty: boolean;
  saving: boolean;
  past: readonly Step[];
  future: readonly Step[];
  /** What the last save ran into, with the picks made so far. */
  clash?: { hash: string; conflicts: (Conflict & { description: string })[]; settled: Resolution[] };
}

/** One branch of one project, as it is being edited. */
export class DraftStore {
  #state: DraftState;
  readonly #remote: Remote;
  readonly #listeners = new Set<() => void>();
  #typing?: { key: string; at: number };
  /** Reads and saves take turns, so an older version never arrives after a newer one. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(remote: Remote, head: Version, kept?: Pick<DraftState, 'base' | 'definition'>) {
    this.#remote = remote;
    this.#state = {
      base: head,
      head,
      definition: head.definition,
      dirty: false,
      saving: false,
      past: [],
      future: [],
      ...kept,
    };
    this.#receive(head);
  }

  getState = (): DraftState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** The recipe changes a copy in place. Edits with the same `typingKey` in quick succession undo as one. */
  edit = (recipe: (project: ProjectDefinition) => unknown, typingKey?: string): void => {
    this.replace(
      produce(this.#state.definition, (copy) => void recipe(copy as ProjectDefinition)),
      typingKey,
    );
  };

  /** Makes the objects on the way. `undefined` unsets the field, or removes the member of a list. */
  set = (path: Path, value: unknown): void => {
    const change = { path, before: undefined, after: value as Json | undefined };
    this.replace(applyChanges(this.#state.definition, [change]), JSON.stringify(path));
  };

  replace = (after: ProjectDefinition, typingKey?: string): void => {
    const { definition, past } = this.#state;
    if (isSameJson(definition as Json, after as Json)) return;
    const last = past.at(-1);
    const continues =
      this.#typing && this.#typing.key === typingKey && Date.now() - this.#typing.at < TYPING_PAUSE_MS;
    const steps =
      continues && last?.after === definition
        ? past.with(-1, { ...last, after })
        : [...past, { before: definition, after }];
    this.#typing = typingKey === undefined ? undefined : { key: typingKey, at: Date.now() };
    this.#update({ definition: after, past: steps.slice(-UNDO_STEPS), future: [] });
  };

  undo = (): void => {
    const { past, future } = this.#state;
    const step = past.at(-1);
    if (step)
      this.#update({
        definition: this.#replay(step.after, step.before),
        past: past.slice(0, -1),
        future: [...future, step],
      });
  };

  redo = (): void => {
    const { past, future } = this.#state;
    const step = future.at(-1);
    if (step)
      this.#update({
        definition: this.#replay(step.before, step.after),
        past: [...past, step],
        future: future.slice(0, -1),
      });
  };

  discard = (): void => {
    const { head } = this.#state;
    this.#update({ base: head, definition: head.definition, past: [], future: [], clash: undefined });
  };

  dismissClash = (): void => this.#update({ clash: undefined });

  /** Takes in what others have saved. */
  refresh = (): Promise<void> => this.#inTurn(async () => this.#receive(await this.#remote.read()));

  /** False if it ran into conflicts, which `clash` then holds. Any other failure is thrown, and the draft stays. */
  save = (picks?: Resolution[]): Promise<boolean> =>
    this.#inTurn(async () => {
      const { base, definition, clash, dirty } = this.#state;
      if (!dirty) return true;
      const settling = picks &&
        clash && { expectedHash: clash.hash, resolutions: [...clash.settled, ...picks] };
      this.#update({ saving: true });
      try {
        const head = await this.#write({ definition, baseHash: base.hash, ...settling });
        if (!head) return false;
        const editedMeanwhile = this.#state.definition;
        const merged =
          editedMeanwhile === definition
            ? head.definition
            : mergeDefinitions({ base: definition, ours: editedMeanwhile, theirs: head.definition }).merged;
        this.#update({ base: head, head, definition: merged, clash: undefined });
        return true;
      } finally {
        this.#update({ saving: false });
      }
    });

  async #write(request: SaveRequest): Promise<Version | undefined> {
    try {
      const { hash, definition } = await this.#remote.write(request);
      return { hash, definition };
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      const { hash, conflicts } = error.body as Partial<NonNullable<DraftState['clash']>>;
      if (hash && conflicts) {
        this.#update({ clash: { hash, conflicts, settled: request.resolutions ?? [] } });
        return undefined;
      }
      if (!request.expectedHash) throw error;
      // The branch moved while the picks were being made, so they are asked for again.
      return this.#write({ definition: request.definition, baseHash: request.baseHash });
    }
  }

  #receive(head: Version): void {
    const { base, definition } = this.#state;
    if (head.hash === base.hash) {
      this.#update({ head });
      return;
    }
    const { merged, conflicts } = mergeDefinitions({
      base: base.definition,
      ours: definition,
      theirs: head.definition,
    });
    this.#update(
      conflicts.length > 0 ? { head } : { head, base: head, definition: merged, clash: undefined },
    );
  }

  /** Makes one step's change to today's draft, which leaves alone what others have saved since. */
  #replay(from: ProjectDefinition, to: ProjectDefinition): ProjectDefinition {
    const { definition } = this.#state;
    this.#typing = undefined;
    return definition === from ? to : mergeDefinitions({ base: from, ours: definition, theirs: to }).merged;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  #update(changes: Partial<DraftState>): void {
    const state = { ...this.#state, ...changes };
    const dirty = diffDefinitions(state.base.definition, state.definition).length > 0;
    // Undoing the edits that conflicted leaves nothing to hold the draft back.
    const caughtUp = !dirty &&
      state.base.hash !== state.head.hash && { base: state.head, definition: state.head.definition };
    this.#state = { ...state, dirty, ...caughtUp };
    for (const listener of this.#listeners) listener();
  }
}
