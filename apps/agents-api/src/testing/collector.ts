import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { type CollectedSpan, spansInRequest } from './otlp-request.ts';

export interface Collector {
  url: string;
  /** What a server needs in order to export here without delay. */
  env: Record<string, string>;
  spans: CollectedSpan[];
  requests: { path: string | undefined; headers: IncomingHttpHeaders }[];
  /** Every body received, as text. */
  raw(): string;
  close(): Promise<void>;
}

/** An OTLP/HTTP collector on loopback, for protobuf and JSON. It answers once `held` has settled. */
export async function startCollector({ held }: { held?: Promise<void> } = {}): Promise<Collector> {
  const spans: CollectedSpan[] = [];
  const requests: Collector['requests'] = [];
  const bodies: Buffer[] = [];
  const server = createServer(async (request, response) => {
    const { url: path, headers } = request;
    const received = await buffer(request).catch(() => undefined);
    if (!received) return;
    const body = headers['content-encoding'] === 'gzip' ? gunzipSync(received) : received;
    requests.push({ path, headers });
    bodies.push(body);
    spans.push(...spansInRequest(body, headers['content-type']));
    await held;
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: url, OTEL_BSP_SCHEDULE_DELAY: '5' },
    spans,
    requests,
    raw: () => Buffer.concat(bodies).toString(),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
