import { Command, InvalidArgumentError, Option } from 'commander';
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
    .description('start the server, push this project, and push it again on every save')
    .option('--project <dir>', 'the folder that holds index.ts')
    .option('--config <path>', 'the config file')
    .option('--env <name>', 'take the credentials from environments/<name>.env.ts')
    .option('--message <text>', 'the message in the printed curl line', 'Hello! What can you do?')
    .action(async (options) => (await import('./dev/dev.ts')).dev(options));

  withAddress(program.command('serve'))
    .description('run the server alone, for deployment')
    .action(async (options) => (await import('./server/serve.ts')).serve(options));

  withConnection(program.command('push'))
    .description('send the project to the server')
    .option('--project <dir>', 'the folder that holds index.ts')
    .option('--env <name>', 'take the credentials from environments/<name>.env.ts')
    .option('--json', 'write project.json in the project folder, and send nothing')
    .addOption(new Option('--all', 'push every project below this folder').conflicts('project'))
    .option('--force', "replace the server's copy whatever it holds (always the case)")
    .option('--quiet', 'print only warnings and errors')
    .action(async (options) => (await import('./push/push.ts')).push(options));

  withOlderConfigFlag(withConnection(program.command('list-agent')))
    .description("list a project's agents")
    .requiredOption('--project <id>', 'the project')
    .action(async (options) => (await import('./agents/list-agent.ts')).listAgent(options));

  withConnection(program.command('chat'))
    .description('talk to an agent')
    .argument('[message...]', 'send this and exit; without it, read piped input or start a session')
    .option('--project <id>', "the project (default: this folder's, or the server's only one)")
    .option('--agent <id>', "the agent (default: the project's only one)")
    .option('--conversation <id>', 'continue this conversation')
    .option('--approve <id...>', 'approve calls that wait in --conversation')
    .option('--deny <id...>', 'deny calls that wait in --conversation')
    .option('--header <name:value>', 'send a request header; can be repeated', collect)
    .action(async (words, options) => (await import('./chat/chat.ts')).chat(words.join(' '), options));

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

function withConnection(command: Command): Command {
  return command
    .option('--config <path>', 'the config file')
    .addOption(new Option('--tag <tag>', 'use the config <tag>.__inkeep.config.ts__').conflicts('config'))
    .option('--tenant-id <id>', "the tenant, instead of the config's")
    .option('--agents-api-url <url>', "the server, instead of the config's");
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
