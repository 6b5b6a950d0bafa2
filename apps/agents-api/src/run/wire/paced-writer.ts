import type { Writable } from 'node:stream';

/** Small enough that a slow client is seen to make progress through a large frame. */
const PIECE_BYTES = 64 * 1024;
/** More than the replay of any run holds, so only a client that falls ever further behind gets there. */
const LONGEST_BACKLOG = 250_000;

/**
 * Writes no faster than the client reads, and never makes the sender wait. What has to wait is kept
 * unencoded, where it shares its text with the run. A client that reads nothing for `stallMs` is cut off.
 */
export class PacedWriter<Item> {
  readonly #output: Writable;
  readonly #encode: (item: Item) => string;
  readonly #stallMs: number;
  /** A queue in two stacks: items arrive on the first, and leave from the second. */
  #arrived: Item[] = [];
  #leaving: Item[] = [];
  /** What is left of an item that is larger than a piece. */
  #rest: Buffer | undefined;
  #ending: string | undefined;
  /** Set while the output is full. */
  #stall: NodeJS.Timeout | undefined;

  constructor(output: Writable, encode: (item: Item) => string, stallMs: number) {
    this.#output = output;
    this.#encode = encode;
    this.#stallMs = stallMs;
  }

  get isWaiting(): boolean {
    return this.#stall !== undefined;
  }

  write(item: Item): void {
    if (!this.isWaiting) {
      if (!this.#send(this.#encode(item))) this.#wait();
    } else if (this.#arrived.push(item) + this.#leaving.length > LONGEST_BACKLOG) this.#output.destroy();
  }

  /** Ends the output with `ending`, once all before it has been written. */
  end(ending: string): void {
    if (this.isWaiting) this.#ending = ending;
    else this.#output.end(ending);
  }

  /** Returns whether there is room for more. */
  #send(data: string | Buffer): boolean {
    if (data.length <= PIECE_BYTES) return this.#output.write(data);
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.#rest = bytes.subarray(PIECE_BYTES);
    return this.#output.write(bytes.subarray(0, PIECE_BYTES)) && this.#sendRest();
  }

  #sendRest(): boolean {
    const rest = this.#rest;
    this.#rest = undefined;
    return rest === undefined || this.#send(rest);
  }

  #wait(): void {
    const output = this.#output;
    if (output.destroyed) return;
    this.#stall = setTimeout(() => output.destroy(), this.#stallMs).unref();
    const stopTimer = (): void => clearTimeout(this.#stall);
    output.once('close', stopTimer).once('drain', () => {
      output.off('close', stopTimer);
      stopTimer();
      this.#stall = undefined;
      this.#catchUp();
    });
  }

  #catchUp(): void {
    let hasRoom = this.#sendRest();
    while (hasRoom) {
      if (this.#leaving.length === 0) [this.#leaving, this.#arrived] = [this.#arrived.reverse(), []];
      const item = this.#leaving.pop();
      if (item === undefined) break;
      hasRoom = this.#send(this.#encode(item));
    }
    if (!hasRoom) this.#wait();
    else if (this.#ending !== undefined) this.#output.end(this.#ending);
  }
}
