// Usage: pnpm db:generate [manage|runtime] [--name=add_feedback]
import { spawnSync } from 'node:child_process';
import { generateCommand, PACKAGE_DIRECTORY, STORES } from './drizzle-kit.ts';

const words = process.argv.slice(2);
const named = STORES.filter((store) => words.includes(store));
const options = words.filter((word) => !STORES.includes(word));

for (const store of named.length > 0 ? named : STORES) {
  const command = [...generateCommand(`drizzle.${store}.config.ts`), ...options];
  const { status } = spawnSync(process.execPath, command, { cwd: PACKAGE_DIRECTORY, stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
