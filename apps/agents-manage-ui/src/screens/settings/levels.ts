import { lookUp, type Models, type Path, type StopWhen } from '@tandem/agents-core/definition';
import { useDefinition } from '../../draft/use-draft.ts';

/** Neither id means the project. */
export interface LevelProps {
  agentId?: string;
  subAgentId?: string;
}

export interface Level {
  name: 'project' | 'agent' | 'sub-agent';
  path: Path;
  models?: Models;
  stopWhen?: StopWhen;
}

/** The level itself, and then those that it inherits from, nearest first. */
export function useLevels({ agentId, subAgentId }: LevelProps): [Level, ...Level[]] {
  const project = useDefinition();
  const top: Level = { ...project, name: 'project', path: [] };
  if (agentId === undefined) return [top];
  const agent = lookUp(project.agents, agentId);
  const middle: Level = { ...agent, name: 'agent', path: ['agents', agentId] };
  if (subAgentId === undefined) return [middle, top];
  const path = [...middle.path, 'subAgents', subAgentId];
  return [{ ...lookUp(agent?.subAgents, subAgentId), name: 'sub-agent', path }, middle, top];
}

export function originOf(level: Level | undefined): string {
  return level ? `Inherited from the ${level.name}.` : 'Using the server’s default.';
}

/** Without its unset fields, and itself unset if none is left, so that no `{}` reaches the user's code. */
export function compact<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}
