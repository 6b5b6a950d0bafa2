import { afterEach, describe, expect, expectTypeOf, it, vi } from 'vitest';
import * as sdk from '../index.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('environments', () => {
  const key = (id: string) => sdk.credential({ id, type: 'memory', credentialStoreId: 'memory-default' });
  const wiki = sdk.mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' });
  const settings = sdk.createEnvironmentSettings({
    development: sdk.registerEnvironmentSettings({ credentials: { crm: key('dev') }, mcpServers: { wiki } }),
    production: sdk.registerEnvironmentSettings({ credentials: { crm: key('live') } }),
  });

  it('are selected by INKEEP_ENV, and default to development', () => {
    vi.stubEnv('INKEEP_ENV', undefined);
    expect(settings.getEnvironmentCredential('crm').id).toBe('dev');
    expect(settings.getEnvironmentMcp('wiki')).toBe(wiki);
    vi.stubEnv('INKEEP_ENV', 'production');
    expect(settings.getEnvironmentSetting('crm').id).toBe('live');
    expectTypeOf(settings.getEnvironmentCredential).parameter(0).toEqualTypeOf<'crm'>();
  });

  it('refuse an unknown environment or key', () => {
    vi.stubEnv('INKEEP_ENV', 'production');
    expect(() => settings.getEnvironmentMcp('wiki')).toThrow('"production" has no MCP server "wiki"');
    vi.stubEnv('INKEEP_ENV', 'prodution');
    expect(() => settings.getEnvironmentCredential('crm')).toThrow('Did you mean "production"?');
  });

  it('warn of an unknown section', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    sdk.registerEnvironmentSettings({ credentials: {}, mcpServer: {} });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Did you mean "mcpServers"?'));
  });
});

describe('model constants', () => {
  it('have keys made from their ids', () => {
    expect(sdk.ANTHROPIC_MODELS.CLAUDE_SONNET_4_5).toBe('anthropic/claude-sonnet-4-5');
    expect(sdk.OPENAI_MODELS.GPT_5_20250807).toBe('openai/gpt-5-2025-08-07');
    expect(sdk.Models.GEMINI_2_5_FLASH).toBe('google/gemini-2.5-flash');
    expect(sdk.Models.OPENAI_GPT_4_1_MINI).toBe('openai/gpt-4.1-mini');
    expectTypeOf(sdk.OPENAI_MODELS.GPT_4_1_MINI).toEqualTypeOf<'openai/gpt-4.1-mini'>();
  });

  it('refuse a name that they do not have', () => {
    expect(() => Reflect.get(sdk.Models, 'CLAUDE_SONET_4_5')).toThrow('Did you mean CLAUDE_SONNET_4_5?');
  });
});

it.each([
  () => new sdk.InMemoryCredentialStore('memory-default'),
  sdk.createKeyChainStore,
  sdk.createNangoCredentialStore,
  sdk.loadEnvironmentFiles,
  sdk.configureLogging,
])('says what to do instead of building a server (%#)', (call) => {
  expect(call).toThrow('run `inkeep serve`');
});
