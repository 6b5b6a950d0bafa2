import type { LanguageModelV4 } from '@ai-sdk/provider';
import { type Environment, type Limits, limitVariable, type ResolvedModel } from '@tandem/agents-core';
import { LRUCache } from 'lru-cache';
import { askOnce, type Timeout } from './ask-once.ts';
import { askMock } from './mock/ask-mock.ts';
import type { ModelClient, ModelReply, ModelRequest } from './model-client.ts';
import { ModelError } from './model-error.ts';
import { type ModelOptions, readModelOptions } from './model-options.ts';
import { REMOTE_PROVIDERS } from './providers.ts';
import { type RetryPolicy, withRetries } from './retry.ts';
import { resolveTarget, type Target } from './targets.ts';
import type { TenantKeys } from './tenant-keys.ts';

const LONGEST_DELAY_MS = 60_000;
const LONGEST_DELAY_WITH_FALLBACK_MS = 5000;

interface PreparedModel {
  target: Target;
  languageModel: Promise<LanguageModelV4>;
  timeout: Timeout;
  retries: RetryPolicy;
  warnings: string[];
}

/** Keys, base URLs and allowed hosts are read from `env` and `tenantKeys`, and from nowhere else. */
export function createModelClient(
  { env, limits }: { env: Environment; limits: Limits },
  tenantKeys?: TenantKeys,
): ModelClient {
  // A package compiles its response schemas for each model object, which costs more than a request.
  const prepared = new LRUCache<string, PreparedModel>({ max: 500 });

  function prepare(model: string, settings: ResolvedModel, stored: Environment | undefined): PreparedModel {
    const key = JSON.stringify([model, settings, stored]);
    const entry = prepared.get(key) ?? prepareModel(model, settings, { ...env, ...stored }, limits);
    prepared.set(key, entry);
    return entry;
  }

  async function ask(model: string, request: ModelRequest): Promise<ModelReply> {
    if (model.startsWith('mock/')) return askMock(model, request);
    const { tenantId, settings } = request;
    const stored = tenantId ? await tenantKeys?.variablesFor(tenantId, model) : undefined;
    return askRemote(prepare(model, settings, stored), request);
  }

  return {
    async generate(original) {
      original.signal.throwIfAborted();
      const request = { ...original, onWarning: withoutRepeats(original.onWarning) };
      const failures: ModelError[] = [];
      for (const model of chainOf(request.settings)) {
        const previous = failures.at(-1);
        if (previous) request.onWarning(`Falling back to ${model}. ${previous.message}`);
        try {
          return await ask(model, request);
        } catch (error) {
          if (!allowsFallback(error)) throw error;
          failures.push(error);
        }
      }
      throw failures.reduce(
        (first, next) =>
          new ModelError(first.kind, `${first.message} A fallback failed too: ${next.message}`, first),
      );
    },
  };
}

async function askRemote(prepared: PreparedModel, request: ModelRequest): Promise<ModelReply> {
  const { target, timeout, retries, warnings } = prepared;
  for (const warning of warnings) request.onWarning?.(warning);
  const languageModel = await prepared.languageModel;
  const askAs = (form: Target): Promise<ModelReply> =>
    withRetries(() => askOnce(request, form, languageModel, timeout), retries, request.signal);

  try {
    return await askAs(target);
  } catch (error) {
    if (!mayBlameMedia(error, request, target)) throw error;
    // History is replayed on every turn, so one unreadable image would otherwise end the conversation.
    request.onWarning?.(`Asking again without the media in tool results. ${error.message}`);
    return askAs({ ...target, dialect: { ...target.dialect, mediaTypes: [] } });
  }
}

function mayBlameMedia(error: unknown, { messages }: ModelRequest, { dialect }: Target): error is ModelError {
  return (
    allowsFallback(error) &&
    (error.kind === 'invalid_request' || error.kind === 'byte_limit') &&
    messages
      .flatMap((message) => (message.role === 'tool' ? message.parts : []))
      .some(({ media }) => media?.some(({ mediaType }) => dialect.mediaTypes.includes(mediaType)))
  );
}

function chainOf({ model, fallbackModels = [] }: ResolvedModel): string[] {
  return [...new Set([model, ...fallbackModels])];
}

/** An overflow goes back to the caller, who can shorten the prompt for the model that was chosen. */
function allowsFallback(error: unknown): error is ModelError {
  return error instanceof ModelError && !error.contentStreamed && error.kind !== 'context_overflow';
}

function prepareModel(
  model: string,
  settings: ResolvedModel,
  env: Environment,
  limits: Limits,
): PreparedModel {
  const options = readModelOptions(settings);
  const target = resolveTarget(model, settings, options, env);
  const isLast = chainOf(settings).at(-1) === model;
  return {
    target,
    languageModel: REMOTE_PROVIDERS[target.provider].load(target.connection, target.modelId),
    timeout: timeoutOf(options, limits),
    retries: {
      attempts: options.maxRetries === undefined ? limits.modelAttempts : options.maxRetries + 1,
      firstDelayMs: limits.modelRetryDelayMs,
      longestDelayMs: isLast ? LONGEST_DELAY_MS : LONGEST_DELAY_WITH_FALLBACK_MS,
    },
    warnings: [...options.warnings, ...target.warnings],
  };
}

function timeoutOf({ maxDuration }: ModelOptions, limits: Limits): Timeout {
  const ms = maxDuration === undefined ? limits.modelTimeoutMs : maxDuration * 1000;
  return ms < limits.modelMaxTimeoutMs
    ? { ms, setting: 'providerOptions.maxDuration' }
    : { ms: limits.modelMaxTimeoutMs, setting: limitVariable('modelMaxTimeoutMs') };
}

/** Each attempt raises the same warnings again. */
function withoutRepeats(onWarning: ModelRequest['onWarning']): (message: string) => void {
  const seen = new Set<string>();
  return (message) => {
    if (!seen.has(message)) onWarning?.(message);
    seen.add(message);
  };
}
