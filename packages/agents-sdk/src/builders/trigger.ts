import { compile } from '@jmespath-community/jmespath';
import {
  messageOf,
  type Path,
  parseLeniently,
  type ScheduledTriggerDefinition,
  type SignatureVerification,
  scheduledTriggerSchema,
  signatureVerificationSchema,
  type TriggerDefinition,
  triggerSchema,
} from '@tandem/agents-core/definition';
import { type Authored, type FieldsOf, keysOf } from '../definition/authored.ts';
import type { ComponentMap, Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema } from '../definition/json-schema.ts';
import { mistake } from '../definition/mistakes.ts';
import { Component } from './component.ts';

export type SignatureVerificationConfig = Authored<SignatureVerification>;
export type SignatureSource = SignatureVerification['signature'];
export type SignedComponent = SignatureVerification['signedComponents'][number];

export interface TriggerConfig extends FieldsOf<TriggerDefinition, 'id' | 'inputSchema'> {
  /** Defaults to the name in kebab case. */
  id?: string;
  inputSchema?: Schema;
}

export interface ScheduledTriggerConfig extends FieldsOf<ScheduledTriggerDefinition, 'id'> {
  /** Defaults to the name in kebab case. */
  id?: string;
}

/** Starts a conversation when a webhook arrives. */
export class Trigger extends Component<'trigger', TriggerConfig> {
  constructor(config: TriggerConfig) {
    super('trigger', config, 'id or name');
    const path = [`trigger "${this.getId()}"`];
    const { signatureVerification, outputTransform } = config;
    if (signatureVerification) checkSignature([...path, 'signatureVerification'], signatureVerification);
    checkJmesPath([...path, 'outputTransform', 'jmespath'], outputTransform?.jmespath);
    for (const [field, expression] of Object.entries(outputTransform?.objectTransformation ?? {})) {
      checkJmesPath([...path, 'outputTransform', 'objectTransformation', field], expression);
    }
  }

  /** The config with its id, and with `inputSchema` as JSON Schema. */
  getConfig(): TriggerConfig & { id: string } {
    const inputSchema = toJsonSchema([`trigger "${this.getId()}"`, 'inputSchema'], this.config.inputSchema);
    return { ...this.config, ...this.identity(), ...(inputSchema && { inputSchema }) };
  }

  /** A copy with some fields replaced. */
  with(changes: Partial<TriggerConfig>): Trigger {
    return new Trigger({ ...this.config, ...changes });
  }

  /** @internal */
  addTo(draft: Draft, triggers: ComponentMap): string {
    return triggers.add(this.getId(), this, (path) =>
      draft.known(path, this.getConfig(), keysOf(triggerSchema)),
    );
  }
}

/** Starts a conversation on a cron schedule, or once at `runAt`. */
export class ScheduledTrigger extends Component<'scheduledTrigger', ScheduledTriggerConfig> {
  constructor(config: ScheduledTriggerConfig) {
    super('scheduledTrigger', config, 'id or name');
  }

  getConfig(): ScheduledTriggerConfig & { id: string } {
    return { ...this.config, ...this.identity() };
  }

  /** A copy with some fields replaced. */
  with(changes: Partial<ScheduledTriggerConfig>): ScheduledTrigger {
    return new ScheduledTrigger({ ...this.config, ...changes });
  }

  /** @internal */
  addTo(draft: Draft, triggers: ComponentMap): string {
    const keys = keysOf(scheduledTriggerSchema);
    return triggers.add(this.getId(), this, (path) => draft.known(path, this.getConfig(), keys));
  }
}

export function trigger(config: TriggerConfig): Trigger {
  return new Trigger(config);
}

export function scheduledTrigger(config: ScheduledTriggerConfig): ScheduledTrigger {
  return new ScheduledTrigger(config);
}

function checkSignature(path: Path, config: SignatureVerificationConfig): void {
  const parsed = parseLeniently(signatureVerificationSchema, config);
  const [problem] = parsed.success ? [] : parsed.problems;
  if (problem) throw mistake([...path, ...problem.path], problem.message);

  if (config.signature.source === 'body') checkJmesPath([...path, 'signature', 'key'], config.signature.key);
  for (const [index, { source, key }] of config.signedComponents.entries()) {
    if (source === 'body') checkJmesPath([...path, 'signedComponents', index, 'key'], key);
  }
}

function checkJmesPath(path: Path, expression: string | undefined): void {
  try {
    if (expression) compile(expression);
  } catch (error) {
    throw mistake(path, `${JSON.stringify(expression)} is not valid JMESPath: ${messageOf(error)}`);
  }
}
