import {
  messageOf,
  PlatformError,
  type ProjectDefinition,
  type ProjectScope,
  type TriggerDefinition,
} from '@tandem/agents-core';
import { matchesTriggerHeader } from '@tandem/agents-core/manage';
import { resolveCredential } from '@tandem/agents-runtime';
import type { HonoRequest } from 'hono';
import type { Services } from '../context.ts';
import { findSignatureProblem, type SignedRequest } from './signature.ts';

export function verifyHeaders({ authentication }: TriggerDefinition, req: HonoRequest): void {
  const received = req.header();
  for (const { name, valueHash = '' } of authentication?.headers ?? []) {
    const value = received[name.toLowerCase()];
    if (typeof value !== 'string') throw new PlatformError('unauthorized', `Send the header "${name}".`);
    if (!matchesTriggerHeader(valueHash, Buffer.from(value, 'latin1'))) {
      throw new PlatformError('forbidden', `The header "${name}" has the wrong value.`);
    }
  }
}

interface Target {
  scope: ProjectScope;
  project: ProjectDefinition;
  trigger: TriggerDefinition;
}

/** A trigger that has only half of what a check needs lets nothing in: its author meant it to be checked. */
export async function verifySignature(
  services: Services,
  { scope, project, trigger }: Target,
  request: SignedRequest,
): Promise<void> {
  const { signatureVerification: config, signingSecretCredentialReferenceId: credentialId } = trigger;
  if (!config && !credentialId) return;
  if (!config) throw uncheckable('It has a signing secret, but no signatureVerification.');
  if (!credentialId) throw uncheckable('It has no signingSecretCredentialReferenceId.');

  const secret = await resolveCredential(services, scope, project, credentialId).catch((error) => {
    throw uncheckable(messageOf(error));
  });
  const problem = findSignatureProblem(config, secret, request);
  if (problem) throw new PlatformError('forbidden', problem);
}

/** The reason names the project's secrets, so it is for the log and not for a stranger. */
function uncheckable(reason: string): PlatformError {
  const message = "This trigger cannot check signatures, so it accepts nothing. The server's log says why.";
  return new PlatformError('internal_server_error', message, { cause: new Error(reason) });
}
