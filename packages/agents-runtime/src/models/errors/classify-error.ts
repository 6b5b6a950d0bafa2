import { SHORTEST_SECRET } from '../../secrets/secrets.ts';
import { ModelError, type ModelErrorKind, type Overflow } from '../model-error.ts';
import { type ErrorFacts, gatherFacts } from './error-facts.ts';
import { detectOverflow, statedOutputTokens } from './overflow.ts';

export class CutOffError extends Error {
  override readonly name = 'CutOffError';
}

export interface FailedCall {
  model: string;
  /** The variable that the key came from, to name when it is refused. */
  keyVariable: string;
  /** Values that the message must not repeat. */
  secrets: readonly string[];
  maxOutputTokens?: number;
  contentStreamed?: boolean;
}

interface Rule {
  kind: ModelErrorKind;
  statuses?: readonly number[];
  codes?: RegExp;
  text?: RegExp;
}

/** Failures that may be worded like an overflow and never are one. The first match wins. */
const BEFORE_OVERFLOW: readonly Rule[] = [
  {
    kind: 'quota',
    statuses: [402],
    codes: /insufficient_(quota|funds)|billing/,
    text: /credit balance|insufficient (credits|balance|funds)/i,
  },
  {
    kind: 'rate_limit',
    statuses: [429],
    codes: /rate_?limit|throttl|resource_exhausted/,
    text: /rate.?limit|throttl|tokens per (min|hour|day)|too many requests/i,
  },
  {
    kind: 'byte_limit',
    statuses: [413],
    codes: /(request|payload|entity)_?too_?large/,
    text: /\bbytes\b|\d ?[KM]i?B\b|(payload|entity|body) (is )?too large/i,
  },
  {
    kind: 'content_filter',
    codes: /content_(filter|policy)/,
    text: /content (management )?policy|was flagged/i,
  },
  {
    kind: 'authentication',
    statuses: [401, 403],
    codes: /authentication|invalid_api_key|api_key_invalid/,
    text: /api key (is )?(not valid|invalid)|(incorrect|invalid) api key/i,
  },
  {
    kind: 'invalid_request',
    codes: /invalid_function_parameters|string_above_max_length|array_above_max_length/,
    text: /input_schema|invalid schema|function_?declarations|\btools[.[]\d/i,
  },
];

const AFTER_OVERFLOW: readonly Rule[] = [
  {
    kind: 'output_limit',
    text: /(max_?(completion_|output_?|new_)?tokens|maximum tokens|(output|completion) tokens)[^\n]{0,80}(exceed|too (large|high)|>|at most|less than|range)|range of max_tokens/i,
  },
  { kind: 'configuration', statuses: [404], codes: /model_not_found|ai_invalidargument|ai_loadsetting/ },
  { kind: 'unavailable', statuses: [408, 409], codes: /overloaded/ },
  { kind: 'cut_off', codes: /cutofferror/, text: /ended without a finish|^terminated$/im },
  { kind: 'invalid_request', codes: /invalid_request|ai_unsupportedfunctionality|ai_invalidprompt/ },
];

const LONGEST_QUOTE = 500;

/** The one place where anything that a provider's package throws or streams becomes a `ModelError`. */
export function classifyError(error: unknown, call: FailedCall): ModelError {
  const facts = gatherFacts(error);
  const { kind, overflow, summary = summarize(kind, call) } = judge(facts, call);
  const status = facts.statuses[0];
  const quote = redact(facts.message, call.secrets).replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
  const evidence = [status && `HTTP ${status}`, quote].filter(Boolean).join(': ');
  return new ModelError(kind, evidence ? `${summary} (${evidence})` : summary, {
    model: call.model,
    status,
    overflow,
    retryAfterMs: exceedsWholeAllowance(facts) ? Number.POSITIVE_INFINITY : facts.retryAfterMs,
    contentStreamed: call.contentStreamed,
  });
}

function judge(
  facts: ErrorFacts,
  call: FailedCall,
): { kind: ModelErrorKind; overflow?: Overflow; summary?: string } {
  const ruledOut = firstMatch(BEFORE_OVERFLOW, facts);
  if (ruledOut) return { kind: ruledOut };

  if (/^(econnrefused|enotfound)$/m.test(facts.codes)) {
    const summary = `The server of ${call.model} cannot be reached. Check that it is running, and its base URL.`;
    return { kind: 'unavailable', summary };
  }

  const overflow = detectOverflow(facts);
  if (!overflow) {
    const isRefusal = facts.statuses.some((status) => status < 500);
    return { kind: firstMatch(AFTER_OVERFLOW, facts) ?? (isRefusal ? 'invalid_request' : 'unavailable') };
  }
  const outputTokens = statedOutputTokens(facts) ?? call.maxOutputTokens ?? 0;
  if (overflow.limit === undefined || outputTokens < overflow.limit)
    return { kind: 'context_overflow', overflow };
  return {
    kind: 'output_limit',
    summary: `maxOutputTokens (${outputTokens}) fills the whole context window of ${call.model} (${overflow.limit} tokens), which leaves no room for a prompt. Lower providerOptions.maxOutputTokens.`,
  };
}

function firstMatch(rules: readonly Rule[], facts: ErrorFacts): ModelErrorKind | undefined {
  return rules.find(
    ({ statuses, codes, text }) =>
      statuses?.some((status) => facts.statuses.includes(status)) ||
      codes?.test(facts.codes) ||
      text?.test(facts.text),
  )?.kind;
}

/** A request larger than a whole minute's allowance is refused however long we wait. */
function exceedsWholeAllowance({ text }: ErrorFacts): boolean {
  const match = /limit:? (\d+), requested:? (\d+)/i.exec(text);
  return match !== null && Number(match[2]) > Number(match[1]);
}

function summarize(kind: ModelErrorKind, { model, keyVariable }: FailedCall): string {
  const summaries: Record<ModelErrorKind, string> = {
    context_overflow: `The prompt does not fit the context window of ${model}.`,
    output_limit: `${model} cannot write as many tokens as were asked for. Lower providerOptions.maxOutputTokens.`,
    byte_limit: `The request is larger than the provider of ${model} accepts. Send less text or smaller files.`,
    rate_limit: `The rate limit for ${model} was reached. Try again later.`,
    quota: `The account used for ${model} is out of quota or credit. Check its plan and billing.`,
    authentication: `The provider of ${model} refused access. Check ${keyVariable} and any headers in providerOptions.`,
    configuration: `${model} cannot be used. Check its name, base URL and providerOptions.`,
    content_filter: `The content filter of ${model} refused the request.`,
    invalid_request: `${model} refused the request.`,
    unavailable: `${model} is unavailable. Try again later.`,
    timeout: `${model} did not answer in time.`,
    cut_off: `The answer from ${model} was cut off before it was complete. Try again.`,
  };
  return summaries[kind];
}

/**
 * Also hides a key that the provider has masked itself, since its ends are still showing. A stand-in such as
 * "x", for a local server that needs no key, is in ordinary words too.
 */
function redact(text: string, secrets: readonly string[]): string {
  return secrets
    .reduce(
      (rest, secret) => (secret.length >= SHORTEST_SECRET ? rest.replaceAll(secret, '[redacted]') : rest),
      text,
    )
    .replace(/[\w-]*\*{4,}[\w-]*/g, '[redacted]');
}
