import { createHash } from 'node:crypto';
import { toStorableText } from '../db/storable.ts';
import {
  type AgentDefinition,
  type DelegateTarget,
  lookUp,
  type SubAgentDefinition,
  type ToolUse,
} from '../definition/index.ts';

/** Each kind of link, and the list of a sub-agent in which it stands. */
const LIST_OF = {
  toolLinks: 'canUse',
  functionToolLinks: 'canUse',
  transferLinks: 'canTransferTo',
  delegateLinks: 'canDelegateTo',
  teamAgentLinks: 'canDelegateTo',
  externalAgentLinks: 'canDelegateTo',
  dataComponentLinks: 'dataComponents',
  artifactComponentLinks: 'artifactComponents',
  skillLinks: 'skills',
} as const satisfies Record<string, keyof SubAgentDefinition>;

export type LinkKind = keyof typeof LIST_OF;
type LinkList = (typeof LIST_OF)[LinkKind];
type Lists = Pick<SubAgentDefinition, LinkList>;

export const LINK_KINDS = Object.keys(LIST_OF) as LinkKind[];

/** An entry of any of a sub-agent's lists in one shape, so that all are stored, edited and served alike. */
export interface Link extends Omit<ToolUse, 'toolId'> {
  kind: LinkKind;
  targetId: string;
  index?: number;
  alwaysLoaded?: boolean;
}

/** A sub-agent's links: one array for each of its lists, in that list's order. */
export function linksOf(subAgent: Lists, agent: AgentDefinition): Link[][] {
  const toLinks = (kind: LinkKind, ids: string[] = []): Link[] => ids.map((targetId) => ({ kind, targetId }));
  return [
    (subAgent.canUse ?? []).map((use) => toolLink(use, agent)),
    toLinks('transferLinks', subAgent.canTransferTo),
    (subAgent.canDelegateTo ?? []).map(delegateLink),
    toLinks('dataComponentLinks', subAgent.dataComponents),
    toLinks('artifactComponentLinks', subAgent.artifactComponents),
    (subAgent.skills ?? []).map(({ id, ...use }): Link => ({ kind: 'skillLinks', targetId: id, ...use })),
  ];
}

export function toolLink({ toolId, ...use }: ToolUse, agent: AgentDefinition): Link {
  const kind = lookUp(agent.functionTools, toolId) ? 'functionToolLinks' : 'toolLinks';
  return { kind, targetId: toolId, ...use };
}

export function delegateLink(target: DelegateTarget): Link {
  if (typeof target === 'string') return { kind: 'delegateLinks', targetId: target };
  return 'agentId' in target
    ? { kind: 'teamAgentLinks', targetId: target.agentId, headers: target.headers }
    : { kind: 'externalAgentLinks', targetId: target.externalAgentId, headers: target.headers };
}

/** The inverse of `linksOf`. A list with no links is `undefined`. */
export function listsOf(links: readonly Link[]): Lists {
  function list<Entry>(
    name: LinkList,
    toEntry: (link: Link, position: number) => Entry,
  ): Entry[] | undefined {
    const entries = links.filter(({ kind }) => LIST_OF[kind] === name).map(toEntry);
    return entries.length > 0 ? entries : undefined;
  }
  const toId = ({ targetId }: Link): string => targetId;
  return {
    canUse: list('canUse', ({ kind, targetId, ...use }) => ({ toolId: targetId, ...use })),
    canTransferTo: list('canTransferTo', toId),
    canDelegateTo: list('canDelegateTo', ({ kind, targetId, ...options }) => {
      if (kind === 'delegateLinks') return targetId;
      return {
        ...(kind === 'teamAgentLinks' ? { agentId: targetId } : { externalAgentId: targetId }),
        ...options,
      };
    }),
    dataComponents: list('dataComponents', toId),
    artifactComponents: list('artifactComponents', toId),
    skills: list('skills', ({ kind, targetId, index, ...use }, position) => ({
      id: targetId,
      index: index ?? position,
      ...use,
    })),
  };
}

export function withoutLinks(subAgent: SubAgentDefinition): Omit<SubAgentDefinition, LinkList> {
  const { canUse, canTransferTo, canDelegateTo, dataComponents, artifactComponents, skills, ...own } =
    subAgent;
  return own;
}

// Links and skill files have no id in the definition. Theirs follow from what they join, so they are the
// same after every push and in every version.

export function linkId(agentId: string, subAgentId: string, { kind, targetId }: Link): string {
  return derivedId([kind, agentId, subAgentId, targetId]);
}

export function skillFileId(skillId: string, filePath: string): string {
  return derivedId(['skillFiles', skillId, toStorableText(filePath)]);
}

function derivedId(parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
}
