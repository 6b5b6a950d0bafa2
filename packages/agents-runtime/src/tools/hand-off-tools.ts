import type { JsonObject } from '@tandem/agents-core';
import { type CompiledAgent, type CompiledSubAgent, subAgentOf } from '../agents/compile-agent.ts';
import type { HandOffTool } from './tool.ts';

const FORMS = {
  transfer: {
    purpose: 'Hand the conversation over to',
    inputSchema: { type: 'object', properties: {} },
  },
  delegate: {
    purpose: 'Get a result from',
    inputSchema: {
      type: 'object',
      properties: {
        message: {
          type: 'string',
          minLength: 1,
          description:
            'The task, with all that is needed to do it. The other agent does not see this conversation.',
        },
      },
      required: ['message'],
    },
  },
} satisfies Record<HandOffTool['kind'], { purpose: string; inputSchema: JsonObject }>;

export function handOffTools(agent: CompiledAgent, subAgent: CompiledSubAgent): HandOffTool[] {
  const toolFor = (kind: HandOffTool['kind'], targetId: string): HandOffTool => {
    const target = subAgentOf(agent, targetId);
    const { purpose, inputSchema } = FORMS[kind];
    const name = `${kind}_to_${targetId.toLowerCase()}`;
    const description = `${purpose} ${target.name}. ${target.description ?? ''}`.trim();
    return { kind, name, sourceId: targetId, sourceName: name, description, inputSchema, targetId };
  };
  const delegateIds = subAgent.canDelegateTo?.filter((target) => typeof target === 'string');
  return [
    ...(subAgent.canTransferTo ?? []).map((id) => toolFor('transfer', id)),
    ...(delegateIds ?? []).map((id) => toolFor('delegate', id)),
  ];
}
