import type { ResolvedModel } from '@tandem/agents-core';
import { textOf } from '@tandem/agents-core/runtime';
import { ModelError } from '../models/model-error.ts';
import type { RuntimeServices } from '../services.ts';
import { stopwatch } from './trial.ts';

export type ModelReport = { model: string; latencyMs: number } & (
  | { ok: true; text: string }
  | { ok: false; error: string }
);

const WAIT_SECONDS = 60;

/** Asks this very model for one word, once: a retry or a fallback would hide what is wrong. */
export async function tryModel(
  { models }: RuntimeServices,
  tenantId: string,
  settings: ResolvedModel,
): Promise<ModelReport> {
  const { model } = settings;
  const providerOptions = { maxDuration: WAIT_SECONDS, ...settings.providerOptions, maxRetries: 0 };
  const elapsed = stopwatch();
  try {
    const { parts } = await models.generate({
      tenantId,
      settings: { ...settings, providerOptions, fallbackModels: [] },
      instructions: 'Answer with one word.',
      messages: [{ role: 'user', parts: [{ type: 'text', text: 'Say "ready".' }] }],
      tools: [],
      signal: new AbortController().signal,
    });
    return { ok: true, model, latencyMs: elapsed(), text: textOf(parts) };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { ok: false, model, latencyMs: elapsed(), error: error.message };
  }
}
