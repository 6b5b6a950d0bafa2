import type { LanguageModelV4CallOptions } from '@ai-sdk/provider';
import {
  type Environment,
  type JsonObject,
  modelNameSchema,
  type Provider,
  type ResolvedModel,
} from '@tandem/agents-core';
import { type Destination, resolveConnection } from './connection.ts';
import { type Dialect, dialectOf } from './dialect.ts';
import { misconfigured } from './model-error.ts';
import type { ModelOptions, Pricing } from './model-options.ts';
import { type Connection, REMOTE_PROVIDERS, type RemoteProvider } from './providers.ts';

/** All that is needed to call one model, apart from the prompt and tools. */
export interface Target {
  /** `provider/name`, as the project wrote it. */
  model: string;
  provider: RemoteProvider;
  modelId: string;
  connection: Connection;
  dialect: Dialect;
  callOptions: Omit<LanguageModelV4CallOptions, 'prompt'>;
  /** The project's own prices, which are not those of a fallback. */
  pricing?: Pricing;
  warnings: string[];
}

export const CARRIED_BY_GATEWAY: readonly Provider[] = ['anthropic', 'openai', 'google'];

/** Prepares `model`, which is the model of `settings` or one of its fallbacks, and is not a mock. */
export function resolveTarget(
  model: string,
  settings: ResolvedModel,
  options: ModelOptions,
  env: Environment,
): Target {
  const problem = modelNameSchema.safeParse(model).error?.issues[0];
  if (problem) throw misconfigured(model, problem.message);

  const named = providerOf(model) as RemoteProvider;
  // A URL and headers are meant for one provider, and may hold its credentials.
  const connectionOptions = named === providerOf(settings.model) ? options.connection : {};
  const direct: Destination = { model, provider: named, options: connectionOptions };
  const isCarried = goesThroughGateway(direct, env);
  const provider = isCarried ? 'gateway' : named;
  const modelId = isCarried ? gatewayModelId(model) : model.slice(named.length + 1);
  const { connection, warnings } = resolveConnection({ ...direct, provider }, env);

  return {
    model,
    provider,
    modelId,
    connection,
    dialect: dialectOf(provider, modelId),
    callOptions: { ...options.call, providerOptions: vendorOptions(provider, settings, options) },
    pricing: model === settings.model ? options.pricing : undefined,
    warnings: [...warnings, ...unusedSettingWarnings(model, provider, settings, options)],
  };
}

export function providerOf(model: string): string {
  return model.slice(0, model.indexOf('/'));
}

function goesThroughGateway({ provider, options }: Destination, env: Environment): boolean {
  return (
    CARRIED_BY_GATEWAY.includes(provider) &&
    Boolean(env[REMOTE_PROVIDERS.gateway.keyVariable]?.trim()) &&
    Object.keys(options).length === 0 &&
    !env[REMOTE_PROVIDERS[provider].urlVariable]?.trim()
  );
}

/** Anthropic's `claude-sonnet-4-5` and `claude-sonnet-4-5-20250929` are the gateway's `claude-sonnet-4.5`. */
function gatewayModelId(model: string): string {
  return model.replace(/^(anthropic\/.+-\d)-(\d)(-\d{8})?$/, '$1.$2');
}

function reads(provider: RemoteProvider, vendorKey: string): boolean {
  const { vendorKeys } = REMOTE_PROVIDERS[provider];
  return vendorKeys === 'all' || vendorKeys.includes(vendorKey);
}

function vendorOptions(
  provider: RemoteProvider,
  { allowedProviders }: ResolvedModel,
  { vendor }: ModelOptions,
): Record<string, JsonObject> | undefined {
  if (provider === 'openai' || provider === 'azure') {
    // With `store`, history is replayed as references to items that OpenAI later deletes.
    return { [provider]: { store: false, ...vendor.openai, ...vendor[provider] } };
  }
  const applicable = Object.fromEntries(Object.entries(vendor).filter(([key]) => reads(provider, key)));
  if (provider === 'gateway' && allowedProviders?.length) {
    applicable.gateway = { ...vendor.gateway, only: allowedProviders };
  }
  return Object.keys(applicable).length > 0 ? applicable : undefined;
}

function unusedSettingWarnings(
  model: string,
  provider: RemoteProvider,
  settings: ResolvedModel,
  { vendor }: ModelOptions,
): string[] {
  const chain = [settings.model, ...(settings.fallbackModels ?? [])].map(providerOf);
  const warnings = Object.keys(vendor)
    .filter((key) => !reads(provider, key) && !chain.includes(key))
    .map((key) => `providerOptions.${key} does not apply to ${model}, so it was not sent.`);
  if (provider !== 'gateway' && settings.allowedProviders?.length) {
    warnings.push(`allowedProviders acts only through Vercel AI Gateway, which does not carry ${model}.`);
  }
  return warnings;
}
