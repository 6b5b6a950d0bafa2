import { type Environment, lookUp, type ProjectDefinition } from '@tandem/agents-core';

/** The secret behind a credential reference. Throws what is missing and how to provide it. */
export function readCredential(project: ProjectDefinition, id: string, env: Environment): string {
  const reference = lookUp(project.credentialReferences, id);
  if (!reference) throw new Error(`The project has no credential "${id}".`);
  if (reference.type !== 'memory') {
    throw new Error(`The credential "${id}" is in the ${reference.type} store, which is not supported.`);
  }
  const key = reference.retrievalParams?.key;
  if (typeof key !== 'string') throw new Error(`The credential "${id}" needs a retrievalParams.key.`);

  const secret = lookUp(env, key)?.trim();
  if (!secret) {
    throw new Error(
      `The credential "${id}" has no value. Set ${key} on the server and list it in INKEEP_EXPOSED_ENV.`,
    );
  }
  return secret;
}
