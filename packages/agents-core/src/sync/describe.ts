import { formatPath, lookUp, type Path, type ProjectDefinition } from '../definition/index.ts';
import type { Change } from './diff.ts';
import { isJsonObject, valueAt } from './json.ts';

/** For each place, the collections that it has and what one of their entries is called. */
const COLLECTIONS: Record<string, Record<string, string>> = {
  project: {
    agents: 'agent',
    tools: 'MCP server',
    functions: 'function',
    dataComponents: 'data component',
    artifactComponents: 'artifact component',
    externalAgents: 'external agent',
    credentialReferences: 'credential',
    hookDefinitions: 'hook definition',
    hooks: 'hook',
    skills: 'skill',
  },
  agent: {
    subAgents: 'sub-agent',
    functionTools: 'function tool',
    triggers: 'trigger',
    scheduledTriggers: 'scheduled trigger',
  },
  'sub-agent': { canUse: 'tool', canDelegateTo: 'delegate', skills: 'skill' },
  skill: { files: 'file' },
};

const FIELDS: Record<string, string> = {
  canUse: 'tools',
  canTransferTo: 'transfers',
  canDelegateTo: 'delegates',
  defaultSubAgentId: 'default sub-agent',
  credentialReferenceId: 'credential',
  executeCode: 'code',
  stopWhen: 'stop limits',
  'stopWhen.stepCountIs': 'step limit',
  'stopWhen.transferCountIs': 'transfer limit',
  'models.base.model': 'base model',
  'models.summarizer.model': 'summarizer model',
  'models.structuredOutput.model': 'structured output model',
  'config.mcp.server.url': 'URL',
  baseUrl: 'URL',
};

/**
 * A place in a definition, in plain words: `the prompt of sub-agent "triage" in agent "support"`.
 * Given the definition, it calls a member of a list by its id rather than its number.
 */
export function describePath(path: Path, definition?: ProjectDefinition): string {
  const owners: string[] = [];
  let depth = 0;
  for (let kind = 'project'; depth + 1 < path.length; depth += 2) {
    const entry = lookUp(COLLECTIONS[kind], String(path[depth]));
    if (!entry) break;
    owners.unshift(`${entry} ${entryName(path.slice(0, depth + 2), definition)}`);
    kind = entry;
  }
  const owner = owners.join(' in ') || 'the project';
  return depth === path.length ? owner : `the ${fieldName(path.slice(depth))} of ${owner}`;
}

/** One line for a list of changes, such as `Changed the prompt of agent "support", and 2 more`. */
export function summarizeChanges(changes: readonly Change[], definition?: ProjectDefinition): string {
  const [first, ...rest] = changes;
  if (!first) return 'Changed no field';
  const verb = first.before === undefined ? 'Added' : first.after === undefined ? 'Removed' : 'Changed';
  return `${verb} ${describePath(first.path, definition)}${rest.length > 0 ? `, and ${rest.length} more` : ''}`;
}

function entryName(path: Path, definition: ProjectDefinition | undefined): string {
  const step = path.at(-1);
  if (typeof step !== 'number') return JSON.stringify(step?.replace(/^(agentId|externalAgentId):/, ''));
  const member = valueAt(definition, path);
  if (!isJsonObject(member)) return String(step + 1);
  return JSON.stringify(
    member.toolId ?? member.filePath ?? member.agentId ?? member.externalAgentId ?? member.id,
  );
}

function fieldName(path: Path): string {
  const written = formatPath(path);
  const inWords =
    path.length === 1 ? written.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) : undefined;
  return lookUp(FIELDS, written) ?? inWords ?? `field ${written}`;
}
