// `npm start`: runs `inkeep dev` on a copy of the starter in .example/, which is made once and keeps its edits.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stopWithParent } from './stop-with-parent.mjs';

const MESSAGE = 'What would 4 days in Lisbon cost for 2 people?';
const DATA_DIRECTORY = '.inkeep/data';
const ENV_FILE = `# For a real model, set one of the variables that model.ts names, and save.
# ANTHROPIC_API_KEY=

# Lets other inkeep commands, run in this folder, find the example's server.
INKEEP_DATA_DIR=${DATA_DIRECTORY}
`;

const root = join(import.meta.dirname, '..');
const cli = join(root, 'dist', 'inkeep.js');
const example = join(root, '.example');

stopWithParent();

if (!existsSync(join(example, 'index.ts'))) {
  execFileSync(process.execPath, [cli, 'init', example, '--no-interactive'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (!existsSync(join(example, '.env'))) writeFileSync(join(example, '.env'), ENV_FILE);
}

process.env.INKEEP_DATA_DIR = resolve(process.env.INKEEP_DATA_DIR || join(example, DATA_DIRECTORY));
process.chdir(example);

// The CLI takes over this process, so there is no child to pass signals on to.
process.argv.splice(1, 1, cli, 'dev', '--message', MESSAGE);
await import(pathToFileURL(cli).href);
