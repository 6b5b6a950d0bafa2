import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '@tandem/agents-core';

/** The token of the server that runs on this machine's data directory, if `apiUrl` is that server. */
export function findOwnerToken(apiUrl: string, env: Environment): string | undefined {
  const server = readLocalServer(env);
  return server && isSameServer(server.url, apiUrl) ? server.ownerToken : undefined;
}

/** The URL of the server on this machine's data directory, if `apiUrl` is another port of this machine. */
export function findOtherLocalUrl(apiUrl: string, env: Environment): string | undefined {
  const url = readLocalServer(env)?.url;
  return url && isThisMachine(new URL(apiUrl)) && !isSameServer(url, apiUrl) ? url : undefined;
}

function readLocalServer(env: Environment): { url: string; ownerToken: string } | undefined {
  const directory = (env.INKEEP_DATA_DIR?.trim() || '~/.inkeep/data').replace(/^~(?=$|[/\\])/, homedir);
  const read = (name: string): string => readFileSync(join(directory, name), 'utf8').trim();
  try {
    return { url: new URL(JSON.parse(read('server.json')).url).origin, ownerToken: read('owner-token') };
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
