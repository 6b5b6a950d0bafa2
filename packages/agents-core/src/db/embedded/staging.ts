import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';

/**
 * Makes `directory` unless it exists, by filling another and renaming it. A crash never leaves half of
 * one, and of two processes that race, the first to finish wins.
 */
export async function createOnce(
  directory: string,
  fill: (staging: string) => void | Promise<void>,
): Promise<void> {
  if (existsSync(directory)) return;
  const staging = mkdtempSync(`${directory}.unfinished-`);
  try {
    await fill(staging);
    renameSync(staging, directory);
  } catch (error) {
    if (!existsSync(directory)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
