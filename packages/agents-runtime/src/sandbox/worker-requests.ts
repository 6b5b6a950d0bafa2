import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Answer, ByteLimit } from './protocol.ts';

const { stringify } = JSON;

/** A sandbox process's requests to the server. */
export class Requests {
  readonly #write: (line: string) => void;
  readonly #limit: ByteLimit;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #nextId = 0;
  #onAllAnswered: (() => void) | undefined;

  constructor(write: (line: string) => void, limit: ByteLimit) {
    this.#write = write;
    this.#limit = limit;
  }

  async send(request: object): Promise<unknown> {
    const id = this.#nextId++;
    const line = stringify({ type: 'request', id, request });
    const size = Buffer.byteLength(line);
    const { bytes, variable } = this.#limit;
    if (size > bytes) {
      throw new Error(`The hook sent ${size} bytes at once, over the limit of ${bytes} bytes (${variable}).`);
    }
    this.#write(line);
    const answer = await new Promise<Answer>((resolve) => this.#waiting.set(id, resolve));
    if ('error' in answer) throw new Error(answer.error);
    return answer.value;
  }

  receive(answer: Answer): void {
    this.#waiting.get(answer.id)?.(answer);
    this.#waiting.delete(answer.id);
    if (this.#waiting.size === 0) this.#onAllAnswered?.();
  }

  /** Resolves once every request is answered, also those that an answer leads to. */
  async finish(): Promise<void> {
    await nextTurn();
    if (this.#waiting.size === 0) return;
    await new Promise<void>((resolve) => {
      this.#onAllAnswered = resolve;
    });
    return this.finish();
  }
}
