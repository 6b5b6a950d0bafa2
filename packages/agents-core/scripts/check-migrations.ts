// Fails if generating migrations would write one. It generates into a copy, so it changes nothing.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { generateCommand, PACKAGE_DIRECTORY, STORES } from './drizzle-kit.ts';

for (const store of STORES) {
  const { default: config } = await import(`../drizzle.${store}.config.ts`);
  const copy = mkdtempSync(join(tmpdir(), 'tandem-migrations-'));
  const configPath = join(copy, 'config.json');
  cpSync(join(PACKAGE_DIRECTORY, config.out), copy, { recursive: true });
  // drizzle-kit takes only a relative folder, and exits with 0 whatever happens.
  writeFileSync(configPath, JSON.stringify({ ...config, out: relative(PACKAGE_DIRECTORY, copy) }));
  const { stdout, stderr } = spawnSync(process.execPath, generateCommand(configPath), {
    cwd: PACKAGE_DIRECTORY,
    encoding: 'utf8',
  });
  rmSync(copy, { recursive: true });

  if (!stdout.includes('No schema changes')) {
    console.error(
      `${stderr}The ${store} tables and their migrations disagree. Run: pnpm db:generate ${store}`,
    );
    process.exitCode = 1;
  }
}
