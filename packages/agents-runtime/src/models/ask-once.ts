import type { LanguageModelV4 } from '@ai-sdk/provider';
import { classifyError } from './errors/classify-error.ts';
import type { ModelReply, ModelRequest } from './model-client.ts';
import { ModelError } from './model-error.ts';
import { offerTools } from './offer-tools.ts';
import { toPrompt } from './prompt.ts';
import { type Connection, REMOTE_PROVIDERS } from './providers.ts';
import { readReply } from './read-reply.ts';
import type { Target } from './targets.ts';

export interface Timeout {
  ms: number;
  /** The setting to raise for more time. */
  setting: string;
}

/** One request to one model. Rejects with a `ModelError`, or with the reason of the request's signal. */
export async function askOnce(
  request: ModelRequest,
  target: Target,
  languageModel: LanguageModelV4,
  timeout: Timeout,
): Promise<ModelReply> {
  const { signal, onText, onWarning } = request;
  signal.throwIfAborted();
  const attempt = new AbortController();
  const abort = (): void => attempt.abort();
  const timer = setTimeout(abort, timeout.ms);
  signal.addEventListener('abort', abort);

  let contentStreamed = false;
  const deliver = (text: string): void => {
    contentStreamed = true;
    onText?.(text);
  };

  try {
    const { stream } = await languageModel.doStream({
      ...target.callOptions,
      prompt: toPrompt(request, target.model, target.dialect),
      tools: offerTools(request, target),
      abortSignal: attempt.signal,
    });
    return await readReply(stream, target, { onText: onText && deliver, onWarning });
  } catch (error) {
    const hasTimedOut = attempt.signal.aborted;
    // After an error event the provider may hold the connection open, and go on generating.
    abort();
    signal.throwIfAborted();
    const { model } = target;
    if (hasTimedOut) {
      const message = `${model} did not finish within ${timeout.ms / 1000} s. Raise ${timeout.setting} to wait longer.`;
      throw new ModelError('timeout', message, { model, contentStreamed });
    }
    throw classifyError(error, {
      model,
      contentStreamed,
      keyVariable: REMOTE_PROVIDERS[target.provider].keyVariable,
      secrets: secretsOf(target.connection),
      maxOutputTokens: target.callOptions.maxOutputTokens,
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** Any long word of a header may be a credential, with or without the `Bearer` before it. */
function secretsOf({ apiKey, headers = {} }: Connection): string[] {
  const words = Object.values(headers).flatMap((value) => value.split(/\s+/));
  return [apiKey, ...words.filter((word) => word.length >= 8)];
}
