// Names with which other platforms' users assemble their own server. Tandem's is ready-made, so these can be
// imported, which lets a file that also holds a project load, but they refuse to be called.
import { PlatformError } from '@tandem/agents-core/definition';

const USE_MEMORY_STORE =
  'Use a credential of the store "memory-default", and name its variable in the server\'s INKEEP_EXPOSED_ENV.';

export const DEFAULT_NANGO_STORE_ID = 'nango-default';

export class InMemoryCredentialStore {
  constructor(..._arguments: unknown[]) {
    refuse('InMemoryCredentialStore', USE_MEMORY_STORE);
  }
}

export function createKeyChainStore(..._arguments: unknown[]): never {
  refuse('createKeyChainStore', USE_MEMORY_STORE);
}

export function createNangoCredentialStore(..._arguments: unknown[]): never {
  refuse('createNangoCredentialStore', USE_MEMORY_STORE);
}

export function loadEnvironmentFiles(..._arguments: unknown[]): never {
  refuse('loadEnvironmentFiles', 'The CLI reads .env by itself. In a script, use node --env-file=.env.');
}

export function configureLogging(..._arguments: unknown[]): never {
  refuse('configureLogging', "Set LOG_LEVEL in the server's environment.");
}

function refuse(name: string, instead: string): never {
  const reason = `${name} is for building a server, which Tandem does not need: run \`inkeep serve\`.`;
  throw new PlatformError('bad_request', `${reason} Remove this call. ${instead}`);
}
