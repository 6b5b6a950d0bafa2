import { type Command, InvalidArgumentError, Option } from 'commander';
import { ENV_HELP, QUIET_HELP, withBranch, withConnection } from './shared-flags.ts';

const MESSAGE_HELP = "the new version's message";

export function addSyncCommands(program: Command): void {
  const syncCommand = (name: string): Command =>
    withBranch(withConnection(program.command(name)))
      .option('--env <name>', ENV_HELP)
      .option('--dry-run', 'print the changes, and make none')
      .addOption(strategyOption('the source', 'the server').conflicts('force'))
      .option('--quiet', QUIET_HELP);

  syncCommand('push')
    .description("merge the source into the server's copy of the project")
    .option('--project <dir>', 'the folder that holds index.ts')
    .option('--message <text>', MESSAGE_HELP)
    .addOption(
      new Option('--json', 'write project.json in the project folder, and send nothing').conflicts('dryRun'),
    )
    .addOption(new Option('--all', 'push every project below this folder').conflicts('project'))
    .option('--force', "replace the server's copy, whatever was changed there")
    .action(async (options) => (await import('./push/push.ts')).push(options));

  syncCommand('pull')
    .description("merge the server's copy of the project into the source")
    .option('--project <id or dir>', 'the project, or the folder that holds its index.ts')
    .option('--json', "print the server's definition, and write nothing")
    .addOption(new Option('--all', 'pull every project of the tenant, each into ./<id>').conflicts('project'))
    .option('--force', "back the source up, and generate it anew from the server's copy")
    .option('--verbose', 'show each changed field')
    .option('--debug', 'show stack traces')
    .action(async (options) => (await import('./pull/pull.ts')).pull(options));
}

export function addVersionCommands(program: Command): void {
  withConnection(program.command('diff'))
    .description('show how the source differs from the server, and exit with 1 if it does')
    .argument('[ref]', 'a branch or a version', 'main')
    .option('--project <dir>', 'the folder that holds index.ts')
    .option('--env <name>', ENV_HELP)
    .action(async (ref, options) => (await import('./versions/diff.ts')).diff(ref, options));

  withBranch(withProject(program.command('log')))
    .description("list the project's versions, the latest first")
    .option('--limit <number>', 'how many', parseCount, 20)
    .action(async (options) => (await import('./versions/history.ts')).log(options));

  withBranch(withProject(program.command('rollback')))
    .description('make an earlier version the latest again')
    .argument('<ref>', 'a version from "inkeep log"')
    .option('--message <text>', MESSAGE_HELP)
    .action(async (ref, options) => (await import('./versions/history.ts')).rollback(ref, options));
}

export function addBranchCommands(branch: Command): void {
  const commands = (): Promise<typeof import('./versions/branches.ts')> => import('./versions/branches.ts');
  withProject(branch.command('list'))
    .description('list the branches')
    .action(async (options) => (await commands()).listBranches(options));
  withProject(branch.command('merge <name>'))
    .description('merge a branch into another')
    .option('--into <name>', 'the branch that changes', 'main')
    .option('--message <text>', MESSAGE_HELP)
    .addOption(strategyOption('the branch that changes', 'the merged branch'))
    .action(async (name, options) => (await commands()).mergeBranch(name, options));
  withProject(branch.command('delete <name>'))
    .description('delete a branch')
    .option('--force', 'even if it has changes that main lacks')
    .action(async (name, options) => (await commands()).deleteBranch(name, options));
}

function withProject(command: Command): Command {
  return withConnection(command).option(
    '--project <id>',
    "the project (default: this folder's, or the server's only one)",
  );
}

function strategyOption(ours: string, theirs: string): Option {
  const help = `which side of a conflict stands: ours is ${ours}, theirs is ${theirs}`;
  return new Option('--conflict-strategy <side>', help).choices(['ours', 'theirs']);
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}
