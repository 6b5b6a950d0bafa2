import { afterAll, beforeAll, expect, it } from 'vitest';
import { calls, readReply, startTestServer, type TestServer } from '../testing/index.ts';
import { deployProject } from './test-project.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

async function chat({ projectId, conversationId }, ref, message = { role: 'user', content: 'Hi' }) {
  const response = await fetch(`${server.url}/run/api/chat?ref=${ref}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${server.ownerToken}`,
      'x-inkeep-tenant-id': 'default',
      'x-inkeep-project-id': projectId,
      'x-inkeep-agent-id': 'assistant',
    },
    body: JSON.stringify({ conversationId, messages: [message], executionMode: 'durable' }),
  });
  return readReply(response);
}

async function draftOf({ definition: saved, request }, changes) {
  const definition = structuredClone(saved);
  Object.assign(definition.agents.assistant.subAgents.main, changes);
  return request('POST', '/drafts', { definition });
}

it('merges positions node by node, outside the history, until the project is deleted', async () => {
  const { request, definition } = await deployProject(server);
  const move = (positions) => request('PATCH', '/agents/unsaved/layout', { positions });
  await Promise.all([move({ a: { x: 1, y: 2 } }), move({ b: { x: 0, y: 0 }, 'tool:é': { x: 3, y: 4 } })]);
  await move({ a: { x: -1.5, y: 2 }, b: null });

  const positions = { a: { x: -1.5, y: 2 }, 'tool:é': { x: 3, y: 4 } };
  expect((await request('GET', '/agents/unsaved/layout')).body.data).toEqual({ positions });
  expect((await move({ a: { x: '1' } })).status).toBe(400);
  expect((await request('GET', '/versions')).body.data).toHaveLength(1);

  await request('DELETE', '');
  expect((await move({})).status).toBe(404);
  await server.pushProject(definition);
  expect((await request('GET', '/agents/unsaved/layout')).body.data).toEqual({ positions: {} });
});

it('runs a draft through an approval, and marks its conversation', async () => {
  const project = await deployProject(server, {
    model: [calls('pay'), 'Paid'],
    functions: { pay: '() => 1' },
  });
  const canUse = [{ toolId: 'pay', toolPolicies: { pay: { needsApproval: true } } }];
  const { hash } = (await draftOf(project, { prompt: 'Unsaved', canUse })).body.data;
  const { approvalId: id, toolCallId } = (await chat(project, hash)).frames.find(
    ({ type }) => type === 'tool-approval-request',
  );
  const part = {
    type: 'tool-pay',
    toolCallId,
    state: 'approval-responded',
    approval: { id, approved: true },
  };

  expect((await chat(project, hash, { role: 'assistant', parts: [part] })).text).toBe('Paid');
  expect(project.provider.requests[1].system).toContain('Unsaved');
  expect((await project.request('GET', '/versions')).body.data).toHaveLength(1);
  const list = async (drafts) =>
    (await project.request('GET', `/conversations?drafts=${drafts}`)).body.data.conversations;
  expect(await list('only')).toMatchObject([{ isDraft: true, status: 'completed', turns: 1 }]);
  expect(await list('exclude')).toEqual([]);
  expect((await chat(await deployProject(server), hash)).status).toBe(404);
  expect((await project.say('Hi', { headers: { 'x-inkeep-ref': hash } })).status).toBe(403);
});

it('refuses a draft that could not be saved', async () => {
  const { body } = await draftOf(await deployProject(server), { canTransferTo: ['nobody'] });
  expect(body.errors[0].pointer).toBe('/agents/assistant/subAgents/main/canTransferTo/0');
});

it('keeps the hundred drafts that were used last', async () => {
  const project = await deployProject(server, { model: ['Kept'] });
  const hashes = [];
  for (let count = 0; count <= 100; count++)
    hashes.push((await draftOf(project, { prompt: `${count}` })).body.data.hash);
  expect((await chat(project, hashes[0])).error.detail).toContain('Post the draft again');
  expect((await chat(project, hashes[1])).text).toBe('Kept');
});
