import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '@tandem/agents-core';

/** The token of the server that runs on this machine's data directory, if `apiUrl` is that server. */
export function findOwnerToken(apiUrl: string, env: Environment): string | undefined {
  const directory = (env.INKEEP_DATA_DIR?.trim() || '~/.inkeep/data').replace(/^~(?=$|[/\\])/, homedir);
  try {
    const { url } = JSON.parse(readFileSync(join(directory, 'server.json'), 'utf8'));
    return isSameServer(url, apiUrl)
      ? readFileSync(join(directory, 'owner-token'), 'utf8').trim()
      : undefined;
  } catch {
    // No server has run here, or it is another user's. The request is then refused with advice.
    return undefined;
  }
}

export function isSameServer(left: string, right: string): boolean {
  return canonical(left) === canonical(right);
}

export function isThisMachine(url: URL): boolean {
  return ['localhost', '127.0.0.1'].includes(url.hostname);
}

function canonical(text: string): string {
  const url = new URL(text);
  if (isThisMachine(url)) url.hostname = 'localhost';
  return url.href;
}
