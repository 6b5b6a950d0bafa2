import { lookUp, messageOf, type ToolUse } from '@tandem/agents-core';
import type { CompiledSubAgent } from '../agents/compile-agent.ts';
import { largestResult } from '../context/large-results.ts';
import { readArtifactTool } from '../context/read-artifact.ts';
import type { Run, Thread } from '../run/run.ts';
import { withAliases } from './aliases.ts';
import { functionToolsFor } from './function-tools.ts';
import { handOffTools } from './hand-off-tools.ts';
import { mcpToolsFor } from './mcp-tools.ts';
import type { Tool, Toolset } from './tool.ts';

/** A delegate does not hold the conversation, so it is offered no transfers. */
export async function toolsetOf(run: Run, subAgent: CompiledSubAgent, thread: Thread): Promise<Toolset> {
  const assembling = run.toolsets.get(subAgent.id) ?? assemble(run, subAgent);
  run.toolsets.set(subAgent.id, assembling);
  const toolset = await assembling;
  const tools = [...toolset.tools.values()].filter((tool) => !thread.id || tool.kind !== 'transfer');
  if (run.hasArtifacts) tools.push(readArtifactTool(run, () => largestResult({ run, thread, subAgent })));
  return { ...toolset, tools: new Map(tools.map((tool) => [tool.name, tool])) };
}

interface Contribution {
  tools: Tool[];
  guidance?: string;
  outage?: string;
}

async function assemble(run: Run, subAgent: CompiledSubAgent): Promise<Toolset> {
  const contributions = await Promise.all((subAgent.canUse ?? []).map((use) => contributionOf(run, use)));
  const tools = [...contributions.flatMap(({ tools }) => tools), ...handOffTools(run.agent, subAgent)];
  return {
    tools: new Map(withAliases(tools).map((tool) => [tool.name, tool])),
    guidance: contributions.flatMap(({ guidance }) => guidance ?? []),
    outages: contributions.flatMap(({ outage }) => outage ?? []),
  };
}

/** A server that fails costs only its own tools. */
async function contributionOf(run: Run, use: ToolUse): Promise<Contribution> {
  const server = lookUp(run.agent.project.tools, use.toolId);
  if (!server) return { tools: functionToolsFor(run, use) };
  try {
    const { prompt } = server.config.mcp;
    const tools = await mcpToolsFor(run, server, use);
    return {
      tools,
      guidance: prompt && tools.length > 0 ? `About the tools of ${server.name}: ${prompt}` : undefined,
    };
  } catch (error) {
    run.controller.signal.throwIfAborted();
    const outage = messageOf(error);
    run.log.warn(outage);
    return { tools: [], outage };
  }
}
