import { randomUUID } from 'node:crypto';
import type { Answer, Part } from './answer.ts';
import type { Replica } from './replica.ts';
import type { Plan } from './shop.ts';

export type ExecutionMode = 'classic' | 'durable';

export interface Message {
  id: string;
  role: string;
  parts: Part[];
  error?: { code: string };
}

/** The requests that a client makes about one conversation, each to the replica of its choice. */
export class Conversation {
  readonly id = randomUUID();
  readonly #path = `/run/v1/conversations/${this.id}`;
  readonly #apiKey: string;

  constructor(apiKey: string) {
    this.#apiKey = apiKey;
  }

  /** The plan's key is the message's id. */
  send(replica: Replica, plan: Plan, executionMode: ExecutionMode = 'classic'): Promise<Response> {
    const messages = [{ id: plan.key, role: 'user', content: JSON.stringify(plan) }];
    return this.#request(replica, '/run/api/chat', { conversationId: this.id, executionMode, messages });
  }

  reconnect(replica: Replica, { index }: Answer): Promise<Response> {
    return this.#request(replica, `${this.#path}/stream?afterIdx=${index}`);
  }

  decide(replica: Replica, { type, toolCallId }: Part, approved: boolean): Promise<Response> {
    const parts = [{ type, toolCallId, state: 'approval-responded', approval: { approved } }];
    const messages = [{ role: 'assistant', parts }];
    return this.#request(replica, '/run/api/chat', { conversationId: this.id, stream: false, messages });
  }

  cancel(replica: Replica): Promise<Response> {
    return this.#request(replica, `${this.#path}/cancel`, {});
  }

  read(replica: Replica): Promise<Response> {
    return this.#request(replica, `${this.#path}?limit=200`);
  }

  /** With only those fields of each part that an `Answer` has. */
  async transcript(replica: Replica): Promise<Message[]> {
    const response = await this.read(replica);
    if (!response.ok) throw new Error(`The transcript cannot be read: ${await response.text()}`);
    const { data } = (await response.json()) as { data: { messages: Message[] } };
    return data.messages.map((message) => ({ ...message, parts: message.parts.map(essenceOf) }));
  }

  async #request({ url }: Replica, path: string, body?: object): Promise<Response> {
    if (!url) throw new Error('The replica is down.');
    return fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${this.#apiKey}` },
      body: JSON.stringify(body),
    });
  }
}

export function essenceOf({ type, text, toolCallId, input, state, output, errorText }: Part): Part {
  return { type, text, toolCallId, input, state, output, errorText };
}
