import { lchownSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Who Postgres runs as when the server is root, which Postgres refuses to be. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Undefined unless this process is root. A cluster that an ordinary user made stays theirs. */
export function chooseAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : NOBODY;
}

/** Whether the account may pass through every directory on the way to `path`, and `path` itself. */
export function canReach(account: Account, path: string): boolean {
  const real = realpathSync(path);
  const { uid, gid, mode } = statSync(real);
  const searchBit = uid === account.uid ? 0o100 : gid === account.gid ? 0o010 : 0o001;
  return (mode & searchBit) !== 0 && (dirname(real) === real || canReach(account, dirname(real)));
}

export function handOver(directory: string, { uid, gid }: Account): void {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) handOver(path, { uid, gid });
    else lchownSync(path, uid, gid);
  }
  lchownSync(directory, uid, gid);
}
