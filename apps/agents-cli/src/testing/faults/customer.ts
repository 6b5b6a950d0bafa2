import { setTimeout as sleep } from 'node:timers/promises';
import { Answer } from '../replicas/answer.ts';
import type { Conversation, ExecutionMode } from '../replicas/conversation.ts';
import type { Replica } from '../replicas/replica.ts';
import type { Plan, PlannedCall, Step } from '../replicas/shop.ts';
import { Dice } from './dice.ts';

export interface Turn {
  conversation: Conversation;
  plan: Plan;
  answer: Answer;
  /** The decisions that a server has acknowledged, by the key of their call. */
  decisions: Map<string, boolean>;
}

export interface Surroundings {
  replicas: Replica[];
  count(what: string): void;
}

const RETRY_MS = 100;
/** A turn that takes longer is stuck. */
const PATIENCE_MS = 90_000;

/** Takes one turn as a careful client does: it retries with its message id, and reconnects by index. */
export class Customer {
  readonly turn: Turn;
  readonly #surroundings: Surroundings;
  readonly #mode: ExecutionMode;
  readonly #dice: Dice;
  readonly #deadline = Date.now() + PATIENCE_MS;

  constructor(surroundings: Surroundings, conversation: Conversation, key: string) {
    this.#surroundings = surroundings;
    this.#dice = new Dice(key);
    this.#mode = this.#dice.pick(['classic', 'durable']);
    const plan = { key, steps: this.#planSteps(true) };
    this.turn = { conversation, plan, answer: new Answer(), decisions: new Map() };
  }

  /** Rejects if the turn does not end in time, or a server gives an answer that no client should get. */
  takeTurn(): Promise<void> {
    const stuck = sleep(PATIENCE_MS, undefined, { ref: false }).then(() => Promise.reject(this.#stuck()));
    return Promise.race([this.#converse(), stuck]);
  }

  async #converse(): Promise<void> {
    const { conversation, plan, answer } = this.turn;
    const sent = await this.#insist((replica) => conversation.send(replica, plan, this.#mode));
    if (sent.ok) await this.#listen(sent);
    else this.#surroundings.count('retries refused as repeats');

    while (!answer.outcome) {
      await this.#decide();
      this.#surroundings.count('reconnections');
      await this.#listen(await this.#insist((replica) => conversation.reconnect(replica, answer)));
    }
  }

  #planSteps(mayDelegate: boolean): Step[] {
    const call = (): PlannedCall =>
      mayDelegate && this.#dice.oneIn(5)
        ? this.#planSteps(false)
        : this.#dice.pick(['charge', 'charge', 'charge', 'charge', 'lookup', 'lookup', 'refund'] as const);
    return this.#dice.several(mayDelegate ? 0 : 1, 2, () => this.#dice.several(1, 2, call));
  }

  /** Now and then it hangs up part way. It always does at a call that is its to decide. */
  #listen(response: Response): Promise<void> {
    const { answer, decisions } = this.turn;
    const enough = this.#dice.oneIn(4) ? answer.frames.length + this.#dice.between(1, 20) : Infinity;
    const hasToDecide = (): boolean =>
      answer.awaitingApproval.some(({ input }) => !decisions.has(`${input?.key}`));
    return answer.read(
      response,
      () => answer.frames.length >= enough || (this.#mode === 'classic' && hasToDecide()),
    );
  }

  async #decide(): Promise<void> {
    const { conversation, answer, decisions } = this.turn;
    for (const call of answer.awaitingApproval) {
      const key = `${call.input?.key}`;
      if (decisions.has(key)) continue;
      const approved = !new Dice(key).oneIn(4);
      const response = await this.#insist((replica) => conversation.decide(replica, call, approved));
      await response.body?.cancel().catch(() => {});
      decisions.set(key, approved);
    }
  }

  /** Tries one replica after another, until one accepts the request or says that it has the message already. */
  async #insist(request: (replica: Replica) => Promise<Response>): Promise<Response> {
    const { replicas, count } = this.#surroundings;
    while (Date.now() < this.#deadline) {
      const up = replicas.filter(({ url }) => url);
      const response = await request(this.#dice.pick(up)).catch(() => undefined);
      if (response?.ok) return response;
      const problem = await response?.text().catch(() => undefined);
      if (response?.status === 409 && problem?.includes('already has a message with that id'))
        return response;
      if (response?.status === 503) count('503 responses');
      else if (response && problem !== undefined) throw new Error(`It got a ${response.status}: ${problem}`);
      await sleep(RETRY_MS);
    }
    throw this.#stuck();
  }

  #stuck(): Error {
    return new Error(`It is stuck, at the frame ${JSON.stringify(this.turn.answer.frames.at(-1))}.`);
  }
}
