// A model and tools for replicas to work with. A message is a plan, which the model carries out to the letter.
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProjectDefinition, ResolvedModel } from '@tandem/agents-core';
import {
  type FakeReply,
  type FakeRequest,
  startFakeProvider,
  startMcpServer,
  type TestMcpTool,
} from '@tandem/agents-runtime/testing';
import { MANAGE_SECRET, type Replica } from './replica.ts';

/** `lookup` is read-only, and `refund` needs approval. A list of steps is a task for the delegate. */
export type PlannedCall = 'charge' | 'lookup' | 'refund' | Step[];
export type Step = PlannedCall[];

/** Step 1 of the plan `a` has the key `a/1`, and its first call `a/1/0`. The answer comes after the last step. */
export interface Plan {
  key: string;
  steps: Step[];
}

/** Keeps the first model request or tool call with some key waiting. */
export interface Hold {
  reached: Promise<void>;
  /** Settles when the caller has given up. */
  abandoned: Promise<void>;
  release(): void;
}

export interface Shop {
  /** The results of the calls with each key, in the order in which they began. No two are the same. */
  effects: Map<string, string[]>;
  hold(key: string): Hold;
  /** Makes the first attempt at this step write on and on. */
  ramble(key: string): void;
  /** Pushes the project, and returns an API key for it. */
  deploy(replica: Replica): Promise<string>;
  close(): Promise<void>;
}

const RAMBLING: FakeReply = { text: Array(2000).fill('and '), pauseMs: 20 };

/** `pauseMs` is the time that the model takes over a word. A tool takes five times as long. */
export async function openShop(pauseMs = 0): Promise<Shop> {
  const effects = new Map<string, string[]>();
  const holds = new Map<string, (abandoned: Promise<unknown>) => Promise<void>>();
  const rambling = new Set<string>();
  let serial = 0;

  async function pass(key: string, abandoned: Promise<unknown>): Promise<void> {
    const wait = holds.get(key);
    holds.delete(key);
    await wait?.(abandoned);
  }

  async function reply({ messages, closed }: FakeRequest): Promise<FakeReply> {
    const asked = messages.findLastIndex(({ role }) => role === 'user');
    const plan: Plan = JSON.parse(messages[asked]?.text.match(/\{"key".*\}/g)?.at(-1) ?? '');
    const done = messages.slice(asked).filter(({ toolCalls }) => toolCalls?.length).length;
    const key = `${plan.key}/${done}`;
    await pass(key, closed);
    if (rambling.delete(key)) return RAMBLING;
    // No two attempts say the same, so text that should have been taken back shows.
    const text = ['Attempt ', `${++serial} `, 'at ', 'step ', key];
    return {
      text,
      pauseMs,
      toolCalls: plan.steps[done]?.map((call, index) => toolCall(call, `${key}/${index}`)),
    };
  }

  const run: TestMcpTool['run'] = async (args, { signal }) => {
    const key = String(args.key);
    const result = `receipt-${++serial}.`;
    effects.set(key, [...(effects.get(key) ?? []), result]);
    await pass(key, new Promise((resolve) => signal.addEventListener('abort', resolve)));
    await sleep(pauseMs * 5);
    return result;
  };
  const inputSchema = { properties: { key: { type: 'string' } } };
  const provider = await startFakeProvider(reply);
  const till = await startMcpServer({
    tools: {
      charge: { inputSchema, run },
      refund: { inputSchema, run },
      lookup: { inputSchema, run, annotations: { readOnlyHint: true } },
    },
  });

  return {
    effects,
    ramble: (key) => void rambling.add(key),
    hold(key) {
      const [reached, abandoned, released] = [latch(), latch(), latch()];
      holds.set(key, (gone) => {
        reached.open();
        void gone.then(abandoned.open);
        return released.opened;
      });
      return { reached: reached.opened, abandoned: abandoned.opened, release: released.open };
    },
    async deploy(replica) {
      await manage(replica, 'PUT', 'project-full/shop', projectOf(provider.settings, till.url));
      const created = await manage(replica, 'POST', 'projects/shop/api-keys', {
        agentId: 'shop',
        name: 'Test',
      });
      return (created as { data: { key: string } }).data.key;
    },
    close: async () => void (await Promise.all([provider.close(), till.close()])),
  };
}

function latch(): { opened: Promise<void>; open(): void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

function toolCall(call: PlannedCall, key: string): { name: string; input: object } {
  if (typeof call === 'string') return { name: call, input: { key } };
  return { name: 'delegate_to_clerk', input: { message: JSON.stringify({ key, steps: call }) } };
}

function projectOf(base: ResolvedModel, url: string): ProjectDefinition {
  const canUse = [{ toolId: 'till', toolPolicies: { refund: { needsApproval: true } } }];
  const subAgents = {
    lead: { id: 'lead', name: 'Lead', prompt: 'Lead.', canUse, canDelegateTo: ['clerk'] },
    clerk: { id: 'clerk', name: 'Clerk', prompt: 'Help.', canUse },
  };
  return {
    id: 'shop',
    name: 'Shop',
    models: { base },
    tools: { till: { id: 'till', name: 'Till', config: { type: 'mcp', mcp: { server: { url } } } } },
    agents: { shop: { id: 'shop', name: 'Shop', defaultSubAgentId: 'lead', subAgents } },
  };
}

async function manage({ url }: Replica, method: string, path: string, body: object): Promise<unknown> {
  const response = await fetch(`${url}/manage/tenants/default/${path}`, {
    method,
    headers: { authorization: `Bearer ${MANAGE_SECRET}` },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response.json();
}
