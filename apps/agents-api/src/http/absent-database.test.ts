import { createTestDatabase, startDatabaseRelay } from '@tandem/agents-core/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { deployAgent, startTestServer } from '../testing/index.ts';

it('answers 503 while the database is away, and carries on when it is back', async () => {
  const relay = await startDatabaseRelay(await createTestDatabase());
  const server = await startTestServer({ DATABASE_URL: relay.url });
  onTestFinished(() => server.close().finally(relay.close));
  const agent = await deployAgent(server, { model: ['Back.'] });

  relay.close();
  const chat = await agent.say('Hi');
  const list = await server.request('GET', '/manage/tenants/default/projects');
  const push = await server.request(
    'PUT',
    `/manage/tenants/default/project-full/${agent.projectId}`,
    agent.definition,
  );
  expect([chat, list, push].map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(
    Array(3).fill([503, '1']),
  );
  expect(chat.error.detail).toBe('The database does not answer. Send the request again.');
  const webhookPath = `/run/tenants/default/projects/${agent.projectId}/agents/assistant/triggers/any`;
  expect((await server.request('POST', webhookPath, {})).status).toBe(503);

  await relay.reopen();
  await vi.waitFor(async () => expect((await agent.say('Hi')).text).toBe('Back.'), { timeout: 20_000 });
});
