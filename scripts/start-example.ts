// `npm start`: runs `inkeep dev` on a copy of the starter in .example/, which is made once and keeps its edits.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const MESSAGE = 'What would 4 days in Lisbon cost for 2 people?';

const root = join(import.meta.dirname, '..');
const cli = join(root, 'dist', 'inkeep.js');
const example = join(root, '.example');

if (!existsSync(join(example, 'index.ts'))) {
  execFileSync(process.execPath, [cli, 'init', example, '--no-interactive'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

process.env.INKEEP_DATA_DIR = resolve(process.env.INKEEP_DATA_DIR || join(example, '.inkeep', 'data'));
process.chdir(example);

// The CLI takes over this process, so there is no child to pass signals on to.
process.argv.splice(1, 1, cli, 'dev', '--message', MESSAGE);
await import(pathToFileURL(cli).href);
