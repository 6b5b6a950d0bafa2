// npm run faults -- [--seed 1] [--turns 1000]
// Prints what happened, and exits with 1 if a promise of docs/recovery.md was broken.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runFaults } from '../src/testing/faults/fault-run.ts';

const TURNS_PER_FAULT = 20;

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, turns: { type: 'string', default: '1000' } },
});
if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.turns)) {
  console.error('--seed and --turns take whole numbers, as in: npm run faults -- --seed 7 --turns 200');
  process.exit(1);
}

// Exiting ends every process that was started.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
console.log(`Running ${values.turns} turns with the seed ${values.seed}.\n`);
const { counts, violations, log } = await runFaults({
  seed: Number(values.seed),
  turns: Number(values.turns),
  turnsPerFault: TURNS_PER_FAULT,
});

for (const what of Object.keys(counts).sort()) console.log(`${`${counts[what]}`.padStart(6)} ${what}`);
console.log(`${`${violations.length}`.padStart(6)} violations`);
if (violations.length > 0) {
  const logPath = join(mkdtempSync(join(tmpdir(), 'tandem-faults-log-')), 'replicas.log');
  writeFileSync(logPath, log);
  console.error(`\n${violations.join('\n')}\n\nThe replicas' log is in ${logPath}`);
  process.exitCode = 1;
}
