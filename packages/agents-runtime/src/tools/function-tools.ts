import { type JsonObject, lookUp, type ToolUse } from '@tandem/agents-core';
import type { Run } from '../run/run.ts';
import { SandboxError } from '../sandbox/sandbox-error.ts';
import { needsApproval } from './approval-policy.ts';
import { type Execution, failed, type RunnableTool } from './tool.ts';

const NO_ARGUMENTS: JsonObject = { type: 'object', properties: {} };

/** The function tool that `use` names, or nothing if it names an MCP server. */
export function functionToolsFor({ agent, scope, services }: Run, use: ToolUse): RunnableTool[] {
  const tool = lookUp(agent.definition.functionTools, use.toolId);
  const source = tool && lookUp(agent.project.functions, tool.functionId);
  if (!source) return [];

  const { executeCode: code, dependencies } = source;
  const projectScope = { tenantId: scope.tenantId, projectId: scope.projectId };

  async function run(input: JsonObject, signal: AbortSignal): Promise<Execution> {
    try {
      const { value, logs } = await services.sandbox.call({
        scope: projectScope,
        code,
        dependencies,
        input,
        signal,
      });
      return withLogs({ output: { value } }, logs);
    } catch (error) {
      if (error instanceof SandboxError) return withLogs(failed(error.message), error.logs);
      throw error;
    }
  }

  return [
    {
      kind: 'function',
      name: tool.name,
      sourceId: tool.id,
      sourceName: tool.name,
      description: tool.description,
      inputSchema: source.inputSchema ?? NO_ARGUMENTS,
      needsApproval: needsApproval(use, tool.name),
      readOnly: tool.readonly ?? false,
      run,
    },
  ];
}

function withLogs(execution: Execution, logs: readonly string[]): Execution {
  return logs.length > 0 ? { ...execution, logs: [...logs] } : execution;
}
