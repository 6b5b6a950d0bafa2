import { type ExternalAgentDefinition, externalAgentSchema } from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { mapValues } from '../definition/lists.ts';
import { Component } from './component.ts';
import { addCredential, type Credential } from './credential.ts';

export interface ExternalAgentConfig extends FieldsOf<ExternalAgentDefinition, 'credentialReferenceId'> {
  credentialReference?: Credential;
}

export interface DelegationOptions {
  /** Sent with each delegation. Values may hold templates. */
  headers?: Record<string, string>;
}

export interface ExternalAgentDelegation extends DelegationOptions {
  externalAgent: ExternalAgent;
}

const KEYS = keysOf(externalAgentSchema, { less: ['credentialReferenceId'], plus: ['credentialReference'] });

/** An agent on another server, reached over A2A. */
export class ExternalAgent extends Component<'externalAgent', ExternalAgentConfig> {
  constructor(config: ExternalAgentConfig) {
    super('externalAgent', config, 'id or name');
  }

  with(options: DelegationOptions = {}): ExternalAgentDelegation {
    return { ...options, externalAgent: this };
  }

  /** @internal */
  addTo(draft: Draft): string {
    return draft.map('externalAgents').add(this.getId(), this, (path) => {
      const { credentialReference, ...fields } = draft.known(path, this.config, KEYS);
      return {
        ...fields,
        ...this.identity(),
        credentialReferenceId:
          credentialReference && addCredential(draft, [...path, 'credentialReference'], credentialReference),
      };
    });
  }
}

export function externalAgent(config: ExternalAgentConfig): ExternalAgent {
  return new ExternalAgent(config);
}

export function externalAgents<Key extends string>(
  configs: Record<Key, ExternalAgentConfig>,
): Record<Key, ExternalAgent> {
  return mapValues<ExternalAgentConfig, ExternalAgent>(configs, externalAgent);
}
