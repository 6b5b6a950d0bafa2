import { setTimeout as sleep } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { z } from 'zod';
import { callApi } from '../server/api-client.ts';
import { MAIN, type RemoteProject } from '../sync/remote-project.ts';

const RECONNECT_MS = 500;

const eventSchema = z.object({ ref: z.literal(MAIN), clientId: z.string().optional() });

/**
 * Calls `onChange` when another writer moves `main`, until `signal` aborts. The feed opens with the present
 * heads, so a change is not missed while it reconnects.
 */
export async function followChanges(
  remote: RemoteProject,
  signal: AbortSignal,
  onChange: () => void,
): Promise<void> {
  while (!signal.aborted) {
    const parser = createParser({
      onEvent({ data }) {
        const event = eventSchema.safeParse(JSON.parse(data));
        if (event.success && event.data.clientId !== remote.connection.clientId) onChange();
      },
    });
    try {
      const { body } = await callApi(remote.connection, remote.path('changes'), { signal });
      for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) parser.feed(text);
    } catch {
      // The server is this process's own. It is stopping, or the connection broke and is made again.
    }
    await sleep(RECONNECT_MS, undefined, { signal }).catch(() => undefined);
  }
}
