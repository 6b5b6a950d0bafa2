import { messageOf } from '@tandem/agents-core/definition';
import { send } from '../../data/api.ts';
import { awaitsApproval, isCall, type Message } from '../messages/message.ts';
import type { Decide } from '../messages/tool-call.tsx';
import { type Frame, readFrames, withFrames } from './frames.ts';

export interface ChatScope {
  tenantId: string;
  projectId: string;
  agentId: string;
}

export interface ChatState {
  conversationId: string;
  messages: Message[];
  isBusy: boolean;
  /** What is typed and not yet sent. */
  input: string;
  /** Kept in memory only, because they often hold tokens. */
  headers: Record<string, string>;
  /** Why the last request was not taken. */
  refusal?: string;
}

type Show = (frames: Frame[], options?: { afresh?: boolean }) => void;

const DISCONNECTED: Frame = {
  type: 'error',
  code: 'disconnected',
  message: 'The agent may have carried on. The trace shows how far it came.',
};
const SUPERSEDED: Frame = { type: 'error', code: 'cancelled', message: '' };
const RECONNECT_ATTEMPTS = 30;
const RECONNECT_PAUSE_MS = 1000;

/** `randomUUID` is missing on plain HTTP. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const blank = (): Omit<ChatState, 'input' | 'headers'> => ({
  conversationId: `try-${newId()}`,
  messages: [],
  isBusy: false,
  refusal: undefined,
});

/** The server denies the calls that still wait when a new message comes. */
function superseded(message: Message): Message {
  if (!awaitsApproval(message)) return message;
  const denials = message.parts
    .filter(isCall)
    .filter(({ state }) => state === 'approval-requested')
    .map(({ toolCallId }): Frame => ({ type: 'tool-output-denied', toolCallId }));
  return withFrames(message, [...denials, SUPERSEDED]);
}

/** A conversation with one agent. It carries on while no panel shows it. */
export class Chat {
  #state: ChatState = { ...blank(), input: '', headers: {} };
  /** Resolves to whether the server took the latest request. Before that, there is no run to stop. */
  #accepted = Promise.resolve(false);
  readonly #listeners = new Set<() => void>();
  readonly #scopeHeaders: Record<string, string>;

  constructor({ tenantId, projectId, agentId }: ChatScope) {
    this.#scopeHeaders = {
      'x-inkeep-tenant-id': tenantId,
      'x-inkeep-project-id': projectId,
      'x-inkeep-agent-id': agentId,
    };
  }

  getState = (): ChatState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(change: Partial<ChatState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }

  /** Sends what is typed to the version that `resolveRef` names. If it is refused, the text is put back. */
  async say(resolveRef: () => Promise<string>): Promise<void> {
    const { input, messages, isBusy, conversationId } = this.#state;
    const text = input.trim();
    if (isBusy || !text) return;
    const question: Message = { id: newId(), role: 'user', parts: [{ type: 'text', text }] };
    const answer: Message = { id: '', role: 'assistant', parts: [] };
    this.update({ input: '', messages: [...messages.map(superseded), question, answer] });
    const isTaken = await this.#exchange(question, resolveRef);
    if (!isTaken && conversationId === this.#state.conversationId) {
      this.update({ messages, input: [input, this.#state.input].filter(Boolean).join('\n') });
    }
  }

  decide: Decide = (call, decision) => {
    if (this.#state.isBusy) return;
    const { type, toolCallId } = call;
    const part = {
      type,
      toolCallId,
      state: 'approval-responded',
      approval: { id: call.approval?.id, ...decision },
    };
    void this.#exchange({ role: 'assistant', parts: [part] });
  };

  async stop(): Promise<void> {
    const { conversationId } = this.#state;
    if (!(await this.#accepted)) return;
    try {
      await send('POST', `/run/v1/conversations/${conversationId}/cancel`, undefined, {
        headers: this.#scopeHeaders,
      });
    } catch (error) {
      this.update({ refusal: `The answer could not be stopped. ${messageOf(error)}` });
    }
  }

  /** A call that waits here may have been decided under Approvals meanwhile. */
  async catchUp(): Promise<void> {
    const { messages, isBusy } = this.#state;
    const answer = messages.at(-1);
    if (isBusy || !answer || !awaitsApproval(answer)) return;
    const response = await this.#replay();
    const frames: Frame[] = [];
    const isWhole = response && (await relay(response, (more) => frames.push(...more)));
    if (isWhole && this.#state.messages === messages && !this.#state.isBusy)
      this.update({ messages: messages.with(-1, withFrames({ ...answer, parts: [] }, frames)) });
  }

  restart(): void {
    const { isBusy, messages } = this.#state;
    if (isBusy || messages.some(awaitsApproval)) void this.stop();
    this.update(blank());
  }

  /** Streams the reply into the last message. Resolves to whether the server took the request. */
  async #exchange(message: object, resolveRef?: () => Promise<string>): Promise<boolean> {
    const { conversationId } = this.#state;
    const update = (change: Partial<ChatState>): void => {
      if (conversationId === this.#state.conversationId) this.update(change);
    };
    const show: Show = (frames, { afresh } = {}) => {
      const { messages } = this.#state;
      const answer = messages.at(-1);
      if (!answer) return;
      update({ messages: messages.with(-1, withFrames(afresh ? { ...answer, parts: [] } : answer, frames)) });
    };

    update({ isBusy: true, refusal: undefined });
    const responding = this.#post(message, resolveRef).catch((error) =>
      update({ refusal: messageOf(error) }),
    );
    this.#accepted = responding.then(Boolean);
    const response = await responding;
    if (response && !(await relay(response, show))) await this.#reconnect(conversationId, show);
    update({ isBusy: false });
    return Boolean(response);
  }

  /** A run outlives its server, so the answer is read again, from its start, once one is there. */
  async #reconnect(conversationId: string, show: Show): Promise<void> {
    for (let attempt = 0; attempt < RECONNECT_ATTEMPTS; attempt++) {
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_PAUSE_MS));
      if (conversationId !== this.#state.conversationId) return;
      const response = await this.#replay();
      if (!response) continue;
      show([], { afresh: true });
      if (await relay(response, show)) return;
    }
    show([DISCONNECTED]);
  }

  /** The latest answer from its start, unless the server cannot give it now. */
  #replay(): Promise<Response | undefined> {
    return send('GET', `/run/v1/conversations/${this.#state.conversationId}/stream`, undefined, {
      query: { afterIdx: -1 },
      headers: { ...this.#scopeHeaders, 'x-emit-operations': 'true' },
    }).catch(() => undefined);
  }

  async #post(message: object, resolveRef?: () => Promise<string>): Promise<Response> {
    const { conversationId, headers } = this.#state;
    const body = { conversationId, headers, messages: [message], executionMode: 'durable' };
    return send('POST', '/run/api/chat', body, {
      query: { ref: await resolveRef?.() },
      headers: {
        ...this.#scopeHeaders,
        'x-emit-operations': 'true',
        'x-inkeep-client-timezone': Intl.DateTimeFormat().resolvedOptions().timeZone,
        'x-inkeep-client-timestamp': new Date().toISOString(),
      },
    });
  }
}

/** Resolves to whether the stream reached the answer's end. */
async function relay(response: Response, show: Show): Promise<boolean> {
  let isFinished = false;
  try {
    for await (const frames of readFrames(response)) {
      if (frames.some((frame) => frame.type === 'error' && frame.code === 'handed_over')) return false;
      show(frames);
      isFinished ||= frames.some(({ type }) => type === 'finish');
    }
  } catch {
    // A broken stream is reported like one that ended early.
  }
  return isFinished;
}

const chats = new Map<string, Chat>();

export function chatWith(scope: ChatScope, branch: string): Chat {
  const key = JSON.stringify([scope.tenantId, scope.projectId, scope.agentId, branch]);
  const chat = chats.get(key) ?? new Chat(scope);
  chats.set(key, chat);
  return chat;
}
