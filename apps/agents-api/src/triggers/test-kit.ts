import type { ScheduledTriggerDefinition, TriggerDefinition } from '@tandem/agents-core';
import { expect } from 'vitest';
import { deployAgent, TEST_AGENT_ID, type TestAgent, type TestAgentOptions } from '../testing/test-agent.ts';
import type { TestResponse, TestServer } from '../testing/test-server.ts';
import { webhookPath } from './webhook-path.ts';

export const PATIENCE = { timeout: 40_000, interval: 100 };

interface Options extends Partial<TestAgentOptions> {
  webhook?: Partial<TriggerDefinition>;
  schedule?: Partial<ScheduledTriggerDefinition>;
}

export interface TestTrigger extends TestAgent {
  /** In the manage API. */
  path: string;
  post(body: unknown, headers?: Record<string, string>): Promise<TestResponse>;
  /** Oldest first. */
  history(via?: TestServer): Promise<TestResponse['body'][]>;
  expectStatuses(...statuses: string[]): Promise<void>;
  /** What the model has been asked. */
  asked(): string[];
}

/** An agent with one trigger, `main`: a schedule if one is given, and otherwise a webhook. */
export async function deployTrigger(
  server: TestServer,
  { webhook, schedule, ...options }: Options = {},
): Promise<TestTrigger> {
  const triggers = { main: { id: 'main', name: 'Main', ...webhook, ...schedule } };
  const agent = await deployAgent(server, {
    model: () => 'Done.',
    ...options,
    agent: { ...options.agent, [schedule ? 'scheduledTriggers' : 'triggers']: triggers },
  });
  const scope = { tenantId: 'default', projectId: agent.projectId, agentId: TEST_AGENT_ID };
  const path = `/manage/tenants/default/projects/${agent.projectId}/agents/${TEST_AGENT_ID}/${schedule ? 'scheduled-' : ''}triggers/main`;
  const history: TestTrigger['history'] = async (via = server) =>
    (await via.request('GET', `${path}/invocations?limit=100`)).body.data.toReversed();
  return {
    ...agent,
    path,
    history,
    post: (body, headers) =>
      server.request('POST', webhookPath(scope, 'main'), body, { token: null, headers }),
    expectStatuses: (...statuses) =>
      expect.poll(async () => (await history()).map(({ status }) => status), PATIENCE).toEqual(statuses),
    asked: () => agent.provider.requests.map(({ messages }) => messages[0]?.text ?? ''),
  };
}
