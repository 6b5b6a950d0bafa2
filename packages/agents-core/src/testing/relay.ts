import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface DatabaseRelay {
  /** The database's URL, by way of the relay. */
  url: string;
  /** Breaks every connection and refuses new ones. */
  close(): void;
  reopen(): Promise<void>;
}

/** A way to a loopback database that a test can take away. */
export async function startDatabaseRelay(databaseUrl: string): Promise<DatabaseRelay> {
  const url = new URL(databaseUrl);
  const databasePort = Number(url.port);
  const sockets = new Set<Socket>();

  function forward(from: Socket, to: Socket): void {
    sockets.add(from);
    from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
    from.pipe(to);
  }
  const relay = createServer({ noDelay: true }, (client) => {
    const database = connect({ host: '127.0.0.1', port: databasePort, noDelay: true });
    forward(client, database);
    forward(database, client);
  });
  const listen = async (port: number): Promise<void> =>
    void (await once(relay.listen(port, '127.0.0.1'), 'listening'));

  await listen(0);
  const { port } = relay.address() as AddressInfo;
  url.port = `${port}`;
  return {
    url: url.href,
    reopen: () => listen(port),
    close() {
      relay.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
