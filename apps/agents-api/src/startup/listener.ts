import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { messageOf, PlatformError } from '@tandem/agents-core';

export interface Listener {
  url: string;
  /** Until this is called, every request is told to try again. */
  serve(handler: RequestListener): void;
  /** Answers until `drain` is done, then stops accepting and gives the responses under way a while to finish. */
  close(drain?: () => Promise<void>): Promise<void>;
}

const RESPONSE_GRACE_MS = 10_000;

/** Longer than the minute that common load balancers keep a connection, or they would reuse a closed one. */
const KEEP_ALIVE_MS = 65_000;

const EVERY_ADDRESS = new Set(['0.0.0.0', '::']);

export async function listen(host: string, port: number): Promise<Listener> {
  let handle: RequestListener = (_request, response) => response.writeHead(503, { 'retry-after': '1' }).end();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) =>
    handle(request, response),
  );
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  /** Node does not count as idle a connection that was opened ahead of need, as browsers and `fetch` do. */
  function closeIdle(): void {
    server.closeIdleConnections();
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw cannotListen(error, host, port);
  }

  const reachableHost = EVERY_ADDRESS.has(host) ? '127.0.0.1' : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${reachableHost}:${(server.address() as AddressInfo).port}`,
    serve(handler: RequestListener): void {
      handle = handler;
    },
    async close(drain?: () => Promise<void>): Promise<void> {
      // So that a client's next request goes back through its load balancer.
      server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
      try {
        await drain?.();
      } finally {
        const closed = once(server.close(), 'close');
        // Node closes only the connections that are idle now, and keeps the rest alive after their responses.
        const sweep = setInterval(closeIdle, 25);
        const deadline = setTimeout(() => server.closeAllConnections(), RESPONSE_GRACE_MS);
        await closed;
        clearTimeout(deadline);
        clearInterval(sweep);
      }
    },
  };
}

function cannotListen(error: unknown, host: string, port: number): PlatformError {
  if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
    return new PlatformError(
      'conflict',
      `Port ${port} is already in use on ${host}. Stop what is using it, or set PORT to another port.`,
    );
  }
  return new PlatformError(
    'service_unavailable',
    `Cannot listen on ${host}, port ${port}: ${messageOf(error)}. Check HOST and PORT.`,
  );
}
