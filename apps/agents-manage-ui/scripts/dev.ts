// Serves the builder with hot reloading, and passes API requests on to a running server.
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import next from 'next';

const API_PATH = /^\/(api|manage|run|tenants|health|ready|openapi\.json)([/?]|$)/;
const NEXT_PATH = /^\/_+next/;

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '3000' },
    api: { type: 'string', default: 'http://127.0.0.1:3002' },
  },
});
const port = Number(values.port);

/** The Host header goes along unchanged, so the server sees a request from its own origin. */
function forward(incoming: IncomingMessage, outgoing: ServerResponse): void {
  const { method, headers, url: path } = incoming;
  const upstream = request(values.api, { method, headers, path }, (reply) => {
    outgoing.writeHead(reply.statusCode ?? 502, reply.headers).flushHeaders();
    reply.on('error', () => outgoing.destroy()).pipe(outgoing);
  });
  upstream.on('error', () => outgoing.destroy());
  outgoing.on('close', () => upstream.destroy());
  incoming.pipe(upstream);
}

process.env.NEXT_TELEMETRY_DISABLED = '1';
const app = next({ dev: true, dir: join(import.meta.dirname, '..'), hostname: '127.0.0.1', port });
await app.prepare();
const render = app.getRequestHandler();

createServer((incoming, outgoing) => {
  if (API_PATH.test(incoming.url ?? '')) return forward(incoming, outgoing);
  if (!NEXT_PATH.test(incoming.url ?? '')) incoming.url = '/';
  void render(incoming, outgoing);
}).listen(port, '127.0.0.1', () => console.log(`The builder is at http://127.0.0.1:${port}`));
