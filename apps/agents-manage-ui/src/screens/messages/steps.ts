import { type CallPart, isCall, type Message, type Operation, type OperationData } from './message.ts';

export interface CallStep {
  kind: 'call';
  call: CallPart;
  subAgentId?: string;
  isDelegated?: boolean;
  durationMs?: number;
  logs?: string[];
}

export interface HandOffStep {
  kind: 'transfer' | 'delegate';
  id?: string;
  from: string;
  to: string;
  task?: string;
  /** Set once a delegate has reported back. */
  report?: Pick<OperationData, 'result' | 'error'>;
}

export type Step =
  | { kind: 'text'; text: string }
  | { kind: 'warning'; text: string }
  | { kind: 'compression'; messageCount: number }
  | ({ kind: 'hook' } & OperationData)
  | CallStep
  | HandOffStep;

/** An answer as a reader follows it: the operations about one call or delegation are folded into its step. */
export function stepsOf({ parts }: Message): Step[] {
  const steps: Step[] = [];
  for (const part of parts) {
    if (isCall(part)) steps.push({ kind: 'call', call: part });
    else if (part.type === 'text') steps.push({ kind: 'text', text: part.text });
    else fold(steps, part.data);
  }
  return steps;
}

function fold(steps: Step[], { type, severity, message = '', details = {} }: Operation): void {
  const { subAgentId = '', data = {} } = details;
  const { toolCallId, delegationId, targetSubAgent = '', result, error } = data;
  const handOff = { from: subAgentId, to: targetSubAgent };
  const amendCall = (change: Partial<CallStep>): void => {
    const step = steps.findLast((each) => each.kind === 'call' && each.call.toolCallId === toolCallId);
    Object.assign(step ?? {}, change);
  };
  switch (type) {
    case 'tool_call':
      amendCall({ subAgentId, isDelegated: data.inDelegatedAgent });
      break;
    case 'tool_result':
      amendCall({ durationMs: data.duration, logs: data.logs });
      break;
    case 'transfer':
      steps.push({ kind: 'transfer', ...handOff });
      break;
    case 'delegation_sent':
      steps.push({ kind: 'delegate', id: delegationId, ...handOff, task: data.taskDescription });
      break;
    case 'delegation_returned': {
      const step = steps.findLast((each) => each.kind === 'delegate' && each.id === delegationId);
      Object.assign(step ?? {}, { report: { result, error } });
      break;
    }
    case 'hook':
      if (error || data.action !== 'proceed' || data.changedFields?.length)
        steps.push({ kind: 'hook', ...data });
      break;
    case 'compression':
      steps.push({ kind: 'compression', messageCount: data.messageCount ?? 0 });
      break;
    case 'error':
      if (severity === 'warning') steps.push({ kind: 'warning', text: message });
  }
}
