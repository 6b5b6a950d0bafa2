export type ModelErrorKind =
  /** The prompt does not fit the context window. A shorter one may. */
  | 'context_overflow'
  /** `maxOutputTokens` is more than the model gives, or fills its window alone. A shorter prompt cannot help. */
  | 'output_limit'
  | 'byte_limit'
  | 'rate_limit'
  | 'quota'
  | 'authentication'
  | 'configuration'
  | 'content_filter'
  | 'invalid_request'
  | 'unavailable'
  | 'timeout'
  /** The stream ended before the provider said that the answer was complete. */
  | 'cut_off';

export interface Overflow {
  /** Which rule recognised it. */
  detector: 'openai_code' | 'anthropic_regex' | 'provider_code' | 'wording';
  /** The context window in tokens, if the provider stated it. */
  limit?: number;
}

export interface ModelErrorDetails {
  /** `provider/name` of the model that failed. */
  model: string;
  status?: number;
  retryAfterMs?: number;
  overflow?: Overflow;
  contentStreamed?: boolean;
}

/**
 * A failed model request. The message is safe to show. It has no `cause`, since the provider's own
 * error holds the whole request and may quote a key.
 */
export class ModelError extends Error {
  override readonly name = 'ModelError';
  readonly kind: ModelErrorKind;
  readonly model: string;
  readonly provider: string;
  readonly status: number | undefined;
  /** How long the provider asked us to wait. Infinite when waiting cannot help. */
  readonly retryAfterMs: number | undefined;
  /** Set exactly when `kind` is `context_overflow`. */
  readonly overflow: Overflow | undefined;
  /** Whether text had reached `onText`, in which case the step must not be asked for again. */
  readonly contentStreamed: boolean;

  constructor(kind: ModelErrorKind, message: string, details: ModelErrorDetails) {
    super(message);
    this.kind = kind;
    this.model = details.model;
    this.provider = details.model.split('/', 1)[0] ?? '';
    this.status = details.status;
    this.retryAfterMs = details.retryAfterMs;
    this.overflow = details.overflow;
    this.contentStreamed = details.contentStreamed ?? false;
  }
}

export function isOverflow(error: unknown): error is ModelError & { overflow: Overflow } {
  return error instanceof ModelError && error.kind === 'context_overflow';
}

export function misconfigured(model: string, problem: string): ModelError {
  return new ModelError('configuration', `${model} cannot be used: ${problem}`, { model });
}
