import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startEmbeddedPostgres } from '@tandem/agents-core/db';
import { startDatabaseRelay } from '@tandem/agents-core/testing';

export interface OwnPostgres {
  url: string;
  /** Ends it with a fast shutdown or a kill, and resolves when it is back on the same port. */
  restart(signal: 'SIGINT' | 'SIGKILL'): Promise<void>;
  /** Makes it unreachable for a while. */
  cutOff(durationMs: number): Promise<void>;
  remove(): Promise<void>;
}

/** A Postgres that nothing else uses. Its supervisor starts it again whenever it ends. */
export async function startOwnPostgres(): Promise<OwnPostgres> {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'tandem-faults-'));
  chmodSync(dataDirectory, 0o711);
  let failure: string | undefined;
  // Without fsync, only a crash of the machine loses a commit.
  const { url, directory, stop } = await startEmbeddedPostgres({
    dataDirectory,
    binariesCache: join(dataDirectory, 'cache'),
    durable: false,
    onFailure(message) {
      if (message.startsWith('Cannot')) failure = message;
    },
  });
  const relay = await startDatabaseRelay(url);

  function readyPid(): number | undefined {
    try {
      const lines = readFileSync(join(directory, 'cluster', 'postmaster.pid'), 'utf8').split('\n');
      return lines[7]?.trim() === 'ready' ? Number(lines[0]) : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    url: relay.url,
    async restart(signal) {
      const pid = readyPid();
      if (!pid) throw new Error('Postgres is not running.');
      process.kill(pid, signal);
      while ((readyPid() ?? pid) === pid) {
        if (failure) throw new Error(failure);
        await sleep(20);
      }
    },
    async cutOff(durationMs) {
      relay.close();
      await sleep(durationMs);
      await relay.reopen();
    },
    async remove() {
      relay.close();
      await stop();
      rmSync(dataDirectory, { recursive: true, force: true });
    },
  };
}
