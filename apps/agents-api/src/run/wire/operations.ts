import type { Compression, LogEvent, ModelStep, RunFinished, ToolResult } from '@tandem/agents-core/runtime';

/** The payload of a `data-operation` frame: what the run is doing, for clients that show it. */
export interface Operation {
  type: string;
  [field: string]: unknown;
}

/** Turns one run's events, in order, into operations. Without `detailed`, only its start, end and troubles. */
export function operationsEncoder(detailed: boolean): (event: LogEvent) => Operation[] {
  /** By call id: the delegate, or nothing for a transfer or a delegation that has not started. */
  const handOffs = new Map<string, string | undefined>();
  let subAgentId = '';
  let iteration = 1;

  function essentials(event: LogEvent): Operation[] {
    switch (event.type) {
      case 'run-started':
        subAgentId = event.subAgentId;
        return [{ type: 'agent_initializing', details: { sessionId: event.runId, agentId: event.agentId } }];
      case 'transfer':
        subAgentId = event.targetId;
        iteration += 1;
        return [];
      case 'warning':
        return [{ type: 'error', severity: 'warning', message: event.message, timestamp: event.at }];
      case 'run-aborted':
        return [{ type: 'aborted', details: { hookId: event.hookId, reason: event.reason } }];
      case 'run-finished':
        return [ending(event, subAgentId, iteration)];
      default:
        return [];
    }
  }

  function details(event: LogEvent): Operation[] {
    switch (event.type) {
      case 'model-step':
        for (const id of event.handOffs ?? []) handOffs.set(id, undefined);
        return stepOperations(event);
      case 'tool-result': {
        const delegateId = handOffs.get(event.toolCallId);
        if (delegateId) return [delegationReturned(event, delegateId)];
        return handOffs.has(event.toolCallId) ? [] : [toolResult(event)];
      }
      case 'transfer': {
        const data = {
          fromSubAgent: event.subAgentId,
          targetSubAgent: event.targetId,
          reason: 'The model asked for it.',
        };
        return [detail(event, 'transfer', `${event.subAgentId} transferred to ${event.targetId}`, data)];
      }
      case 'hook-ran': {
        const { type, seq, runId, at, thread, subAgentId, durationMs, ...data } = event;
        const label = `${event.hookId} ${event.error ? 'failed' : `said ${event.action}`}`;
        return [detail(event, 'hook', label, { ...data, duration: durationMs })];
      }
      case 'compression':
        return event.summary ? [compression(event)] : [];
      case 'delegation-started':
        handOffs.set(event.toolCallId, event.targetId);
        return [
          detail(event, 'delegation_sent', `${event.subAgentId} delegated to ${event.targetId}`, {
            delegationId: event.toolCallId,
            fromSubAgent: event.subAgentId,
            targetSubAgent: event.targetId,
            taskDescription: event.message,
          }),
        ];
      default:
        return [];
    }
  }

  return (event) => (detailed ? [...details(event), ...essentials(event)] : essentials(event));
}

function ending({ outcome, at }: LogEvent<RunFinished>, agent: string, iteration: number): Operation {
  if (outcome.status === 'completed') return { type: 'completion', details: { agent, iteration } };
  return {
    type: 'error',
    severity: 'error',
    message: outcome.message,
    code: outcome.code,
    agent,
    timestamp: at,
  };
}

function stepOperations(step: LogEvent<ModelStep>): Operation[] {
  const parts = step.parts.map((part) =>
    part.type === 'tool-call'
      ? { type: 'tool_call', toolName: part.toolName, args: part.input }
      : { type: part.type, content: part.text },
  );
  const calls = step.parts.filter((part) => part.type === 'tool-call');
  const thought =
    calls.length > 0
      ? detail(step, 'agent_reasoning', `${step.subAgentId} is working`, { parts })
      : detail(step, 'agent_generate', `${step.subAgentId} answered`, {
          parts,
          generationType: 'text_generation',
        });
  const toolCalls = calls
    .filter(({ toolCallId }) => !step.handOffs?.includes(toolCallId))
    .map(({ toolName, toolCallId, input }) =>
      detail(step, 'tool_call', `Calling ${toolName}`, {
        toolName,
        toolCallId,
        input,
        inDelegatedAgent: !!step.thread,
      }),
    );
  return [thought, ...toolCalls];
}

function toolResult(event: LogEvent<ToolResult>): Operation {
  const { toolName, toolCallId, output, durationMs, logs } = event;
  return detail(event, 'tool_result', `${toolName} ${output.isError ? 'failed' : 'returned'}`, {
    toolName,
    toolCallId,
    output: output.value,
    duration: durationMs,
    error: errorTextOf(event),
    logs,
  });
}

function delegationReturned(event: LogEvent<ToolResult>, targetSubAgent: string): Operation {
  return detail(event, 'delegation_returned', `${targetSubAgent} reported to ${event.subAgentId}`, {
    delegationId: event.toolCallId,
    fromSubAgent: event.subAgentId,
    targetSubAgent,
    result: event.output.value,
    error: errorTextOf(event),
  });
}

function compression(event: LogEvent<Compression>): Operation {
  const { trigger, summary, messageCount, artifactCount, contextSizeBefore, contextSizeAfter } = event;
  return detail(event, 'compression', `${event.subAgentId} summarized ${messageCount} messages`, {
    reason: trigger,
    messageCount,
    artifactCount,
    contextSizeBefore,
    contextSizeAfter,
    compressionType: summary?.fromSeq === 0 ? 'conversation_level' : 'mid_generation',
  });
}

export function errorTextOf({ output }: ToolResult): string | undefined {
  if (!output.isError) return undefined;
  return typeof output.value === 'string' ? output.value : JSON.stringify(output.value);
}

function detail(
  event: { at: number; subAgentId: string },
  type: string,
  label: string,
  data: object,
): Operation {
  return { type, label, details: { timestamp: event.at, subAgentId: event.subAgentId, data } };
}
