import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface SeenRequest {
  /** Method and URL, such as `GET /health`. */
  route: string;
  headers: IncomingHttpHeaders;
  body: unknown;
}

/** An HTTP server that records its requests, until the test ends. */
export async function startLoopback(
  answer: (response: ServerResponse, request: SeenRequest) => void,
): Promise<{ url: string; requests: SeenRequest[] }> {
  const requests: SeenRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const body = await text(incoming);
    const route = `${incoming.method} ${incoming.url}`;
    const request = { route, headers: incoming.headers, body: body ? JSON.parse(body) : undefined };
    requests.push(request);
    answer(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

export function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
