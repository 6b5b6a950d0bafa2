import { type ProjectDefinition, projectIdSchema, slug } from '@tandem/agents-core/definition';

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
  const stem = slug(name.normalize('NFKD').replace(/\p{M}/gu, '')) || 'project';
  const wanted = stem === RESERVED_ID ? 'new-project' : stem;
  let id = wanted;
  for (let number = 2; taken.includes(id); number++) id = `${wanted}-${number}`;
  return id;
}

export function idProblem(id: string, taken: string[]): string | undefined {
  if (id === RESERVED_ID) return '“new” is the address of this page. Choose another ID.';
  if (taken.includes(id)) return 'Another project has this ID. Choose another.';
  return projectIdSchema.safeParse(id).error?.issues[0]?.message;
}
