import { inspect } from 'node:util';
import type { Environment, ResolvedModel } from '@tandem/agents-core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { isAllowedHost } from './connection.ts';
import { defaultModels } from './default-models.ts';
import { readModelOptions } from './model-options.ts';
import { resolveTarget } from './targets.ts';
import { ask, fakeProvider } from './test-kit.ts';

const targetOf = (settings: ResolvedModel, env: Environment) =>
  resolveTarget(settings.model, settings, readModelOptions(settings), env);

describe.each([
  ['anthropic/claude-sonnet-4-5', 'ANTHROPIC_API_KEY', 'anthropic'],
  ['openai/gpt-5-mini', 'OPENAI_API_KEY', 'openai-responses'],
  ['google/gemini-2.5-flash', 'GOOGLE_GENERATIVE_AI_API_KEY', 'google'],
  ['azure/my-deployment', 'AZURE_OPENAI_API_KEY', 'openai-responses'],
  ['openrouter/qwen/qwen3', 'OPENROUTER_API_KEY', 'openai-chat'],
  ['nim/meta/llama', 'NIM_API_KEY', 'openai-chat'],
] as const)('%s', (model, variable, wire) => {
  async function atProjectUrl(env: Environment) {
    const provider = await fakeProvider(['Hi.'], { wire });
    return { provider, ...ask({ settings: { model, providerOptions: { baseUrl: provider.url } }, env }) };
  }

  it('sends its key to a host that the operator allows', async () => {
    const { provider, reply } = await atProjectUrl({
      [variable]: 'the-key\r\n',
      INKEEP_ALLOWED_MODEL_HOSTS: '127.0.0.1',
    });
    expect(await reply).toMatchObject({ model, parts: [{ text: 'Hi.' }], usage: { inputTokens: 4 } });
    expect(provider.requests[0]?.model).toBe(model.replace(/^\w+\//, ''));
    expect(JSON.stringify(provider.requests[0]?.headers)).toContain('the-key');
  });

  it('sends nothing to any other host', async () => {
    const { provider, failure } = await atProjectUrl({ [variable]: 'the-key' });
    expect((await failure()).message).toContain('INKEEP_ALLOWED_MODEL_HOSTS');
    expect(provider.requests).toEqual([]);
  });

  it('names its missing key, and does not look in the process', async () => {
    vi.stubEnv(variable, 'from-the-process');
    onTestFinished(() => void vi.unstubAllEnvs());
    const { failure } = await atProjectUrl({ INKEEP_ALLOWED_MODEL_HOSTS: '127.0.0.1' });
    expect(await failure()).toMatchObject({
      kind: 'configuration',
      message: expect.stringContaining(variable),
    });
  });
});

it.each([
  [{}, 'Bearer custom-key'],
  [{ INKEEP_ALLOWED_MODEL_HOSTS: '127.0.0.1' }, 'Bearer custom-key'],
  [{ INKEEP_ALLOWED_MODEL_HOSTS: 'llm.example' }, undefined],
  [{ CUSTOM_LLM_BASE_URL: 'https://llm.example/v1' }, undefined],
])('with %j a custom URL gets the authorization %s', async (env, authorization) => {
  const provider = await fakeProvider(['Hi.']);
  const { reply, warnings } = ask({ ...provider, env: { CUSTOM_LLM_API_KEY: 'custom-key', ...env } });
  await reply;
  expect(provider.requests[0]?.headers.authorization).toBe(authorization);
  expect(warnings).toHaveLength(authorization ? 0 : 1);
});

it.each([
  ['https://llm.example/v1', 'other.example, LLM.example', true],
  ['https://llm.example/v1', 'https://llm.example/v1', true],
  ['https://llm.example/v1', 'llm.example:443', true],
  ['https://llm.example:8443', 'llm.example:443', false],
  ['https://a.llm.example', '*.llm.example', true],
  ['https://notllm.example', '*.llm.example', false],
  ['https://llm.example.other.example', 'llm.example', false],
  ['https://llm.example', '', false],
])('%s against the list "%s" is allowed: %s', (url, list, expected) => {
  expect(isAllowedHost(new URL(url), list)).toBe(expected);
});

it('treats an Azure resource as a host', () => {
  const settings = { model: 'azure/chat', providerOptions: { resourceName: 'acme', apiVersion: 'preview' } };
  const env = { AZURE_OPENAI_API_KEY: 'key' };
  expect(() => targetOf(settings, env)).toThrow('acme.openai.azure.com');
  expect(() => targetOf({ model: 'azure/chat' }, env)).toThrow('resourceName or baseURL');
  expect(targetOf(settings, { ...env, AZURE_RESOURCE_NAME: 'acme' }).connection).toMatchObject({
    baseURL: 'https://acme.openai.azure.com/openai',
    apiVersion: 'preview',
  });
});

it('keeps keys and header values out of errors', async () => {
  const message = 'Incorrect API key provided: server-key-123, team-token-456, sk-ab********wxyz.';
  const provider = await fakeProvider([{ error: { status: 401, body: { error: { message } } } }]);
  const providerOptions = { baseURL: provider.url, headers: { 'x-team': 'Bearer team-token-456' } };
  const error = await ask({
    settings: { model: 'custom/x', providerOptions },
    env: { CUSTOM_LLM_API_KEY: 'server-key-123' },
  }).failure();
  expect(error).toMatchObject({
    kind: 'authentication',
    message: expect.stringContaining('CUSTOM_LLM_API_KEY'),
  });
  expect(inspect(error)).not.toMatch(/server-key|team-token|wxyz/);
});

it('sends call settings and vendor options, and warns about the rest', async () => {
  const provider = await fakeProvider(['Hi.']);
  const providerOptions = {
    baseURL: provider.url,
    headers: { 'x-team': 'blue' },
    temperature: 0,
    maxTokens: 50,
    stopSequences: ['END'],
    seed: null,
    contextWindowSize: 8000,
    custom: { min_p: 0.1 },
    apiKey: 'inline',
    temprature: 1,
    apiVersion: '1',
    anthropic: { effort: 'low' },
    topK: 3,
  };
  const { reply, warnings } = ask(provider, {
    settings: { model: 'custom/x', providerOptions, allowedProviders: ['groq'] },
  });
  await reply;

  const { messages, stream, stream_options, ...sent } = provider.requests[0]?.body ?? {};
  expect(sent).toEqual({ model: 'x', temperature: 0, max_tokens: 50, stop: ['END'], min_p: 0.1 });
  expect(provider.requests[0]?.headers['x-team']).toBe('blue');
  expect(warnings).toEqual(
    ['apiKey', 'temprature', 'apiVersion', 'anthropic', 'allowedProviders', 'topK'].map((name) =>
      expect.stringContaining(name),
    ),
  );
});

it.each([
  [{ model: 'gpt-5' }, 'provider/name'],
  [{ model: 'custom/x' }, 'providerOptions.baseURL'],
  [{ model: 'custom/x', providerOptions: { baseURL: 'localhost:1234' } }, 'starts with http'],
  [
    { model: 'custom/x', providerOptions: { baseURL: 'https://me:secret@llm.example' } },
    'cannot hold a password',
  ],
  [{ model: 'custom/x', providerOptions: { temperature: 'warm' } }, 'providerOptions.temperature'],
  [{ model: 'azure/x', providerOptions: { resourceName: 'llm.example/#' } }, 'letters, digits and hyphens'],
])('refuses %j', (settings, reason) => {
  expect(() => targetOf(settings, { AZURE_OPENAI_API_KEY: 'key' })).toThrow(reason);
});

describe('with a gateway key', () => {
  const env = { AI_GATEWAY_API_KEY: 'gateway-key', ANTHROPIC_API_KEY: 'own-key', NIM_API_KEY: 'nim-key' };
  const model = 'anthropic/claude-sonnet-4-5';

  it('the gateway carries Anthropic, limited to the allowed providers', () => {
    expect(
      targetOf(
        { model, allowedProviders: ['bedrock'], providerOptions: { anthropic: { effort: 'low' } } },
        env,
      ),
    ).toMatchObject({
      provider: 'gateway',
      modelId: 'anthropic/claude-sonnet-4.5',
      connection: { apiKey: 'gateway-key' },
      callOptions: { providerOptions: { gateway: { only: ['bedrock'] }, anthropic: { effort: 'low' } } },
      warnings: [],
    });
  });

  it('a model with a connection of its own goes direct, as do other providers', () => {
    expect(targetOf({ model, providerOptions: { headers: { a: 'b' } } }, env).provider).toBe('anthropic');
    expect(
      targetOf({ model }, { ...env, ANTHROPIC_BASE_URL: 'https://llm.example' }).connection.baseURL,
    ).toBe('https://llm.example/v1');
    expect(targetOf({ model: 'nim/x' }, env).provider).toBe('nim');
  });
});

it('lets variables replace the default models', () => {
  expect(defaultModels({ INKEEP_DEFAULT_BASE_MODEL: 'mock/demo' })).toMatchObject({
    base: 'mock/demo',
    summarizer: expect.stringMatching(/^openai\/.*nano/),
  });
  expect(() => defaultModels({ INKEEP_DEFAULT_SUMMARIZER_MODEL: 'nano' })).toThrow(
    'INKEEP_DEFAULT_SUMMARIZER_MODEL',
  );
});

it('lets Azure store nothing, and gives it the options written for OpenAI', async () => {
  const provider = await fakeProvider(['Hi.'], { wire: 'openai-responses' });
  await ask({
    settings: {
      model: 'azure/chat',
      providerOptions: { openai: { user: 'u1' }, azure: { forceReasoning: true } },
    },
    env: { AZURE_OPENAI_API_KEY: 'key', AZURE_OPENAI_BASE_URL: provider.url },
  }).reply;
  expect(provider.requests[0]?.body).toMatchObject({
    store: false,
    user: 'u1',
    include: ['reasoning.encrypted_content'],
  });
});
