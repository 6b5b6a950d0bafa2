import { APICallError } from '@ai-sdk/provider';
import { describe, expect, it } from 'vitest';
import { classifyError } from './classify-error.ts';

// The cases are model-labelled. They follow the forms that providers use, with wordings and figures varied.

const said = (message: string, rest: object = {}) => ({ error: { message, ...rest } });

function classify(
  statusCode: number | undefined,
  body: unknown,
  extra: { headers?: Record<string, string>; maxOutputTokens?: number } = {},
) {
  const error = new APICallError({
    message: 'Request failed',
    url: 'https://llm.example',
    requestBodyValues: { message: 'My prompt is too long and I hit a rate limit' },
    statusCode,
    responseHeaders: extra.headers,
    responseBody: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return classifyError(error, { model: 'custom/x', keyVariable: 'KEY', secrets: [], ...extra });
}

describe('an overflow', () => {
  it.each([
    [said('Shorten it.', { code: 'context_length_exceeded' }), 'openai_code', undefined],
    [said('prompt is too long: 250123 tokens > 200000 maximum'), 'anthropic_regex', 200_000],
    [
      said('input length and `max_tokens` exceed context limit: 198000 + 4096 > 200000'),
      'anthropic_regex',
      200_000,
    ],
    [said('All messages together: no.', { type: 'too_many_prompt_tokens' }), 'provider_code', undefined],
    [
      { error_type: 'TOO_MANY_TOKENS', message: 'The limit for this model is 128000 tokens.' },
      'provider_code',
      128_000,
    ],
    [
      said('request (9000 tokens) exceeds the available context size (4096 tokens)', {
        type: 'exceed_context_size_error',
      }),
      'provider_code',
      4096,
    ],
  ])('is recognised in %j by %s', (body, detector, limit) => {
    expect(classify(400, body)).toMatchObject({
      kind: 'context_overflow',
      provider: 'custom',
      overflow: { detector, limit },
    });
  });

  it.each([
    [
      "This model's maximum context length is 32,768 tokens. However, you requested 40000 tokens (39000 in the messages, 1000 in the completion).",
      32_768,
    ],
    ["This model's maximum prompt length is 256000 but the request contains 300001 tokens.", 256_000],
    ['The input token count (70000) exceeds the maximum number of tokens allowed (65536).', 65_536],
    ['Prompt contains 40000 tokens, too large for model with 32000 maximum context length', 32_000],
    ['The tokens to keep are greater than the context length (n_keep: 5000>= n_ctx: 2048).', 2048],
    ['prompt too long; exceeded max context length by 5120 tokens', undefined],
    ['Input is too long for this model.', undefined],
    ['Number of input tokens exceeds maximum length.', undefined],
    ['The decoder prompt (length 9000) is longer than the maximum model length of 8192.', 8192],
    [
      'Input validation error: `inputs` tokens + `max_new_tokens` must be <= 4096. Given: 5000 `inputs` tokens and 100 `max_new_tokens`',
      4096,
    ],
    ['Your request exceeded model token limit: 131072', 131_072],
    ['could not decode: the context window is full', undefined],
  ])('is recognised in "%s"', (message, limit) => {
    for (const body of [said(message), { error: message }, [said(message)], { detail: message }, message]) {
      expect(classify(400, body)).toMatchObject({
        kind: 'context_overflow',
        overflow: { detector: 'wording', limit },
      });
    }
  });

  it('is found inside a gateway error, whose innermost message is quoted', () => {
    const raw = JSON.stringify(said('Input is too long for this model.'));
    expect(classify(502, said('Provider returned error', { metadata: { raw } }))).toMatchObject({
      kind: 'context_overflow',
      message: expect.stringContaining('Input is too long'),
    });
  });

  it('is an output limit when the output alone fills the window', () => {
    const stated = said('input length and `max_tokens` exceed context limit: 12 + 64000 > 64000');
    expect(classify(400, stated)).toMatchObject({ kind: 'output_limit', overflow: undefined });
    const unstated = said('The request exceeds the context window of 8192 tokens.');
    expect(classify(400, unstated, { maxOutputTokens: 8192 }).kind).toBe('output_limit');
    expect(classify(400, unstated, { maxOutputTokens: 8000 }).kind).toBe('context_overflow');
  });
});

it.each([
  ['rate_limit', 429, { message: 'Too many tokens, please wait.' }],
  ['rate_limit', 429, said('Over the limit of input tokens per minute. Reduce the prompt length.')],
  [
    'rate_limit',
    429,
    said('You exceeded your current quota, check your billing details.', { status: 'RESOURCE_EXHAUSTED' }),
  ],
  ['rate_limit', 413, said('Request too large on tokens per minute (TPM)', { code: 'rate_limit_exceeded' })],
  [
    'rate_limit',
    200,
    said('Provider returned error', { code: 429, metadata: { raw: 'Input tokens exceed your share' } }),
  ],
  ['quota', 429, said('You exceeded your current quota.', { code: 'insufficient_quota' })],
  ['quota', 400, said('Your credit balance is too low.')],
  ['byte_limit', 413, 'Could not buffer the body: length limit exceeded'],
  ['byte_limit', 400, said('too many total text bytes: 9500000 > 9000000')],
  ['byte_limit', 400, said('messages.0.content.1.image: image exceeds 5 MB maximum')],
  [
    'output_limit',
    400,
    said('max_tokens is too large: 9000. This model supports at most 8192 completion tokens.'),
  ],
  [
    'output_limit',
    400,
    said('max_tokens: 70000 > 64000, which is the maximum allowed number of output tokens'),
  ],
  ['output_limit', 400, { message: 'The maximum tokens you requested exceeds the model limit of 4096' }],
  [
    'output_limit',
    400,
    said('`max_tokens` must be less than or equal to `8192`, which is less than the `context_window`'),
  ],
  ['invalid_request', 400, said('tools.3.custom.input_schema: the input is too large')],
  ['invalid_request', 400, said("Invalid 'messages[1].tool_calls[0].id': string too long.")],
  ['invalid_request', 400, said('Unexpected token in JSON')],
  ['invalid_request', 422, { detail: [{ msg: 'Field required', input: 'my prompt is too long' }] }],
  ['content_filter', 400, said('The prompt was filtered.', { code: 'content_filter' })],
  ['authentication', 400, said('API key not valid.', { details: [{ reason: 'API_KEY_INVALID' }] })],
  ['configuration', 404, said('No such model.')],
  ['unavailable', 200, { type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }],
  ['unavailable', 504, said('context deadline exceeded')],
  ['unavailable', undefined, 'Cannot connect to API: connect ECONNREFUSED'],
])('%s: %s %j', (kind, status, body) => {
  expect(classify(status, body)).toMatchObject({ kind, overflow: undefined });
});

it.each([
  [{ 'retry-after': '7' }, said('Slow down'), 7000],
  [{ 'retry-after': '7', 'retry-after-ms': '6500' }, said('Slow down'), 6500],
  [{ 'retry-after': 'Wed, 01 Jan 2020 00:00:00 GMT' }, said('Slow down'), 0],
  [{}, said('Slow down', { details: [{ retryDelay: '12s' }] }), 12_000],
  [{}, said('Please try again in 250ms.'), 250],
  [{}, said('Tokens per min: Limit 30000, Requested 45000.'), Number.POSITIVE_INFINITY],
  [{}, said('Slow down'), undefined],
])('reads the wait from %j and %j', (headers, body, retryAfterMs) => {
  expect(classify(429, body, { headers }).retryAfterMs).toBe(retryAfterMs);
});

it('hides the key in a quote, but not the letters of a stand-in key', () => {
  const { message } = classify(400, said('Unexpected text near sk-12345.'), { secrets: ['x', 'sk-12345'] });
  expect(message).toContain('Unexpected text near [redacted].');
});

it.each(['ECONNREFUSED', 'ENOTFOUND'])('points to the base URL when connecting fails with %s', (code) => {
  const error = new TypeError('fetch failed', { cause: Object.assign(new Error(code), { code }) });
  expect(classifyError(error, { model: 'custom/x', keyVariable: 'KEY', secrets: [] })).toMatchObject({
    kind: 'unavailable',
    message: `The server of custom/x cannot be reached. Check that it is running, and its base URL. (${code})`,
  });
});
