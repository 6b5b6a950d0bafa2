// What must be true after any faults. Each function returns the ways in which it is not.
import { isDeepStrictEqual } from 'node:util';
import type { Store } from '@tandem/agents-core/db';
import { type LogEvent, listEvents } from '@tandem/agents-core/runtime';
import { type Conversation, essenceOf } from '../replicas/conversation.ts';
import type { Replica } from '../replicas/replica.ts';
import type { Shop } from '../replicas/shop.ts';
import type { Turn } from './customer.ts';

export interface Evidence {
  store: Store;
  replica: Replica;
  effects: Shop['effects'];
  count(what: string): void;
}

export async function auditTables({ store: { $client: sql } }: Evidence): Promise<string[]> {
  const rows = await sql<{ fault: string }[]>`
    select 'The conversation ' || id || ' is still held.' as fault from runtime.conversations
      where active_run_id is not null or lease_expires_at is not null
    union all select 'The run ' || id || ' is still ' || status || '.' from runtime.runs
      where status not in ('completed', 'failed')
    union all select 'The approval ' || tool_call_id || ' is still open.' from runtime.approvals
      where approved is null or not is_taken_up
    union all select 'The log of ' || id || ' has a gap.' from runtime.conversations c
      where (last_seq, last_seq) <> (select count(*), max(seq) from runtime.events where conversation_id = c.id)`;
  return rows.map(({ fault }) => fault);
}

export async function auditConversation(
  evidence: Evidence,
  conversation: Conversation,
  turns: readonly Turn[],
): Promise<string[]> {
  const messages = await conversation.transcript(evidence.replica);
  const storedIds = messages.filter(({ role }) => role === 'user').map(({ id }) => id);
  const sentIds = turns.map(({ plan }) => plan.key);
  if (!isDeepStrictEqual(storedIds, sentIds)) return [`The messages ${sentIds} are stored as ${storedIds}.`];

  const scopes = { tenantId: 'default', projectId: 'shop', conversationId: conversation.id };
  const log = await listEvents(evidence.store)({ scopes });
  return turns.flatMap((turn, index) => {
    const stored = messages[index * 2 + 1];
    const events = log.filter(({ runId }) => runId === stored?.id);
    const assembled = turn.answer.parts.map(essenceOf);
    const faults = [...auditOutcome(evidence, turn, events), ...auditCalls(evidence, turn, events)];
    if (!isDeepStrictEqual(assembled, stored?.parts)) {
      faults.push(`Its client has ${JSON.stringify(assembled)}, not ${JSON.stringify(stored?.parts)}.`);
    }
    return faults.map((fault) => `Turn ${turn.plan.key}: ${fault}`);
  });
}

function auditOutcome({ count }: Evidence, { answer }: Turn, events: readonly LogEvent[]): string[] {
  for (const event of events) if (event.type === 'run-resumed' && event.recovered) count('recoveries');
  const end = events.find((event) => event.type === 'run-finished');
  if (!end || end !== events.at(-1)) return ['Its log does not close with its one outcome.'];

  const outcome = end.outcome.status === 'failed' ? end.outcome.code : 'completed';
  count(`turns ${outcome}`);
  if (outcome !== answer.outcome) return [`It is ${outcome}, but its client heard ${answer.outcome}.`];
  return ['completed', 'interrupted'].includes(outcome)
    ? []
    : [`It ended as ${JSON.stringify(end.outcome)}.`];
}

function auditCalls(
  { effects, count }: Evidence,
  { answer, decisions }: Turn,
  events: readonly LogEvent[],
): string[] {
  const calls = events.flatMap((event) =>
    event.type === 'model-step' ? event.parts.filter((part) => part.type === 'tool-call') : [],
  );
  return calls.flatMap(({ toolCallId, toolName, input }) => {
    const results = events.filter((event) => event.type === 'tool-result' && event.toolCallId === toolCallId);
    const key = String(input.key);
    const receipts = effects.get(key) ?? [];
    const result = JSON.stringify(results);
    const mayHaveRun = result.includes('may or may not have taken effect');
    const fault = (what: string): string =>
      `${toolName} ${key} ${what}. It gave ${receipts}, and the log has ${result}.`;

    count(`calls of ${toolName}`);
    if (mayHaveRun) count(`calls reported as possibly run, which ${receipts.length > 0 ? 'had' : 'had not'}`);
    if (receipts.length > 1 && toolName !== 'lookup') return fault('ran twice');
    if (receipts.length > 1) count('read-only calls run again');
    if (toolName === 'refund' && receipts.length > 0 && !decisions.get(key)) return fault('ran unapproved');
    if (answer.outcome !== 'completed') return [];

    if (results.length !== 1) return fault('has not one result');
    if (toolName === 'delegate_to_clerk') return result.includes('Attempt ') ? [] : fault('gave no answer');
    if (mayHaveRun || decisions.get(key) === false) return [];
    // Had it run after its result was recorded, the last receipt would be another.
    return result.includes(`${receipts.at(-1)}`) ? [] : fault('has not the result of its last run');
  });
}
