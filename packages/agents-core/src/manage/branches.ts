import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '../db/stores.ts';
import { PlatformError } from '../errors.ts';
import type { ProjectScope } from '../scopes.ts';
import { findMergeBase } from './history.ts';
import { announceChange } from './notifications.ts';
import { withProjectLock } from './project-lock.ts';
import { type Branch, FULL_HASH, listBranches, MAIN, resolveBranch, resolveRef } from './refs.ts';
import { isInProject } from './rows/read-rows.ts';
import { branches } from './tables/version-tables.ts';

export const branchNameSchema = z
  .string()
  .max(200)
  .regex(
    /^\w[\w.-]*(\/\w[\w.-]*)*$/,
    'Name a branch with letters, digits, "_", and inner ".", "-" and "/", as in drafts/new-prompt.',
  )
  .refine(
    (name) => !FULL_HASH.test(name),
    'This would be taken for the hash of a version. Pick another name.',
  );

interface BranchQuery {
  scopes: ProjectScope;
  name: string;
}

/** `from` is a branch or a version. */
export const createBranch =
  (db: Database) =>
  ({ scopes, name, from }: BranchQuery & { from: string }): Promise<Branch> =>
    withProjectLock(db, scopes, async (transaction) => {
      const { hash } = await resolveRef(transaction)({ scopes, ref: from });
      if ((await listBranches(transaction)({ scopes })).some((branch) => branch.name === name)) {
        throw new PlatformError('conflict', `The branch "${name}" exists already. Pick another name.`);
      }
      await transaction.insert(branches).values({ ...scopes, name, hash });
      await announceChange(transaction, scopes);
      return { name, hash };
    });

/** Its versions stay, and can still be reached by their hashes. */
export const deleteBranch =
  (db: Database) =>
  ({ scopes, name, force }: BranchQuery & { force: boolean }): Promise<void> =>
    withProjectLock(db, scopes, async (transaction) => {
      const { hash } = await resolveBranch(transaction)({ scopes, ref: name });
      if (name === MAIN) throw new PlatformError('bad_request', 'The branch "main" cannot be deleted.');
      if (!force && !(await isMerged(transaction, scopes, { name, hash }))) {
        throw new PlatformError(
          'conflict',
          `The branch "${name}" has changes that no other branch has. Merge it, or delete it with ?force=true.`,
        );
      }
      await transaction.delete(branches).where(isBranch(scopes, name));
      await announceChange(transaction, scopes);
    });

export async function moveBranch(db: Database, scopes: ProjectScope, { name, hash }: Branch): Promise<void> {
  await db.update(branches).set({ hash }).where(isBranch(scopes, name));
}

async function isMerged(db: Database, scopes: ProjectScope, { name, hash }: Branch): Promise<boolean> {
  const heads = await listBranches(db)({ scopes });
  const others = heads.filter((head) => head.name !== name).map((head) => head.hash);
  return (await findMergeBase(db)({ scopes, hash, others }))?.hash === hash;
}

function isBranch(scopes: ProjectScope, name: string): SQL | undefined {
  return and(isInProject(branches, scopes), eq(branches.name, name));
}
