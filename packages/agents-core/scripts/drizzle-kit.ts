import { join } from 'node:path';

export const STORES = ['manage', 'runtime'];

export const PACKAGE_DIRECTORY = join(import.meta.dirname, '..');

/** The arguments for Node that write a migration for what changed. Run it in the package's directory. */
export function generateCommand(config: string): string[] {
  return ['node_modules/drizzle-kit/bin.cjs', 'generate', `--config=${config}`];
}
