import type { FakeReply, FakeRequest, FakeScript } from '@tandem/agents-runtime/testing';

/** A model reply that asks for one tool. */
export function calls(name: string, input: object | string = {}): FakeReply {
  return { toolCalls: [{ name, input }] };
}

/** A model reply that asks for several tools at once. */
export function callsAll(...toolCalls: [name: string, input?: object][]): FakeReply {
  return { toolCalls: toolCalls.map(([name, input = {}]) => ({ name, input })) };
}

/** One script for each sub-agent, told apart by the first line of their prompts. */
export function bySubAgent(scripts: Record<string, FakeScript>): FakeScript {
  const used = new Map<string, number>();
  return (request) => {
    const [id = ''] = request.system.split('\n');
    const script = scripts[id];
    if (typeof script === 'function') return script(request);
    const index = used.get(id) ?? 0;
    used.set(id, index + 1);
    const reply = script?.[index];
    if (reply === undefined) throw new Error(`"${id}" has no reply left`);
    return reply;
  };
}

/** The texts of the tool results that a model was sent. */
export function toolResults(request: FakeRequest | undefined): string[] {
  return request?.messages.filter(({ role }) => role === 'tool').map(({ text }) => text) ?? [];
}

/** A promise that a test settles by hand, to hold a model or tool at a known point. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
