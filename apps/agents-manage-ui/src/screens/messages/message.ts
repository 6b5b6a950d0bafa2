/** What the run was doing. See "Operations" in docs/chat-api.md. */
export interface Operation {
  type: string;
  severity?: 'warning' | 'error';
  message?: string;
  details?: { agent?: string; subAgentId?: string; data?: OperationData };
}

/** Each type of operation sets its own few of these. */
export interface OperationData {
  toolCallId?: string;
  inDelegatedAgent?: boolean;
  duration?: number;
  logs?: string[];
  error?: string;
  hookId?: string;
  action?: 'proceed' | 'block' | 'ask' | 'abort';
  changedFields?: string[];
  delegationId?: string;
  targetSubAgent?: string;
  taskDescription?: string;
  result?: unknown;
  messageCount?: number;
}

export interface CallPart {
  type: `tool-${string}`;
  toolCallId: string;
  state:
    | 'input-available'
    | 'approval-requested'
    | 'approval-responded'
    | 'output-available'
    | 'output-error'
    | 'output-denied';
  input: unknown;
  output?: unknown;
  errorText?: string;
  approval?: { id: string; requestReason?: string; approved?: boolean; reason?: string };
}

export type Part = { type: 'text'; text: string } | { type: 'data-operation'; data: Operation } | CallPart;

/** As the server stores it, and as the chat builds it from a stream. An answer's id is its run's. */
export interface Message {
  id: string;
  role: 'system' | 'user' | 'assistant';
  parts: Part[];
  error?: { code: string; message: string };
}

export const isCall = (part: Part): part is CallPart => 'toolCallId' in part;

export const toolNameOf = (call: CallPart): string => call.type.slice('tool-'.length);

export function textOf({ parts }: Message): string {
  return parts.flatMap((part) => (part.type === 'text' ? part.text : [])).join('\n\n');
}

export function awaitsApproval({ parts }: Message): boolean {
  return parts.some((part) => isCall(part) && part.state === 'approval-requested');
}
