import { lookUp, type ProjectDefinition, type ProjectScope } from '@tandem/agents-core';
import { loadSecrets, type SecretSources } from '../secrets/load-secrets.ts';
import type { Secrets } from '../secrets/secrets.ts';

interface Reader {
  agent: { project: ProjectDefinition };
  scope: ProjectScope;
  secrets: Secrets;
  services: SecretSources;
}

/** As `readCredential`, outside a run. */
export async function resolveCredential(
  services: SecretSources,
  scope: ProjectScope,
  project: ProjectDefinition,
  id: string,
): Promise<string> {
  const secrets = await loadSecrets(services, scope, project, {});
  return readCredential({ agent: { project }, scope, secrets, services }, id);
}

/** The secret behind a credential reference. Throws what is missing and how to provide it. */
export function readCredential({ agent, scope, secrets, services }: Reader, id: string): string {
  const reference = lookUp(agent.project.credentialReferences, id);
  if (!reference) throw new Error(`The project has no credential "${id}".`);
  if (reference.type !== 'memory' && reference.type !== 'keychain') {
    throw new Error(`The credential "${id}" is in the ${reference.type} store, which is not supported.`);
  }
  const key = reference.retrievalParams?.key;
  if (typeof key !== 'string') throw new Error(`The credential "${id}" needs a retrievalParams.key.`);

  const stored = secrets.storedFor(id);
  if (stored) return stored;
  if (reference.type === 'keychain')
    throw new Error(`The credential "${id}" has no value. Enter one in the builder.`);

  const secret = lookUp(
    services.exposedEnv({ tenantId: scope.tenantId, projectId: scope.projectId }),
    key,
  )?.trim();
  if (!secret) {
    throw new Error(
      `The credential "${id}" has no value. Set ${key} on the server and list it in INKEEP_EXPOSED_ENV. Or enter a value in the builder.`,
    );
  }
  return secret;
}
