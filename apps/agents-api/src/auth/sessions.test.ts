import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { deployAgent, readReply, startTestServer, type TestServer } from '../testing/index.ts';

const PATH = '/api/auth/session';
let server: TestServer;

const signIn = (token, headers?, to = server) =>
  to.request('POST', PATH, { token }, { token: null, headers });
const cookieFor = async (token, to = server) =>
  (await signIn(token, {}, to)).headers.get('set-cookie').split(';')[0];
const check = (headers, to = server) => to.request('GET', PATH, undefined, { token: null, headers });

beforeAll(async () => {
  server = await startTestServer({
    INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: 'manage-secret',
    INKEEP_AGENTS_RUN_API_BYPASS_SECRET: 'run-secret',
  });
});
afterAll(() => server.close());

it('signs in with the owner token, the manage secret or a fresh link, and with nothing else', async () => {
  const link = server.signInToken(60_000);
  for (const token of [server.ownerToken, 'manage-secret', link]) {
    expect((await check({ cookie: await cookieFor(token) })).body).toEqual({ data: { tenantId: 'default' } });
  }
  const session = (await cookieFor(link)).split('=')[1];
  for (const token of ['', 'run-secret', server.signInToken(-1), `9${link}`, session]) {
    expect((await signIn(token)).status, token).toBe(401);
  }
  expect((await check({ authorization: `Bearer ${link}` })).status).toBe(401);
  expect((await check({})).status).toBe(401);
});

it('keeps the cookie from scripts, and clears it on signing out', async () => {
  expect((await signIn(server.ownerToken)).headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Strict$/);
  const { headers } = await server.request('DELETE', PATH, undefined, { token: null });
  const [name] = (await cookieFor(server.ownerToken)).split('=');
  expect(headers.get('set-cookie')).toContain(`${name}=; Max-Age=0`);
});

it('refuses the cookie from a page of another origin', async () => {
  const cookie = await cookieFor(server.ownerToken);
  expect((await check({ cookie, origin: server.url })).status).toBe(200);
  for (const from of [
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
  ]) {
    expect((await check({ cookie, ...from })).status).toBe(403);
    expect((await signIn(server.ownerToken, from)).status).toBe(403);
  }
});

it('holds on a replica, and does not clash with another server', async () => {
  const replica = await startTestServer({
    DATABASE_URL: server.databaseUrl,
    INKEEP_DATA_DIR: server.dataDirectory,
  });
  onTestFinished(() => replica.close());
  const other = await startTestServer({ DATABASE_URL: server.databaseUrl });
  onTestFinished(() => other.close());
  const cookie = await cookieFor(server.ownerToken);
  expect((await check({ cookie }, replica)).status).toBe(200);
  expect((await check({ cookie }, other)).status).toBe(401);
  expect((await cookieFor(other.ownerToken, other)).split('=')[0]).not.toBe(cookie.split('=')[0]);
});

it('chats on the cookie, which the project never sees', async () => {
  const headersSchema = { type: 'object', properties: { cookie: { type: 'string' } } };
  const agent = await deployAgent(server, {
    model: ['Hello'],
    subAgents: { main: { prompt: 'Cookies: [{{headers.cookie}}]' } },
    agent: { contextConfig: { id: 'context', headersSchema } },
  });
  const response = await fetch(`${server.url}/run/api/chat`, {
    method: 'POST',
    headers: {
      cookie: `${await cookieFor(server.ownerToken)}; a=1`,
      'x-inkeep-tenant-id': 'default',
      'x-inkeep-project-id': agent.projectId,
      'x-inkeep-agent-id': 'assistant',
    },
    body: JSON.stringify({ messages: [{ role: 'user', content: 'Hi' }] }),
  });
  expect((await readReply(response)).text).toBe('Hello');
  expect(agent.provider.requests[0].system).toContain('Cookies: [a=1]');
});
