// What each event says of its span, under OpenTelemetry's GenAI names where there is one.
import { type Json, type JsonObject, lookUp } from '@tandem/agents-core';
import type {
  ApprovalDecided,
  ApprovalRequested,
  AssistantPart,
  Compression,
  HookRan,
  ModelStep,
  Outcome,
  ToolCallPart,
  ToolResult,
  Usage,
} from '@tandem/agents-core/runtime';
import type { Attributes, Facts, Opening } from './span.ts';

const PROVIDER_NAMES = { google: 'gcp.gemini', azure: 'azure.ai.openai' };
const FINISH_REASONS = { 'tool-calls': 'tool_call', 'content-filter': 'content_filter' };

export function agentOpening(kind: 'run' | 'sub-agent' | 'delegation', id: string, task?: string): Opening {
  return {
    kind,
    name: `invoke_agent ${id}`,
    attributes: { 'gen_ai.operation.name': 'invoke_agent', 'gen_ai.agent.id': id, 'gen_ai.agent.name': id },
    content: {
      'gen_ai.input.messages':
        task === undefined ? undefined : [{ role: 'user', parts: [{ type: 'text', content: task }] }],
    },
  };
}

export function outcomeFacts(outcome: Outcome): Facts {
  return outcome.status === 'failed' ? { error: { type: outcome.code, message: outcome.message } } : {};
}

export function usageAttributes(usage: Usage): Attributes {
  return {
    'gen_ai.usage.input_tokens': usage.inputTokens,
    'gen_ai.usage.output_tokens': usage.outputTokens,
    'gen_ai.usage.cache_read.input_tokens': usage.cacheReadTokens,
    'gen_ai.usage.cache_creation.input_tokens': usage.cacheWriteTokens,
    'gen_ai.usage.reasoning.output_tokens': usage.reasoningTokens,
    'tandem.usage.cost': usage.cost,
  };
}

export function outputContent({
  parts,
  finishReason,
}: Pick<ModelStep, 'parts' | 'finishReason'>): JsonObject {
  const reason = lookUp(FINISH_REASONS, finishReason) ?? finishReason;
  return {
    'gen_ai.output.messages': [{ role: 'assistant', parts: parts.map(partOf), finish_reason: reason }],
  };
}

function partOf(part: AssistantPart): Json {
  return part.type === 'tool-call'
    ? { type: 'tool_call', id: part.toolCallId, name: part.toolName, arguments: part.input }
    : { type: part.type, content: part.text };
}

function modelAttributes(model: string): Attributes {
  const [provider = '', ...name] = model.split('/');
  return {
    'gen_ai.operation.name': 'chat',
    'gen_ai.provider.name': lookUp(PROVIDER_NAMES, provider) ?? provider,
    'gen_ai.request.model': name.join('/'),
  };
}

export function stepOpening(step: ModelStep): Opening {
  const { usage, contextWindow } = step;
  const model = modelAttributes(step.model);
  return {
    kind: 'model',
    name: `chat ${model['gen_ai.request.model']}`,
    attributes: {
      ...model,
      ...usageAttributes(usage),
      'gen_ai.response.finish_reasons': [lookUp(FINISH_REASONS, step.finishReason) ?? step.finishReason],
      'tandem.context.window': contextWindow,
      'tandem.context.fullness': contextWindow && usage.inputTokens / contextWindow,
    },
    content: outputContent(step),
  };
}

export function callOpening({ toolCallId, toolName, input }: ToolCallPart): Opening {
  return {
    kind: 'tool',
    name: `execute_tool ${toolName}`,
    attributes: {
      'gen_ai.operation.name': 'execute_tool',
      'gen_ai.tool.name': toolName,
      'gen_ai.tool.call.id': toolCallId,
    },
    content: { 'gen_ai.tool.call.arguments': input },
  };
}

export function resultFacts({ output, oversized, storedMedia = [], denied, ...result }: ToolResult): Facts {
  const mediaTypes = [...(output.media ?? []), ...storedMedia].map(({ mediaType }) => mediaType);
  return {
    attributes: {
      'tool.result.oversized_excluded': oversized !== undefined,
      'tandem.tool.result.artifact_id': oversized?.artifactId,
      'tandem.tool.result.tokens': oversized?.tokens,
      'tandem.tool.result.media_types': mediaTypes.length > 0 ? mediaTypes : undefined,
      'tandem.tool.denied': denied,
      'tandem.tool.duration_ms': result.durationMs,
    },
    content: { 'gen_ai.tool.call.result': output.value, 'tandem.logs': result.logs },
    error: output.isError && !denied ? { type: 'tool_error' } : undefined,
  };
}

export function hookOpening(hook: HookRan): Opening {
  return {
    kind: 'hook',
    name: `hook ${hook.hookId}`,
    attributes: {
      'tandem.hook.id': hook.hookId,
      'tandem.hook.point': hook.hookPoint,
      'tandem.hook.action': hook.action,
      'tandem.hook.changed_fields': hook.changedFields,
    },
    content: { 'tandem.logs': hook.logs },
    error: hook.error === undefined ? undefined : { type: 'hook_error', message: hook.error },
  };
}

export function approvalOpening({ toolName, reason }: ApprovalRequested): Opening {
  return {
    kind: 'approval',
    name: `approval ${toolName}`,
    content: { 'tandem.approval.request_reason': reason },
  };
}

export function decisionFacts({ approved, reason }: ApprovalDecided): Facts {
  return {
    attributes: { 'tandem.approval.approved': approved },
    content: { 'tandem.approval.decision_reason': reason },
  };
}

export function compressionOpening(compression: Compression): Opening {
  const { trigger, outcome, detector, model, summary } = compression;
  return {
    kind: 'compression',
    name: `compress ${trigger}`,
    attributes: {
      ...(model && { ...modelAttributes(model), ...usageAttributes(compression.usage) }),
      'compression.trigger': trigger,
      'compression.provider': compression.provider,
      'compression.detector': detector,
      'compression.retry_number': compression.retryNumber,
      'compression.outcome': outcome,
      'compression.message_count': compression.messageCount,
      'compression.artifact_count': compression.artifactCount,
      'compression.context_size_before': compression.contextSizeBefore,
      'compression.context_size_after': compression.contextSizeAfter,
      anthropic_overflow_regex_hit: detector && detector === 'anthropic_regex',
    },
    content: { 'compression.summary': summary && { ...summary.content } },
    error: outcome === 'success' ? undefined : { type: outcome, message: compression.error },
  };
}
