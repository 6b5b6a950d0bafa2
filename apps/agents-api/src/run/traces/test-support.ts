import type { Span } from '@tandem/agents-runtime';
import {
  type ChatReply,
  type CollectedSpan,
  TEST_AGENT_ID,
  type TestAgent,
  type TestServer,
} from '../../testing/index.ts';

type Linked = Pick<CollectedSpan, 'name' | 'spanId'> & { parentSpanId?: string };

export const RUN_SPAN = `invoke_agent ${TEST_AGENT_ID}`;

export function pathOf({ projectId, conversationId }: TestAgent): string {
  return `/manage/tenants/default/projects/${projectId}/conversations/${conversationId}`;
}

/** The spans of the conversation's first run. */
export async function readSpans(server: TestServer, agent: TestAgent): Promise<Span[]> {
  return (await server.request('GET', `${pathOf(agent)}/trace`)).body.data[0].spans;
}

/** The spans' names, each indented beneath its parent. */
export function outline(spans: readonly Linked[], parentId?: string): string[] {
  return spans
    .filter(({ parentSpanId }) => parentSpanId === parentId)
    .flatMap(({ name, spanId }) => [
      name.replace(/^chat .*/, 'chat'),
      ...outline(spans, spanId).map((line) => `  ${line}`),
    ]);
}

/** Approves the call that `asked` ended on. */
export function approve(agent: TestAgent, asked: ChatReply, server: TestServer): Promise<ChatReply> {
  const { toolCallId } = asked.frames.find(({ type }) => type === 'tool-approval-request');
  const parts = [
    { type: 'tool-call', toolCallId, state: 'approval-responded', approval: { approved: true } },
  ];
  return agent.say('', { server, body: { messages: [{ role: 'assistant', parts }] } });
}
