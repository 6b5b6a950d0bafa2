import type { Path, Problem } from '../errors.ts';
import type { AgentDefinition } from './agent.ts';
import { isObject } from './fields.ts';
import { suggestName } from './nearest-name.ts';
import type { ProjectDefinition } from './project.ts';

/** Only plain paths, such as `{{headers.x-user}}`. What a longer expression reads cannot be told from its text. */
const PLAIN_TEMPLATE = /\{\{\s*([A-Za-z_][\w-]*)(?:\.([\w-]+))?[\w.-]*\s*\}\}/g;

/** Finds templates in prompts that can never have a value, and so always render as nothing. */
export function findEmptyTemplates({ agents = {} }: ProjectDefinition): Problem[] {
  return Object.entries(agents).flatMap(([agentId, agent]) => [
    ...inPrompt(['agents', agentId, 'prompt'], agent.prompt, agent),
    ...Object.entries(agent.subAgents ?? {}).flatMap(([id, { prompt }]) =>
      inPrompt(['agents', agentId, 'subAgents', id, 'prompt'], prompt, agent),
    ),
  ]);
}

function inPrompt(path: Path, prompt: string | undefined, { contextConfig }: AgentDefinition): Problem[] {
  const variables = ['headers', ...Object.keys(contextConfig?.contextVariables ?? {})];
  const declared = contextConfig?.headersSchema?.properties;
  const headers = isObject(declared) ? Object.keys(declared) : [];

  const messages = [...(prompt ?? '').matchAll(PLAIN_TEMPLATE)].flatMap(
    ([template, variable = '', header]) => {
      const start = `${template} renders as nothing, because the agent's contextConfig has no`;
      if (!variables.includes(variable))
        return `${start} variable "${variable}". ${suggestName(variable, variables)}`;
      const isUnknownHeader = variable === 'headers' && header !== undefined && !headers.includes(header);
      return isUnknownHeader ? `${start} header "${header}". ${suggestName(header, headers)}` : [];
    },
  );
  return [...new Set(messages)].map((message) => ({ path, message }));
}
