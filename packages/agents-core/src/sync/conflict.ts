import type { Json, Path } from '../definition/index.ts';

export type Side = 'ours' | 'theirs';

/**
 * Something that the two sides cannot both have their way about. A value is `undefined` where that side has
 * none. In `path`, a member of a list is named by its id, since its index may differ between the sides.
 */
export interface Conflict {
  path: Path;
  base: Json | undefined;
  ours: Json | undefined;
  theirs: Json | undefined;
}

export type Versions = Omit<Conflict, 'path'>;

/** Says whose value stands. */
export type Decide = (conflict: Conflict) => Side;
