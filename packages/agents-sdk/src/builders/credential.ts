import {
  type CredentialReferenceDefinition,
  credentialReferenceSchema,
  formatProblem,
  type Path,
  parseLeniently,
  unknownKeyWarning,
} from '@tandem/agents-core/definition';
import type { FieldsOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { isPlainObject, kindOf, mistake, wrongKind } from '../definition/mistakes.ts';
import { traceMaking } from '../definition/trace.ts';

export type CredentialConfig = FieldsOf<CredentialReferenceDefinition>;

/** Names a credential that is defined elsewhere in the project, such as in an environment. */
export interface CredentialReference {
  __type: 'credential-ref';
  id: string;
}

export type Credential = CredentialConfig | CredentialReference;

/** Says where the server finds a secret. It never holds the secret. */
export function credential(config: CredentialConfig): CredentialConfig {
  if (!isPlainObject(config)) throw wrongKind(['credential()'], 'a config object', config);
  const hints: string[] = [];
  const parsed = parseLeniently(credentialReferenceSchema, config, (path, keys) =>
    hints.push(formatProblem(unknownKeyWarning(path, keys))),
  );
  if (parsed.success) return traceMaking({ ...config });
  const label = config.id ? `credential "${config.id}"` : 'credential()';
  throw mistake([label], [...parsed.problems.map(formatProblem), ...hints].join(' '));
}

export function credentialRef(id: string): CredentialReference {
  return { __type: 'credential-ref', id };
}

export function isCredentialReference(value: unknown): value is CredentialReference {
  return kindOf(value) === 'credential-ref';
}

/** Returns the credential's id. */
export function addCredential(draft: Draft, path: Path, value: Credential): string {
  if (isCredentialReference(value)) return value.id;
  if (!isPlainObject(value) || typeof value.id !== 'string') {
    throw wrongKind(path, 'credential() or credentialRef()', value);
  }
  return draft.map('credentialReferences').add(value.id, value, () => value);
}
