import { lookUp, type ProjectDefinition, type ProjectScope } from '@tandem/agents-core';
import { listSecrets } from '@tandem/agents-core/runtime';
import type { RuntimeOptions } from '../services.ts';
import { Secrets } from './secrets.ts';

export type SecretSources = Pick<RuntimeOptions, 'stores' | 'cipher' | 'exposedEnv' | 'logger'>;

/** Starts from the project's credentials and the request's secret-looking headers. No credentials, no query. */
export async function loadSecrets(
  { stores, cipher, exposedEnv, logger }: SecretSources,
  { tenantId, projectId }: ProjectScope,
  project: ProjectDefinition,
  headers: object,
): Promise<Secrets> {
  const secrets = new Secrets();
  secrets.addSuspects(headers);
  const references = Object.values(project.credentialReferences ?? {});
  if (references.length === 0) return secrets;

  const scopes = { tenantId, projectId };
  const stored = await listSecrets(stores.runtime)({ scopes });
  for (const { id, type, retrievalParams } of references) {
    secrets.add(lookUp(exposedEnv(scopes), String(retrievalParams?.key))?.trim() ?? '');
    const found = stored.find(({ store, key }) => store === type && key === retrievalParams?.key);
    try {
      if (found) secrets.keep(id, cipher.decrypt(found.sealed));
    } catch (err) {
      // Only what needs this credential should fail.
      logger.error({ ...scopes, credentialId: id, err }, 'A stored secret cannot be read.');
    }
  }
  return secrets;
}
