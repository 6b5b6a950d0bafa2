// npm run bench -- [suite ...] [--rounds 3] [--conversations 96] [--peers langgraph,thin-loop] [--profile]
// Prints Markdown tables, and exits with 1 if a target is missed.
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureBuilder } from './builder.ts';
import { measureCli } from './cli.ts';
import { measureContext } from './context.ts';
import { measureHooks } from './hooks.ts';
import { OUT } from './lib/paths.ts';
import { printTargets, type Suite, type Target } from './lib/report.ts';
import { measureScale } from './scale.ts';
import { measureSync } from './sync.ts';
import { measureTurns } from './turns/suite.ts';

const SUITES: Record<string, Suite> = {
  turns: measureTurns,
  cli: measureCli,
  sync: measureSync,
  hooks: measureHooks,
  context: measureContext,
  builder: measureBuilder,
};
/** These take minutes, and run only when named. */
const LONG_SUITES: Record<string, Suite> = { scale: measureScale };
const ALL_SUITES = { ...SUITES, ...LONG_SUITES };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    conversations: { type: 'string', default: '96' },
    peers: { type: 'string', default: 'langgraph,thin-loop' },
    profile: { type: 'boolean', default: false },
  },
});
const options = {
  rounds: Number(values.rounds),
  conversations: Number(values.conversations),
  peers: values.peers.split(',').filter(Boolean),
  profile: values.profile,
};

// Exiting ends every process that was started.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
mkdirSync(OUT, { recursive: true });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);

const targets: Target[] = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const suite = ALL_SUITES[name];
  if (!suite)
    throw new Error(`There is no suite "${name}". Choose from: ${Object.keys(ALL_SUITES).join(', ')}.`);
  targets.push(...(await suite(options)));
}
printTargets(targets);
process.exitCode = targets.every(({ measured, atMost }) => measured <= atMost) ? 0 : 1;
