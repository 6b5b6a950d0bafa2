// Exports the builder, and puts it where the server looks for it.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { removeStaleFiles } from '../../../scripts/remove-stale-files.ts';

const app = join(import.meta.dirname, '..');
const target = join(app, '..', '..', 'dist', 'builder');

execFileSync(process.execPath, [fileURLToPath(import.meta.resolve('next/dist/bin/next')), 'build'], {
  cwd: app,
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  stdio: 'inherit',
});
cpSync(join(app, 'out'), target, { recursive: true });
removeStaleFiles(target);
