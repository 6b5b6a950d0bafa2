import { listChanges, showChanges, showTextChange } from '../sync/show.ts';
import { countOf, displayPath, paint, print, printNote, printWarning } from '../terminal/output.ts';
import type { PullResult } from './pull-changes.ts';
import type { FileChange } from './update-source.ts';

export interface ReportOptions {
  dryRun?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

export function reportPull(
  result: PullResult,
  directory: string,
  { dryRun, verbose, quiet }: ReportOptions,
): void {
  const { definition, changes, kept, files, warnings, backupDirectory } = result;
  for (const warning of warnings) printWarning(warning);
  if (backupDirectory) printNote(`The files as they were are in ${displayPath(backupDirectory)}`);
  if (quiet) return;

  if (verbose && changes.length > 0) print(showChanges(changes, definition));
  for (const file of files) {
    print(
      dryRun
        ? showTextChange(displayPath(file.path), file.before ?? '', file.after ?? '')
        : describeFile(file),
    );
  }
  const place = `${definition.id} into ${displayPath(directory)}`;
  if (files.length === 0) print(`${paint('green', 'Up to date:')} ${definition.id}`);
  else
    print(`${paint('green', dryRun ? 'Would pull' : 'Pulled')} ${place} (${countOf(files.length, 'file')})`);
  if (kept.length > 0)
    printNote(`The source has changes of its own. "inkeep push" would:\n${listChanges(kept, definition)}`);
}

export function describeFile({ path, before, after }: FileChange): string {
  return `${before === undefined ? 'Created' : after === undefined ? 'Deleted' : 'Updated'} ${displayPath(path)}`;
}
