import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';
import { startEmbeddedPostgres } from '../../packages/agents-core/src/db/index.ts';

export interface BenchPostgres extends AsyncDisposable {
  pid: number;
  createDatabase(name: string): Promise<string>;
}

/** A throwaway cluster with the settings that the product uses, fsync included. Every contender shares it. */
export async function startPostgres(): Promise<BenchPostgres> {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'tandem-bench-'));
  const { url, directory, stop } = await startEmbeddedPostgres({ dataDirectory });
  const pidFile = readdirSync(directory, { recursive: true, encoding: 'utf8' }).find((path) =>
    path.endsWith('postmaster.pid'),
  );
  const sql = postgres(url, { max: 1 });
  return {
    pid: Number.parseInt(readFileSync(join(directory, pidFile ?? ''), 'utf8'), 10),
    async createDatabase(name) {
      await sql`create database ${sql(name)}`;
      return new URL(name, url).href;
    },
    async [Symbol.asyncDispose]() {
      await sql.end();
      await stop();
      rmSync(dataDirectory, { recursive: true, force: true });
    },
  };
}
