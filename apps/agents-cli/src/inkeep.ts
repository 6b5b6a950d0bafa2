#!/usr/bin/env node
import nodeModule from 'node:module';
import manifest from '../../../package.json' with { type: 'json' };

const { version } = manifest;

if (process.argv[2] === '--version') {
  process.stdout.write(`${version}\n`);
} else {
  // Node 22 and later can keep compiled code between runs. It applies to what is imported afterwards.
  nodeModule.enableCompileCache?.();
  const { runProgram } = await import('./program.ts');
  await runProgram(version);
}
