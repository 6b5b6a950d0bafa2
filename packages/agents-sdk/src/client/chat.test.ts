import type { ServerResponse } from 'node:http';
import { expect, it } from 'vitest';
import { agent, project, Runner, raceAgents } from '../index.ts';
import { sendJson, startLoopback } from '../testing/loopback.ts';

const DONE = 'data: [DONE]\n\n';
const delta = (content: string) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;

function agentAt(url: string, id = 'support') {
  const built = agent({ id });
  project({ id: 'shop', name: 'Shop', agents: () => [built] }).setConfig(
    'acme',
    `${url}/`,
    undefined,
    'sk_1',
  );
  return built;
}

it("sends the messages with the key and scope of the agent's project", async () => {
  const { url, requests } = await startLoopback((response) =>
    response.end(delta('Hel') + delta('lo') + DONE),
  );
  const earlier = { role: 'assistant', content: 'Yes?' } as const;
  const options = {
    conversationId: 'c1',
    customBodyParams: { userProperties: {} },
    headers: { 'x-user': 'u' },
  };

  expect(await agentAt(url).generate([earlier, 'Hi'], options)).toBe('Hello');
  expect(requests).toMatchObject([
    {
      route: 'POST /run/v1/chat/completions',
      headers: {
        authorization: 'Bearer sk_1',
        'x-inkeep-tenant-id': 'acme',
        'x-inkeep-project-id': 'shop',
        'x-inkeep-agent-id': 'support',
        'x-user': 'u',
      },
      body: {
        stream: true,
        conversationId: 'c1',
        userProperties: {},
        messages: [earlier, { role: 'user', content: 'Hi' }],
      },
    },
  ]);
});

it('yields text as it arrives, across comments and a split character', async () => {
  const rest = Buffer.from(delta('é') + DONE);
  const split = rest.indexOf('é') + 1;
  let finish = () => {};
  const { url } = await startLoopback((response) => {
    response.writeHead(200, { 'x-inkeep-conversation-id': 'c2' }).write(`: wait\n\n${delta('caf')}`);
    response.write(rest.subarray(0, split));
    finish = () => response.end(rest.subarray(split));
  });
  const { textStream, conversationId } = await Runner.stream(agentAt(url), 'Hi');

  expect([conversationId, (await textStream.next()).value]).toEqual(['c2', 'caf']);
  finish();
  expect([(await textStream.next()).value, (await textStream.next()).done]).toEqual(['é', true]);
});

it.each<[string, (response: ServerResponse) => void]>([
  [
    'The run failed: No credit.',
    (response) => response.end(`data: {"error":{"message":"No credit."}}\n\n${DONE}`),
  ],
  ['broke off before its end', (response) => response.end(delta('Half'))],
  ['broke off before its end', (response) => response.write(delta('Half'), () => response.destroy())],
  ['failed with 403: Wrong agent.', (response) => sendJson(response, { detail: 'Wrong agent.' }, 403)],
  ['failed with 502: <h1>Bad', (response) => response.writeHead(502).end('<h1>Bad gateway</h1>')],
  ['Cannot reach http://127.0.0.1', (response) => response.destroy()],
])('never passes a failure off as an answer: %s', async (message, answer) => {
  const { url } = await startLoopback(answer);
  await expect(agentAt(url).generate('Hi')).rejects.toThrow(message);
});

it('refuses to run an agent that is in no project', async () => {
  await expect(agent({ id: 'stray' }).generate('Hi')).rejects.toThrow('"stray" belongs to no project');
});

it('races to the first agent that succeeds, and lists the reasons if none does', async () => {
  const { url } = await startLoopback((response, { headers }) => {
    if (headers['x-inkeep-agent-id'] === 'broken') sendJson(response, { detail: 'No model.' }, 400);
    if (headers['x-inkeep-agent-id'] === 'quick') response.end(delta('First') + DONE);
  });
  const [silent, broken, quick] = [agentAt(url, 'silent'), agentAt(url, 'broken'), agentAt(url, 'quick')];

  const winner = await raceAgents([silent, broken, quick], 'Hi');
  expect([winner.agent.getId(), winner.finalOutput]).toEqual(['quick', 'First']);
  await expect(raceAgents([broken], 'Hi')).rejects.toThrow(/Every agent failed:\n- broken: .*No model/);
});
