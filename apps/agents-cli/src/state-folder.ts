import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import type { z } from 'zod';

// `.inkeep/` in a project's folder holds what the CLI remembers about it. It ignores itself in git.

export function statePath(projectDirectory: string, name: string): string {
  return join(projectDirectory, '.inkeep', name);
}

/** Gives `undefined` if the file is missing or damaged. */
export function readState<T>(projectDirectory: string, name: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readTextFile(statePath(projectDirectory, name))));
  } catch {
    return undefined;
  }
}

/** Writes atomically, for the owner's eyes only. */
export function writeState(projectDirectory: string, name: string, state: unknown): void {
  const folder = join(projectDirectory, '.inkeep');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, '.gitignore'), '*\n');
  const draft = join(folder, `${name}.${process.pid}.tmp`);
  writeFileSync(draft, `${JSON.stringify(state, null, 2)}\n`, { mode: 0o600 });
  renameSync(draft, join(folder, name));
}
