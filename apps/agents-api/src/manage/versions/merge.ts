import { z } from '@hono/zod-openapi';
import { PlatformError, type ProjectScope } from '@tandem/agents-core';
import type { Database } from '@tandem/agents-core/db';
import {
  findMergeBase,
  getVersionAt,
  getVersionDefinition,
  resolveBranch,
  type Version,
} from '@tandem/agents-core/manage';
import { diffDefinitions, type MergeInput, mergeDefinitions } from '@tandem/agents-core/sync';
import { dataOf } from '../../http/schemas.ts';
import { ConflictError, type Endpoint, PROJECT_PATH, parse } from '../endpoint.ts';
import { requireHead } from './definition.ts';
import {
  pickFor,
  rowChangeSchema,
  rowConflictSchema,
  rowResolutionSchema,
  toRowChanges,
  toRowConflicts,
} from './merge-rows.ts';
import { changeSchema, described, messageSchema, refSchema } from './schemas.ts';

const tag = 'Branches';
const path = `${PROJECT_PATH}/branches/merge`;

const pairSchema = z.object({ sourceBranch: refSchema, targetBranch: refSchema });
const hashes = { sourceHash: refSchema, targetHash: refSchema };

const mergeSchema = pairSchema.extend({
  ...hashes,
  message: messageSchema,
  resolutions: z.array(rowResolutionSchema).nullish(),
});

const previewSchema = z.object({
  hasConflicts: z.boolean(),
  canFastForward: z.boolean().describe('Whether the target has no change that the source lacks.'),
  ...hashes,
  diffSummary: z.array(rowChangeSchema),
  changes: z.array(changeSchema).describe('What the merge does to the target, apart from the conflicts.'),
  conflicts: z.array(rowConflictSchema),
});

interface MergePlan {
  source: Version;
  target: Version;
  baseHash: string | undefined;
  sides: MergeInput;
}

async function planMerge(
  db: Database,
  scopes: ProjectScope,
  { sourceBranch, targetBranch }: z.infer<typeof pairSchema>,
): Promise<MergePlan> {
  if (sourceBranch === targetBranch) {
    throw new PlatformError(
      'bad_request',
      `"${sourceBranch}" cannot be merged into itself. Name two branches.`,
    );
  }
  const source = await getVersionAt(db)({ scopes, ref: sourceBranch });
  const { hash } = await resolveBranch(db)({ scopes, ref: targetBranch });
  const target = await getVersionAt(db)({ scopes, ref: hash });
  const baseHash = (await findMergeBase(db)({ scopes, hash, others: [source.hash] }))?.hash;
  const base = baseHash ? await getVersionDefinition(db)({ scopes, hash: baseHash }) : undefined;
  return { source, target, baseHash, sides: { base, ours: target.definition, theirs: source.definition } };
}

export const mergeEndpoints: Endpoint[] = [
  {
    method: 'post',
    path: `${path}/preview`,
    tag,
    summary: 'Say what a merge would change, and what conflicts',
    body: pairSchema,
    replies: { 200: dataOf(previewSchema) },
    async handle({ project, body }, { stores }) {
      const { scopes } = project();
      const { source, target, baseHash, sides } = await planMerge(
        stores.manage,
        scopes,
        parse(pairSchema, body),
      );
      const { merged, conflicts } = mergeDefinitions(sides);
      const changes = diffDefinitions(target.definition, merged);
      const data = {
        hasConflicts: conflicts.length > 0,
        canFastForward: baseHash === target.hash,
        sourceHash: source.hash,
        targetHash: target.hash,
        diffSummary: toRowChanges(changes, scopes.projectId),
        changes: described(changes, merged),
        conflicts: toRowConflicts(conflicts, sides),
      };
      return { status: 200, body: { data } };
    },
  },
  {
    method: 'post',
    path,
    tag,
    summary: 'Merge one branch into another, as both were in the preview',
    body: mergeSchema,
    replies: { 200: dataOf(z.object({ status: z.literal('success'), mergeCommitHash: z.string() })) },
    conflict: z.object({
      hash: z.string().nullish().describe('The head of the branch that has moved.'),
      conflicts: z.array(rowConflictSchema).optional(),
    }),
    async handle({ project, body }, { stores }) {
      const request = parse(mergeSchema, body);
      const { sourceBranch, targetBranch, resolutions } = request;
      const { scopes, write } = project();
      const { source, target, baseHash, sides } = await planMerge(stores.manage, scopes, request);
      requireHead(sourceBranch, source.hash, request.sourceHash);
      requireHead(targetBranch, target.hash, request.targetHash);

      const { merged, conflicts } = mergeDefinitions({
        ...sides,
        resolve: (conflict) => pickFor(conflict, resolutions ?? [], sides),
      });
      if (conflicts.length > 0) {
        throw new ConflictError('The branches conflict. Settle each of "conflicts" in "resolutions".', {
          conflicts: toRowConflicts(conflicts, sides),
        });
      }
      const { hash } = await write(
        (_current, head) => {
          requireHead(targetBranch, head, target.hash);
          return merged;
        },
        {
          branch: targetBranch,
          kind: 'merge',
          // What the target has already needs no second record.
          mergedHash: baseHash === source.hash ? undefined : source.hash,
          message: request.message ?? undefined,
          defaultMessage: `Merge ${sourceBranch} into ${targetBranch}`,
        },
      );
      return { status: 200, body: { data: { status: 'success', mergeCommitHash: hash } } };
    },
  },
];
