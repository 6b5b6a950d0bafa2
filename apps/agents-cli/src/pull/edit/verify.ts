import { join } from 'node:path';
import { formatPath, type Path, type ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { type Change, diffDefinitions, isSameJson } from '@tandem/agents-core/sync';
import type { Origins } from '../../loader/origins.ts';
import { type Blocked, overlap } from './blocked.ts';

/** What differs between two definitions in a way that source has to show. */
export function differences(from: ProjectDefinition, to: ProjectDefinition): Change[] {
  return diffDefinitions(toStoredForm(from), toStoredForm(to));
}

/** Gives each block the paths of the changes that it holds up, which is what a caller can drop or overwrite. */
export function byChange(blocked: Blocked[], wanted: Change[]): Blocked[] {
  const all = blocked.flatMap((block) => {
    const held = wanted.filter(({ path }) => overlap(path, block.path));
    return held.length > 0 ? held.map(({ path }) => ({ ...block, path })) : [block];
  });
  return [...new Map(all.toReversed().map((block) => [formatPath(block.path), block])).values()].reverse();
}

/** Blames the wanted changes for what the edited source gets wrong. */
export function blame(
  wrong: Change[],
  wanted: Change[],
  placeOf: (path: Path) => Pick<Blocked, 'file' | 'line'>,
): Blocked[] {
  return wrong.flatMap((change) => {
    const isWanted = wanted.some(({ path }) => overlap(path, change.path));
    if (isWanted) {
      return {
        path: change.path,
        ...placeOf(change.path),
        reason: 'The code here does not give the new value when it is edited.',
      };
    }
    const causes = wanted.filter(({ after }) => isSameJson(after, change.before));
    const reason = `Editing this would also change ${formatPath(change.path)}.`;
    return (causes.length > 0 ? causes : wanted).map(({ path }) => ({ path, ...placeOf(path), reason }));
  });
}

/** Where the component that holds the path is made. */
export function placeIn(
  root: string,
  origins: Origins | undefined,
  path: Path,
): Pick<Blocked, 'file' | 'line'> {
  const holders = (origins?.components ?? []).filter(
    (origin) => origin.frames.length > 0 && origin.path.length <= path.length && overlap(origin.path, path),
  );
  const frame = holders.sort((left, right) => right.path.length - left.path.length)[0]?.frames.at(-1);
  return { file: frame?.path ?? join(root, 'index.ts'), line: frame?.line ?? 1 };
}
