import { z } from 'zod';
import { withQuery } from '../server/api-client.ts';
import type { VersionSummary } from '../sync/remote-project.ts';
import { paint, print, printNote, printTable } from '../terminal/output.ts';
import { openRemoteProject, type ProjectOptions } from './open-remote-project.ts';

export function shortHash(hash: string): string {
  return hash.slice(0, 12);
}

export async function log(options: ProjectOptions & { branch: string; limit: number }): Promise<void> {
  const remote = await openRemoteProject(options);
  const versions: VersionSummary[] = [];
  for await (const version of remote.history(options.branch)) {
    if (versions.push(version) === options.limit) break;
  }
  printTable(
    ['VERSION', 'TIME', 'AUTHOR', 'SOURCE', 'MESSAGE'],
    versions.map(({ hash, createdAt, author, source, message, summary }) => [
      shortHash(hash),
      createdAt.replace(/\.\d+Z$/, 'Z'),
      author ?? '',
      source,
      message ?? summary,
    ]),
  );
}

/** Adds a version that equals an earlier one. To the source, that is a change on the server like any other. */
export async function rollback(
  ref: string,
  options: ProjectOptions & { branch: string; message?: string },
): Promise<void> {
  const { branch, message } = options;
  const remote = await openRemoteProject(options);
  const path = withQuery(remote.path('versions', ref, 'restore'), { ref: branch });
  const { hash } = await remote.fetch(path, z.object({ hash: z.string() }), {
    method: 'POST',
    headers: { 'x-inkeep-message': encodeURIComponent(message ?? '') },
  });
  print(
    `${paint('green', 'Rolled back')} ${branch} of ${remote.id} to ${ref}, as version ${shortHash(hash)}`,
  );
  printNote('The source is as it was. Run "inkeep pull" to roll it back too.');
}
