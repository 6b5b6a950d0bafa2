import { basename, sep } from 'node:path';
import { messageOf } from '@tandem/agents-core';
import { watch } from 'chokidar';
import { projectEnvFiles } from '../config/env-files.ts';
import { onSourceFile } from '../loader/project-files.ts';
import { isSkippedFolder } from '../push/locate-project.ts';
import { printWarning } from '../terminal/output.ts';

/** One save is often several events, and a formatter may follow it. */
const SETTLE_MS = 80;
const SCRATCH_FILE = /(~|\.(swp|swx|tmp|log|out))$/;

interface WatchOptions {
  directory: string;
  /** Folders that the server writes to, which may lie inside the project. */
  serverDirectories: string[];
  /** Called at once for each event. */
  onTouch: () => void;
  /** Called when the events have ceased. */
  onChange: () => void;
}

/** Watches a project's folder, its env files and whatever it imports from elsewhere. Returns how to stop. */
export async function watchProject({
  directory,
  serverDirectories,
  onTouch,
  onChange,
}: WatchOptions): Promise<() => Promise<void>> {
  const envFiles = projectEnvFiles(directory);
  const isIgnored = (path: string): boolean => {
    if (envFiles.includes(path)) return false;
    if (serverDirectories.includes(path) && path !== directory) return true;
    return isInside(directory, path) && (isSkippedFolder(basename(path)) || SCRATCH_FILE.test(path));
  };
  const outerEnvFiles = envFiles.filter((path) => !isInside(directory, path));
  const watcher = watch([directory, ...outerEnvFiles], { ignoreInitial: true, ignored: isIgnored });

  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    onTouch();
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  });
  watcher.on('error', (error) => printWarning(`Some saves may go unnoticed: ${messageOf(error)}`));
  const stopListening = onSourceFile((path) => {
    if (!isInside(directory, path)) watcher.add(path);
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return async () => {
    stopListening();
    await watcher.close();
    clearTimeout(timer);
  };
}

function isInside(directory: string, path: string): boolean {
  return path.startsWith(directory + sep);
}
