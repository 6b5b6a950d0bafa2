import { type ProjectDefinition, projectIdSchema } from '@tandem/agents-core/definition';
import { unusedId } from '../../draft/unused-id.ts';

/** `/{tenantId}/projects/new` is the form, so a project of that id would have no address of its own. */
const RESERVED_ID = 'new';

export const BLANK_PROJECT: ProjectDefinition = {
  id: 'blank',
  name: 'Blank',
  description: 'One plain assistant, for you to give instructions and tools.',
  agents: {
    assistant: {
      id: 'assistant',
      name: 'Assistant',
      defaultSubAgentId: 'front-desk',
      subAgents: {
        'front-desk': {
          id: 'front-desk',
          name: 'Front desk',
          description: 'Gets every message first.',
          prompt: 'You are a helpful assistant. Answer clearly and briefly.',
        },
      },
    },
  },
};

export function suggestId(name: string, taken: string[]): string {
  return unusedId(name, 'project', Object.fromEntries([RESERVED_ID, ...taken].map((id) => [id, true])));
}

export function idProblem(id: string, taken: string[]): string | undefined {
  if (id === RESERVED_ID) return '“new” is the address of this page. Choose another ID.';
  if (taken.includes(id)) return 'Another project has this ID. Choose another.';
  return projectIdSchema.safeParse(id).error?.issues[0]?.message;
}
