// Stands in for a server in tests: starts the embedded Postgres, prints its URL and stays until killed.
import { startEmbeddedPostgres } from '../db/index.ts';

const { uid, umask, ...options } = JSON.parse(process.argv[2] ?? '{}');
if (umask !== undefined) process.umask(umask);
if (uid !== undefined) {
  process.setgroups?.([]);
  process.setgid?.(uid);
  process.setuid?.(uid);
}
console.log((await startEmbeddedPostgres(options)).url);
