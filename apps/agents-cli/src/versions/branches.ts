import type { Json } from '@tandem/agents-core';
import type { Side } from '@tandem/agents-core/sync';
import { z } from 'zod';
import { fetchAll, withQuery } from '../server/api-client.ts';
import { type Question, type Strategy, settleFirst } from '../sync/conflicts.ts';
import { showConflict } from '../sync/show.ts';
import { paint, print, printTable } from '../terminal/output.ts';
import { shortHash } from './history.ts';
import { openRemoteProject, type ProjectOptions } from './open-remote-project.ts';

const valueSchema = z.custom<Json>().optional();
const rowSchema = z.object({
  table: z.string(),
  primaryKey: z.record(z.string(), z.string()),
  fields: z.array(
    z.object({ path: z.array(z.union([z.string(), z.number()])), ours: valueSchema, theirs: valueSchema }),
  ),
});
const previewSchema = z.object({
  sourceHash: z.string(),
  targetHash: z.string(),
  conflicts: z.array(rowSchema),
});

interface MergeOptions extends ProjectOptions {
  into: string;
  message?: string;
  conflictStrategy?: Side;
}

export async function listBranches(options: ProjectOptions): Promise<void> {
  const remote = await openRemoteProject(options);
  const schema = z.object({ baseName: z.string(), hash: z.string() });
  const branches = await fetchAll(remote.connection, remote.path('branches'), schema);
  printTable(
    ['BRANCH', 'VERSION'],
    branches.map(({ baseName, hash }) => [baseName, shortHash(hash)]),
  );
}

export async function mergeBranch(name: string, options: MergeOptions): Promise<void> {
  const { into, message, conflictStrategy } = options;
  const remote = await openRemoteProject(options);
  const pair = { sourceBranch: name, targetBranch: into };
  const { conflicts, ...hashes } = await remote.fetch(
    remote.path('branches', 'merge', 'preview'),
    previewSchema,
    {
      method: 'POST',
      body: pair,
    },
  );
  const resolutions = await settleRows(conflicts, { ours: into, theirs: name }, conflictStrategy ?? 'ask');
  const { mergeCommitHash } = await remote.fetch(
    remote.path('branches', 'merge'),
    z.object({ mergeCommitHash: z.string() }),
    {
      method: 'POST',
      body: { ...pair, ...hashes, message, resolutions },
    },
  );
  print(
    `${paint('green', 'Merged')} ${name} into ${into}, which is at version ${shortHash(mergeCommitHash)}`,
  );
}

export async function deleteBranch(
  name: string,
  options: ProjectOptions & { force?: boolean },
): Promise<void> {
  const remote = await openRemoteProject(options);
  await remote.send(withQuery(remote.path('branches', name), { force: options.force ? 'true' : undefined }), {
    method: 'DELETE',
  });
  print(`${paint('green', 'Deleted')} ${name}`);
}

/** One answer settles all that conflicts in a component. */
async function settleRows(
  rows: z.infer<typeof rowSchema>[],
  sides: Record<Side, string>,
  strategy: Strategy,
): Promise<object[]> {
  const questions = rows.map(
    ({ fields }): Question => ({
      text: fields.map((field) => showConflict(field, undefined, sides)).join('\n'),
      sides,
    }),
  );
  const resolutions: object[] = [];
  for (const [index, { table, primaryKey }] of rows.entries()) {
    resolutions.push({
      table,
      primaryKey,
      rowDefaultPick: await settleFirst(questions.slice(index), strategy),
    });
  }
  return resolutions;
}
