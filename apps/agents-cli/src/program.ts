import { Command, InvalidArgumentError, Option } from 'commander';
import { ENV_HELP, QUIET_HELP, withBranch, withConnection } from './shared-flags.ts';
import { addBranchCommands, addSyncCommands, addVersionCommands } from './sync-commands.ts';
import { exitWhenFlushed, printError, stopOnClosedOutput } from './terminal/output.ts';

/** Runs the command line and ends the process, whatever timers or sockets a project's code left open. */
export async function runProgram(version: string): Promise<void> {
  stopOnClosedOutput();
  try {
    await createProgram(version).parseAsync();
  } catch (error) {
    printError(error);
    process.exitCode = 1;
  }
  await exitWhenFlushed();
}

/** Each command is imported when it runs, so that none pays for another's dependencies. */
function createProgram(version: string): Command {
  const program = new Command('inkeep')
    .description('Write multi-agent assistants in TypeScript, push them, and talk to them.')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.');

  program
    .command('init')
    .description('write the config and, in a folder without a project, a starter')
    .argument('[path]', 'the folder, or the config file, to create')
    .option('--config <path>', 'take the tenant and URL from this config file')
    .option('--no-interactive', 'ask nothing')
    .option('--local', 'set up for a server of your own (always the case)')
    .action(async (path, options) => (await import('./init/init.ts')).init(path, options));

  withAddress(program.command('dev'))
    .description('start the server, and keep this project in step with it both ways')
    .option('--project <dir>', 'the folder that holds index.ts')
    .option('--config <path>', 'the config file')
    .option('--env <name>', ENV_HELP)
    .option('--message <text>', 'the message in the printed curl line', 'Hello! What can you do?')
    .option('--open-browser', 'open the builder, signed in')
    .action(async (options) => (await import('./dev/dev.ts')).dev(options));

  withAddress(program.command('serve'))
    .description('run the server alone, for deployment')
    .action(async (options) => (await import('./server/serve.ts')).serve(options));

  program
    .command('backup')
    .description('copy the embedded database and its key to a file, also while the server runs')
    .argument('<file>', 'the .tar.gz to write')
    .option('--force', 'replace the file if it exists')
    .action(async (file, options) => (await import('./backup/backup.ts')).backup(file, options));

  program
    .command('restore')
    .description('make a backup the embedded database')
    .argument('<file>', 'a file made by inkeep backup')
    .option('--force', 'move the present database aside')
    .action(async (file, options) => (await import('./backup/restore.ts')).restore(file, options));

  addSyncCommands(program);
  addVersionCommands(program);
  addBranchCommands(program.command('branch').description('list, merge or delete branches'));

  withOlderConfigFlag(withConnection(program.command('list-agent')))
    .description("list a project's agents")
    .requiredOption('--project <id>', 'the project')
    .action(async (options) => (await import('./agents/list-agent.ts')).listAgent(options));

  withConnection(program.command('chat'))
    .description('talk to an agent')
    .argument('[message...]', 'send this and exit; without it, read piped input or start a session')
    .option('--project <id>', "the project (default: this folder's, or the server's only one)")
    .option('--agent <id>', "the agent (default: the project's only one)")
    .option('--branch <name>', 'talk to this branch or version, instead of main')
    .option('--conversation <id>', 'continue this conversation')
    .option('--approve <id...>', 'approve calls that wait in --conversation')
    .option('--deny <id...>', 'deny calls that wait in --conversation')
    .option('--header <name:value>', 'send a request header; can be repeated', collect)
    .action(async (words, options) => (await import('./chat/chat.ts')).chat(words.join(' '), options));

  withBranch(withConnection(program.command('status')))
    .description('show the server in use, and what there is to push or pull')
    .option('--env <name>', ENV_HELP)
    .action(async (options) => (await import('./status/status.ts')).status(options));

  withConnection(program.command('add'))
    .description("copy a template, or write components' render code")
    .argument('[template]', 'the same as --project')
    .option('--project <template>', "a project template; with --ui, the project's id")
    .option('--mcp <template>', 'an MCP server template from --local-prefix')
    .addOption(
      new Option('--ui [id]', 'write the render code of one component, or of all').conflicts(['mcp', 'list']),
    )
    .option('--list', 'list the templates')
    .option('--target-path <dir>', 'the folder to write in')
    .option('--local-prefix <dir>', 'take templates from this folder')
    .option('--quiet', QUIET_HELP)
    .action(async (template, options) => (await import('./add/add.ts')).add(template, options));

  addProfileCommands(program.command('profile').description('keep named servers in ~/.inkeep/profiles.yaml'));
  addConfigCommands(program.command('config').description('read or change tenantId and apiUrl'));
  return program;
}

function addConfigCommands(config: Command): void {
  const commands = (): Promise<typeof import('./config/commands.ts')> => import('./config/commands.ts');
  const subcommand = (usage: string): Command =>
    withOlderConfigFlag(config.command(usage).option('--config <path>', 'the config file'));

  subcommand('get [key]')
    .description('print one value, or all')
    .action(async (key, options) => (await commands()).printConfig(key, options));
  subcommand('list')
    .description('print all values')
    .action(async (options) => (await commands()).printConfig(undefined, options));
  subcommand('set <key> <value>')
    .description('change one value, keeping the rest of the file as it is')
    .action(async (key, value, options) => (await commands()).setConfig(key, value, options));
}

function addProfileCommands(profile: Command): void {
  const commands = (): Promise<typeof import('./profiles/commands.ts')> => import('./profiles/commands.ts');
  profile
    .command('list')
    .description('list the profiles')
    .action(async () => (await commands()).listProfiles());
  profile
    .command('add [name]')
    .description('add a profile')
    .option('--agents-api-url <url>', 'its server')
    .option('--manage-ui-url <url>', 'its builder')
    .action(async (name, options) => (await commands()).addProfile(name, options));
  profile
    .command('use <name>')
    .description('make a profile the active one')
    .action(async (name) => (await commands()).useProfile(name));
  profile
    .command('current')
    .description('show the active profile')
    .action(async () => (await commands()).printCurrentProfile());
  profile
    .command('remove <name>')
    .description('remove a profile')
    .action(async (name) => (await commands()).removeProfile(name));
}

function withOlderConfigFlag(command: Command): Command {
  return command
    .addOption(new Option('--config-file-path <path>').hideHelp())
    .on('option:config-file-path', (path) => command.setOptionValue('config', path));
}

function withAddress(command: Command): Command {
  return command
    .option('--port <number>', 'the port, or 0 for any free one (default: PORT, or 3002)', checkPort)
    .option('--host <address>', 'the address to listen on (default: HOST, or 127.0.0.1)');
}

function checkPort(text: string): string {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return text;
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
