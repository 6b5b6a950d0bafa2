import { startFakeProvider, startMcpServer } from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { deployProject } from '../builder/test-project.ts';
import { calls, startTestServer, type TestServer, toolResults } from '../testing/index.ts';

let server: TestServer;
let replica: TestServer;
beforeAll(async () => {
  const env = {
    INKEEP_ENCRYPTION_KEY: 'k'.repeat(32),
    INKEEP_EXPOSED_ENV: 'CRM',
    CRM: 'from-variable',
    NIM_API_KEY: 'operator-key',
    INKEEP_ALLOWED_MODEL_HOSTS: '*',
  };
  server = await startTestServer(env);
  replica = await startTestServer({ ...env, DATABASE_URL: server.databaseUrl });
});
afterAll(() => Promise.all([server.close(), replica.close()]));

async function storedText(table) {
  const sql = postgres(server.databaseUrl);
  return JSON.stringify(await sql`select * from runtime.${sql(table)}`.finally(() => sql.end()));
}

describe('a stored secret', () => {
  async function deployWith(type) {
    const mcp = await startMcpServer({
      tools: { echo: { run: (_, { requestInfo }) => requestInfo.headers.authorization } },
    });
    onTestFinished(() => mcp.close());
    const project = await deployProject(server, {
      model: ({ messages }) => (messages.at(-1).role === 'tool' ? 'Done' : calls('echo')),
      project: {
        credentialReferences: {
          crm: { id: 'crm', type, credentialStoreId: `${type}-default`, retrievalParams: { key: 'CRM' } },
        },
        tools: {
          crm: {
            id: 'crm',
            name: 'CRM',
            credentialReferenceId: 'crm',
            config: { type: 'mcp', mcp: { server: { url: mcp.url } } },
          },
        },
      },
    });
    const path = `/credential-stores/${type}-default/credentials`;
    expect((await project.request('POST', path, { key: 'CRM', value: 'stored-value\n' })).status).toBe(201);
    return { ...project, path, sent: () => mcp.requestHeaders.at(-1).authorization };
  }

  it.each(['memory', 'keychain'])('in the %s store is used on a replica, and shown nowhere', async (type) => {
    const { say, sent, request, path, provider } = await deployWith(type);
    const reply = await say('Hi', { server: replica });
    expect(sent()).toBe('Bearer stored-value');
    expect(toolResults(provider.requests[1])[0]).toContain('Bearer [redacted]');
    const { body } = await request('GET', path);
    expect(body.data).toMatchObject([{ key: 'CRM', storeId: `${type}-default` }]);
    expect(JSON.stringify(body) + reply.raw + (await storedText('secrets'))).not.toContain('stored-value');
  });

  it('gives way to the variable once deleted, which is redacted too', async () => {
    const { say, sent, request, path } = await deployWith('memory');
    expect((await request('DELETE', `${path}/CRM`)).status).toBe(204);
    expect((await say('Hi')).raw).not.toContain('from-variable');
    expect(sent()).toBe('Bearer from-variable');
    expect((await request('DELETE', `${path}/CRM`)).status).toBe(404);
  });

  it.each([
    ['memory', 'environment'],
    ['keychain', null],
  ])('in the %s store says where its value comes from', async (type, afterDeletion) => {
    const { request, path } = await deployWith(type);
    const status = async (key) => (await request('GET', `${path}/${key}/status`)).body.data;
    expect(await status('CRM')).toEqual({ source: 'stored' });
    await request('DELETE', `${path}/CRM`);
    expect(await status('CRM')).toEqual({ source: afterDeletion });
    expect(await status('NIM_API_KEY')).toEqual({ source: null });
  });

  it('goes with its project', async () => {
    const { request, path, definition } = await deployWith('memory');
    await request('DELETE', '');
    expect((await request('POST', path, { key: 'A', value: 'b' })).status).toBe(404);
    await server.pushProject(definition);
    expect((await request('GET', path)).body.data).toEqual([]);
  });
});

describe("a tenant's provider key", () => {
  const providers = (method, path, body?, tenant = 'default') =>
    server.request(method, `/manage/tenants/${tenant}/model-providers${path}`, body);
  const test = async (settings, tenant?) =>
    (await providers('POST', '/test', { settings }, tenant)).body.data;

  async function startProvider(wire?) {
    const provider = await startFakeProvider(() => 'ready', { wire });
    onTestFinished(() => provider.close());
    return provider;
  }

  it('takes effect on a replica, changes and goes, and is never shown', async () => {
    const provider = await startProvider('anthropic');
    const models = { base: { model: 'anthropic/claude-sonnet-5-5' } };
    const { say } = await deployProject(server, { model: provider, project: { models } });
    const ask = () => say('Hi', { server: replica });
    expect((await ask()).error.errorText).toContain('enter a key in the builder');

    for (const apiKey of ['first-key', 'second-key']) {
      const { body } = await providers('PUT', '/anthropic', {
        apiKey,
        baseURL: provider.env.ANTHROPIC_BASE_URL,
      });
      expect(body.data).toMatchObject({ configured: true, source: 'stored' });
      expect(JSON.stringify(body) + (await storedText('provider_keys'))).not.toContain(apiKey);
      await vi.waitFor(async () => {
        await ask();
        expect(provider.requests.at(-1).headers['x-api-key']).toBe(apiKey);
      }, 10_000);
    }
    expect(await test(models.base)).toMatchObject({ ok: true, text: 'ready' });
    expect(await test(models.base, 'other')).toMatchObject({ ok: false });
    await providers('DELETE', '/anthropic');
    await vi.waitFor(async () => expect((await ask()).error).toBeDefined(), 10_000);
  });

  it("is not sent to a project's own host", async () => {
    const [own, elsewhere] = [await startProvider(), await startProvider()];
    const baseURL = own.settings.providerOptions.baseURL;
    for (const id of ['custom', 'openai']) {
      await providers('PUT', `/${id}`, { apiKey: 'tenant-key', baseURL }, 'hosts');
      await test({ ...elsewhere.settings, model: `${id}/any` }, 'hosts');
    }
    await test({ model: 'custom/any' }, 'hosts');
    expect(own.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer tenant-key']);
    expect(elsewhere.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  it("cannot replace the environment's, or be incomplete", async () => {
    const { data } = (await providers('GET', '')).body;
    expect(data.providers.find(({ id }) => id === 'nim')).toMatchObject({ source: 'environment' });
    expect(data.defaultModels.base).toMatch(/^anthropic\//);
    expect(data.defaultStopWhen).toEqual({ stepCountIs: 50, transferCountIs: 10 });
    expect((await providers('PUT', '/nim', { apiKey: 'mine' })).status).toBe(409);
    expect((await providers('PUT', '/custom', { apiKey: 'mine', baseURL: '' })).body.errors[0].pointer).toBe(
      '/baseURL',
    );
    expect((await providers('PUT', '/nobody', { apiKey: 'mine' })).status).toBe(400);
  });
});
