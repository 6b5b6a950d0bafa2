// What each of the four points gives its hooks, and what it makes of their changes.
import type { Briefing, HookSubAgent, HookTool, Json, JsonObject } from '@tandem/agents-core';
import type { ToolOutput } from '@tandem/agents-core/runtime';
import { subAgentOf } from '../agents/compile-agent.ts';
import type { Call } from '../run/run.ts';
import { renderPrompt } from '../templates/render.ts';
import { templateContextOf } from '../templates/template-context.ts';
import { type HandOffTool, isHandOff, type Tool } from '../tools/tool.ts';
import { type ChainResult, hooksFor, runChain } from './chain.ts';

export function beforeArgs(call: Call, args: JsonObject): Promise<ChainResult<'before-args'>> {
  return runChain('before-args', call, { tool: describeTool(call.tool), args });
}

/** Hooks see the arguments that the model wrote. A replaced result loses its media, but stays an error if it was one. */
export async function afterResult(call: Call, output: ToolOutput): Promise<ToolOutput> {
  const { input } = await runChain('after-result', call, {
    tool: describeTool(call.tool),
    args: call.input,
    result: output.value,
    isError: output.isError ?? false,
  });
  return input.result === output.value ? output : { value: input.result, isError: output.isError };
}

/** Returns only the parts of the briefing that hooks changed, so that the rest follows later pushes. */
export async function beforeDelegation(
  call: Call<HandOffTool>,
  args: JsonObject,
): Promise<Briefing | undefined> {
  if (hooksFor('before-delegation', call).length === 0) return undefined;
  const { run } = call.position;
  const { kind, targetId } = call.tool;
  const payload: Briefing = {
    systemPrompt: renderPrompt(subAgentOf(run.agent, targetId).prompt ?? '', templateContextOf(run)),
    messages: kind === 'delegate' ? [{ role: 'user', content: String(args.message) }] : [],
  };
  const { input } = await runChain('before-delegation', call, {
    subAgent: describeTarget(call),
    delegationType: kind,
    payload,
  });

  const changed = Object.entries(input.payload).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(payload[field as keyof Briefing]),
  );
  return changed.length > 0 ? run.secrets.redact(Object.fromEntries(changed)) : undefined;
}

export async function afterDelegation(call: Call<HandOffTool>, result: string): Promise<Json> {
  return (await runChain('after-delegation', call, { subAgent: describeTarget(call), result })).input.result;
}

function describeTool(tool: Tool): HookTool {
  const name = tool.sourceName;
  if (isHandOff(tool)) return { name, type: 'relation', readonly: true, sideEffects: false };
  return {
    name,
    type: tool.kind === 'mcp' ? 'mcp' : 'function',
    readonly: tool.readOnly,
    sideEffects: !tool.readOnly,
  };
}

function describeTarget({ position, tool }: Call<HandOffTool>): HookSubAgent {
  return { agentId: tool.targetId, name: subAgentOf(position.run.agent, tool.targetId).name };
}
