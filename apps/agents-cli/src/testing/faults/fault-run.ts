import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@tandem/agents-core';
import { openStores } from '@tandem/agents-core/db';
import { Conversation } from '../replicas/conversation.ts';
import { Replica } from '../replicas/replica.ts';
import { openShop, type Shop } from '../replicas/shop.ts';
import { auditConversation, auditTables } from './audit.ts';
import { Customer, type Surroundings, type Turn } from './customer.ts';
import { Dice } from './dice.ts';
import { type OwnPostgres, startOwnPostgres } from './own-postgres.ts';

export interface FaultRunOptions {
  /** It fixes the turns, the decisions and the order of the faults. Where each fault lands is up to timing. */
  seed: number;
  turns: number;
  turnsPerFault: number;
}

export interface FaultReport {
  counts: Record<string, number>;
  /** Empty if all is well. */
  violations: string[];
  /** What the replicas logged. */
  log: string;
}

const CUSTOMERS = 12;
const TURNS_PER_CONVERSATION = 4;
const WORD_MS = 15;
const POLL_MS = 10;
const LEASE_MS = 2000;
const FAULTS = [
  'replica kills',
  'replica kills',
  'clean Postgres restarts',
  'Postgres kills',
  'outages longer than a lease',
] as const;
type Fault = (typeof FAULTS)[number];

/** Customers talk to two replicas while those are killed and their Postgres is restarted. Then all is checked. */
export async function runFaults(options: FaultRunOptions): Promise<FaultReport> {
  const [postgres, shop] = await Promise.all([startOwnPostgres(), openShop(WORD_MS)]);
  const replicas = [1, 2].map(() => new Replica(postgres.url, { AGENTS_RUN_LEASE_MS: `${LEASE_MS}` }));
  try {
    await Promise.all(replicas.map((replica) => replica.start()));
    return await new FaultRun(options, postgres, shop, replicas).run();
  } finally {
    await Promise.all(replicas.map((replica) => replica.remove()));
    await Promise.all([shop.close(), postgres.remove()]);
  }
}

class FaultRun implements Surroundings {
  readonly replicas: Replica[];
  readonly #options: FaultRunOptions;
  readonly #postgres: OwnPostgres;
  readonly #shop: Shop;
  readonly #dice: Dice;
  readonly #counts: Record<string, number> = {};
  readonly #violations: string[] = [];
  readonly #turns = new Map<Conversation, Turn[]>();
  #begun = 0;
  /** Turns wait for the faults that are due before them, so that a fast machine does not outrun those. */
  #allowed = 0;

  constructor(options: FaultRunOptions, postgres: OwnPostgres, shop: Shop, replicas: Replica[]) {
    this.replicas = replicas;
    this.#options = options;
    this.#postgres = postgres;
    this.#shop = shop;
    this.#dice = new Dice(`${options.seed}`);
  }

  readonly count = (what: string): void => {
    this.#counts[what] = (this.#counts[what] ?? 0) + 1;
  };

  async run(): Promise<FaultReport> {
    const apiKey = await this.#shop.deploy(this.#dice.pick(this.replicas));
    const keys = Array.from({ length: this.#options.turns }, (_, index) => `${this.#options.seed}-${index}`);
    const customers = Array.from({ length: CUSTOMERS }, async () => {
      while (keys.length > 0 && !this.#hasFailed) {
        await this.#converse(new Conversation(apiKey), keys.splice(0, TURNS_PER_CONVERSATION));
      }
    });
    await Promise.all([...customers, this.#causeFaults()]);
    await this.#audit();
    return {
      counts: this.#counts,
      violations: this.#violations,
      log: this.replicas.map(({ log }) => log).join(''),
    };
  }

  get #hasFailed(): boolean {
    return this.#violations.length > 0;
  }

  async #converse(conversation: Conversation, keys: string[]): Promise<void> {
    const turns: Turn[] = [];
    for (const key of keys) {
      while (this.#begun >= this.#allowed && !this.#hasFailed) await sleep(POLL_MS);
      if (this.#hasFailed) return;
      this.#begun += 1;
      const customer = new Customer(this, conversation, key);
      turns.push(customer.turn);
      await customer.takeTurn().catch((error) => this.#violations.push(`Turn ${key}: ${messageOf(error)}`));
    }
    this.#turns.set(conversation, turns);
  }

  async #causeFaults(): Promise<void> {
    const { turns, turnsPerFault } = this.#options;
    // Drawn without replacement, so that even a short run has each kind.
    const undrawn: Fault[] = [];
    for (let due = turnsPerFault; due < turns && !this.#hasFailed; due += turnsPerFault) {
      this.#allowed = Math.min(due + turnsPerFault - 1, turns);
      while (this.#begun < due && !this.#hasFailed) await sleep(POLL_MS);
      await sleep(this.#dice.between(0, 150));
      if (undrawn.length === 0) undrawn.push(...FAULTS);
      const [fault = FAULTS[0]] = undrawn.splice(this.#dice.between(0, undrawn.length - 1), 1);
      await this.#cause(fault).catch((error) => this.#violations.push(messageOf(error)));
      this.count(fault);
    }
    this.#allowed = turns;
  }

  async #cause(fault: Fault): Promise<void> {
    if (fault === 'clean Postgres restarts') return this.#postgres.restart('SIGINT');
    if (fault === 'Postgres kills') return this.#postgres.restart('SIGKILL');
    if (fault === 'outages longer than a lease') return this.#postgres.cutOff(LEASE_MS * 1.5);
    const replica = this.#dice.pick(this.replicas);
    await replica.end('SIGKILL');
    await replica.start();
  }

  async #audit(): Promise<void> {
    if (this.replicas.some(({ crashes }) => crashes > 0)) this.#violations.push('A replica ended by itself.');
    if (this.#hasFailed) return;
    const { url } = this.#postgres;
    const stores = await openStores({ manageUrl: url, runtimeUrl: url });
    try {
      const replica = this.#dice.pick(this.replicas);
      const evidence = { store: stores.runtime, replica, effects: this.#shop.effects, count: this.count };
      this.#violations.push(...(await auditTables(evidence)));
      for (const [conversation, turns] of this.#turns) {
        this.#violations.push(...(await auditConversation(evidence, conversation, turns)));
      }
    } finally {
      await stores.close();
    }
  }
}
