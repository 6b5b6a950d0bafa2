import { type AgentDefinition, legalToolName, lookUp } from '@tandem/agents-core/definition';
import { awaitsApproval, type Message, toolNameOf } from '../messages/message.ts';
import { stepsOf } from '../messages/steps.ts';

/** `active` is true while it is going on, and false once it was, earlier in this turn. */
export interface Activity {
  subAgents: { id: string; active: boolean }[];
  /** `toolId` is the MCP server's or the function tool's. */
  tools: { subAgentId: string; toolId: string; active: boolean }[];
  handOffs: { kind: 'transfer' | 'delegate'; from: string; to: string; active: boolean }[];
}

export const NO_ACTIVITY: Activity = { subAgents: [], tools: [], handOffs: [] };

export interface ServerTools {
  toolId: string;
  tools: { name: string }[];
}

interface Turn {
  agent: AgentDefinition;
  /** The conversation, whose last message is the answer in question. */
  messages: Message[];
  isBusy: boolean;
  servers: ServerTools[];
}

export function activityOf({ agent, messages, isBusy, servers }: Turn): Activity {
  const answer = messages.at(-1);
  if (!answer) return NO_ACTIVITY;
  const isLive = isBusy || awaitsApproval(answer);
  const steps = stepsOf(answer);
  const lastTransfer = steps.findLast(({ kind }) => kind === 'transfer');

  const handOffs = steps.flatMap((step) => {
    if (step.kind !== 'transfer' && step.kind !== 'delegate') return [];
    const isOpen = step.kind === 'transfer' ? step === lastTransfer : !step.report;
    return { kind: step.kind, from: step.from, to: step.to, active: isLive && isOpen };
  });
  const tools = steps.flatMap((step) => {
    if (step.kind !== 'call' || !step.subAgentId) return [];
    const toolId = sourceOf(toolNameOf(step.call), agent, step.subAgentId, servers);
    const active = isLive && !step.call.state.startsWith('output-');
    return toolId ? { subAgentId: step.subAgentId, toolId, active } : [];
  });

  // Until a sub-agent has done something in this turn, the one that ended the last turn has it.
  const holder = messages.flatMap(holdersIn).at(-1) ?? agent.defaultSubAgentId;
  const working = [holder, ...handOffs.filter(({ active }) => active).map(({ to }) => to)];
  const ids = new Set([...handOffs.flatMap(({ from, to }) => [from, to]), ...(holder ? [holder] : [])]);
  return {
    subAgents: [...ids].map((id) => ({ id, active: isLive && working.includes(id) })),
    tools,
    handOffs,
  };
}

function holdersIn({ parts }: Message): string[] {
  return parts.flatMap((part) => {
    if (part.type !== 'data-operation') return [];
    const { type, details } = part.data;
    return (
      (type === 'transfer' ? details?.data?.targetSubAgent : type === 'completion' && details?.agent) || []
    );
  });
}

/** A model knows a tool by its name, which has its source's id in front if two tools share it. */
function sourceOf(
  name: string,
  agent: AgentDefinition,
  subAgentId: string,
  servers: ServerTools[],
): string | undefined {
  const ids = (lookUp(agent.subAgents, subAgentId)?.canUse ?? []).map(({ toolId }) => toolId);
  const namesOf = (id: string): string[] => {
    const own = lookUp(agent.functionTools, id);
    return (own ? [own] : (servers.find(({ toolId }) => toolId === id)?.tools ?? [])).map(
      (tool) => tool.name,
    );
  };
  const match = ids.find((id) =>
    namesOf(id).some((own) => [own, `${id}_${own}`].map(legalToolName).includes(name)),
  );
  const unlisted = ids.filter((id) => namesOf(id).length === 0);
  return match ?? (unlisted.length === 1 && name !== 'read_artifact' ? unlisted[0] : undefined);
}
