import type { HookEnvironment } from '@tandem/agents-core';
import type { ByteLimit, HookInput } from './protocol.ts';
import { openBag } from './worker-bag.ts';
import type { Requests } from './worker-requests.ts';

type HostCalls = Pick<HookEnvironment, 'artifacts' | 'mcp' | 'credentials'>;
type Ask = <Value>(request: object) => Promise<Value>;

/** Builds the context and runs the hook. Requests that it did not await finish before it counts as done. */
export async function callHook(
  execute: (context: unknown) => unknown,
  { fields, conversation, headers, usage, bag }: HookInput,
  requests: Requests,
  bagLimit: ByteLimit,
): Promise<object> {
  let isOver = false;
  // The process goes on to serve other conversations, which a context that was kept must not reach.
  const ask: Ask = async <Value>(request: object) => {
    if (isOver) throw new Error('This context belongs to a call of the hook that has ended.');
    return (await requests.send(request)) as Value;
  };
  const { variableBag, changes } = openBag(bag, bagLimit);

  let result: unknown;
  try {
    result = await execute({
      ...fields,
      ...hostCalls(ask),
      conversation: { ...conversation, headers, usage },
      headers,
      usage,
      variableBag,
      fetch,
      console,
    });
  } finally {
    await requests.finish();
    isOver = true;
  }
  return { result: result ?? { action: 'proceed' }, bagChanges: changes() };
}

function hostCalls(ask: Ask): HostCalls {
  return {
    artifacts: {
      write: async (key, content, mimeType) =>
        ask({
          method: 'artifacts.write',
          key,
          content: asText(content),
          mimeType: mimeType ?? (typeof content === 'string' ? 'text/plain' : 'application/json'),
        }),
      append: async (key, content) => ask({ method: 'artifacts.append', key, content: asText(content) }),
      read: (key) => ask({ method: 'artifacts.read', key }),
    },
    mcp: {
      listTools: () => ask({ method: 'mcp.listTools' }),
      callTool: (name, args = {}) => ask({ method: 'mcp.callTool', name, args }),
    },
    credentials: { get: (id) => ask({ method: 'credentials.get', id }) },
  };
}

function asText(content: unknown): string | undefined {
  return typeof content === 'string' ? content : JSON.stringify(content);
}
