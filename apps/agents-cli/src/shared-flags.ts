import { type Command, Option } from 'commander';

export const ENV_HELP = 'take the credentials from environments/<name>.env.ts';
export const QUIET_HELP = 'print only warnings and errors';

export function withConnection(command: Command): Command {
  return command
    .option('--config <path>', 'the config file')
    .addOption(new Option('--tag <tag>', 'use the config <tag>.__inkeep.config.ts__').conflicts('config'))
    .option('--profile <name>', 'use this profile, instead of the active one')
    .option('--tenant-id <id>', "the tenant, instead of the config's")
    .option('--agents-api-url <url>', "the server, instead of the config's");
}

export function withBranch(command: Command): Command {
  return command.option('--branch <name>', 'the branch', 'main');
}
