import { createHash } from 'node:crypto';
import { type LogEvent, type RunStarted, textOf } from '@tandem/agents-core/runtime';
import { totalUsage } from '../run/usage.ts';
import {
  agentOpening,
  approvalOpening,
  callOpening,
  compressionOpening,
  decisionFacts,
  hookOpening,
  outcomeFacts,
  outputContent,
  resultFacts,
  stepOpening,
  usageAttributes,
} from './conventions.ts';
import type { Facts, Opening, Span } from './span.ts';

/**
 * The spans of one run, parents before their children. More events only add spans and end open ones, so
 * every process that reads the log sees the same ids, and an ended span never changes.
 */
export function spansOf(events: readonly LogEvent[]): Span[] {
  const start = events.find((event) => event.type === 'run-started');
  if (!start) return [];
  const message = events.find((event) => event.type === 'user-message');
  const tree = new SpanTree(start, message && textOf(message.parts));
  for (const event of events) tree.read(event);
  return tree.spans();
}

interface Node {
  span: Span;
  parent: Node | undefined;
  /** The model requests made beneath it. */
  requests: LogEvent[];
}

class SpanTree {
  readonly #nodes: Node[] = [];
  readonly #runId: string;
  readonly #traceId: string;
  readonly #root: Node;
  readonly #warnings: string[] = [];
  /** Who is at work on each thread. */
  readonly #agents = new Map<string | undefined, Node>();
  readonly #calls = new Map<string, Node>();
  readonly #approvals = new Map<string, Node>();

  constructor(start: LogEvent<RunStarted>, message: string | undefined) {
    const { caller } = start;
    this.#runId = start.runId;
    this.#traceId = caller?.traceId ?? start.runId.replaceAll('-', '');
    this.#root = this.#open(undefined, start.at, agentOpening('run', start.agentId, message));
    this.#root.span.parentSpanId = caller?.spanId;
    this.#agents.set(
      undefined,
      this.#open(this.#root, start.at, agentOpening('sub-agent', start.subAgentId)),
    );
  }

  spans(): Span[] {
    for (const { span, requests } of this.#nodes) {
      if (requests.length > 0 && span.kind !== 'tool') {
        Object.assign(span.attributes, usageAttributes(totalUsage(requests)));
      }
    }
    return this.#nodes.map(({ span }) => span);
  }

  read(event: LogEvent): void {
    const agent = this.#agents.get('thread' in event ? event.thread : undefined);
    const callId = 'toolCallId' in event ? event.toolCallId : '';
    const call = this.#calls.get(callId) ?? agent;
    switch (event.type) {
      case 'model-step':
        this.#addRequest(agent, event, stepOpening(event));
        for (const part of event.parts.filter((each) => each.type === 'tool-call')) {
          this.#calls.set(part.toolCallId, this.#open(agent, event.at, callOpening(part)));
        }
        note(agent, { content: outputContent(event) });
        if (!event.thread) note(this.#root, { content: outputContent(event) });
        break;
      case 'compression':
        this.#addRequest(agent, event, compressionOpening(event));
        break;
      case 'hook-ran':
        end(this.#open(call, event.at - event.durationMs, hookOpening(event)), event);
        break;
      case 'approval-requested':
        this.#approvals.set(callId, this.#open(call, event.at, approvalOpening(event)));
        break;
      case 'approval-decided':
        end(this.#approvals.get(callId), event, decisionFacts(event));
        break;
      case 'delegation-started':
        this.#agents.set(
          callId,
          this.#open(call, event.at, agentOpening('delegation', event.targetId, event.message)),
        );
        break;
      case 'tool-result': {
        const facts = resultFacts(event);
        end(this.#agents.get(callId), event, { error: facts.error });
        end(this.#calls.get(callId), event, facts);
        break;
      }
      case 'transfer':
        end(agent, event);
        this.#agents.set(
          event.thread,
          this.#open(agent?.parent, event.at, agentOpening('sub-agent', event.targetId)),
        );
        break;
      case 'warning':
        this.#warnings.push(event.message);
        note(this.#root, { content: { 'tandem.warnings': this.#warnings } });
        break;
      case 'run-aborted':
        note(this.#root, {
          attributes: { 'tandem.run.aborted_by': event.hookId },
          content: outputContent({ parts: [{ type: 'text', text: event.reason }], finishReason: 'stop' }),
        });
        break;
      case 'run-finished':
        for (const node of [this.#root, agent]) end(node, event, outcomeFacts(event.outcome));
        for (const node of this.#nodes) end(node, event, { error: { type: 'unfinished' } });
    }
  }

  #addRequest(agent: Node | undefined, event: LogEvent & { durationMs: number }, opening: Opening): void {
    end(this.#open(agent, event.at - event.durationMs, opening), event);
    for (let above = agent; above; above = above.parent) above.requests.push(event);
  }

  #open(parent: Node | undefined, at: number, { kind, name, ...facts }: Opening): Node {
    const span: Span = {
      traceId: this.#traceId,
      spanId: createHash('sha256').update(`${this.#runId}:${this.#nodes.length}`).digest('hex').slice(0, 16),
      parentSpanId: parent?.span.spanId,
      kind,
      name,
      startedAt: Math.max(at, parent?.span.startedAt ?? at),
      status: 'open',
      attributes: { 'tandem.run.id': this.#runId },
      content: {},
    };
    const node = { span, parent, requests: [] };
    note(node, facts);
    this.#nodes.push(node);
    return node;
  }
}

function note(node: Node | undefined, { attributes, content, error }: Facts): void {
  if (!node) return;
  Object.assign(node.span.attributes, attributes);
  Object.assign(node.span.content, content);
  node.span.error ??= error;
}

function end(node: Node | undefined, { at, seq }: LogEvent, facts: Facts = {}): void {
  if (node?.span.status !== 'open') return;
  note(node, facts);
  const { span } = node;
  // The process that resumed the run may have an earlier clock.
  span.endedAt = Math.max(at, span.startedAt);
  span.endSeq = seq;
  span.status = span.error ? 'error' : 'ok';
}
