import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { type ChatReply, readReply, type TestServer, toolResults } from '@tandem/agents-api/testing';
import type { ProjectDefinition } from '@tandem/agents-core';
import { openStores } from '@tandem/agents-core/db';
import { getArtifact } from '@tandem/agents-core/runtime';
import { type FakeProvider, type FakeScript, startFakeProvider } from '@tandem/agents-runtime/testing';
import { expect, onTestFinished } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { WRITE_JSON } from '../testing/projects.ts';

const ROOT = new URL('../../../../', import.meta.url);
const JMESPATH = '@jmespath-community/jmespath';
export const OFFICE_KEY = 'sk-office-4f9a1c77';

export interface Office {
  url: string;
  paths: string[];
  close(): void;
}

/** The services that recipes fetch from, and an npm registry that has the installed JMESPath package. */
export async function startOffice(): Promise<Office> {
  const paths: string[] = [];
  const routes = new Map<string, string | Buffer>();
  const server = createServer(({ url = '', headers }, response) => {
    paths.push(url);
    const isRefused = url.startsWith('/accounts/') && headers.authorization !== `Bearer ${OFFICE_KEY}`;
    const body = isRefused ? undefined : routes.get(decodeURIComponent(url));
    response.writeHead(body ? 200 : 404).end(body ?? '{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const folder = realpathSync(new URL(`node_modules/${JMESPATH}`, ROOT));
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const versions = { [manifest.version]: { ...manifest, dist: { tarball: `${url}/jmespath.tgz` } } };
  routes.set('/jmespath.tgz', execFileSync('tar', ['-czf', '-', '-C', dirname(folder), basename(folder)]));
  routes.set(`/${JMESPATH}`, JSON.stringify({ name: JMESPATH, versions }));
  routes.set('/accounts/user-7', JSON.stringify({ plan: 'gold', status: 'overdue' }));
  routes.set('/policies/refunds.md', 'Refund within 30 days.');
  return { url, paths, close: () => server.close().closeAllConnections() };
}

export function recipesFolder(): Folder {
  const folder = new Folder();
  cpSync(new URL('templates/hook-recipes', ROOT), folder.path, { recursive: true });
  return folder;
}

let loaded: Promise<ProjectDefinition> | undefined;

async function loadRecipes(calendarUrl: string): Promise<ProjectDefinition> {
  const folder = recipesFolder();
  const { status, stderr } = await folder.run(WRITE_JSON, { env: { CALENDAR_URL: calendarUrl } });
  expect(status, stderr).toBe(0);
  return JSON.parse(folder.read('project.json'));
}

export interface Recipe {
  provider: FakeProvider;
  /** Sends a user's text, or any other message. */
  say(message: string | object, headers?: Record<string, string>): Promise<ChatReply>;
  /** The tool results in the model's latest prompt. */
  results(): string[];
  artifact(key: string): Promise<string | undefined>;
}

/** Pushes the template as the CLI loads it, with a scripted model, and opens a conversation with one agent. */
export async function deployRecipe(
  { server, calendarUrl }: { server: TestServer; calendarUrl: string },
  agentId: string,
  script: FakeScript,
): Promise<Recipe> {
  loaded ??= loadRecipes(calendarUrl);
  const provider = await startFakeProvider(script);
  onTestFinished(() => provider.close());
  const definition = await loaded;
  const agents = {
    ...definition.agents,
    [agentId]: { ...definition.agents?.[agentId], executionMode: 'durable' },
  };
  await server.pushProject({ ...definition, agents, models: { base: provider.settings } });
  const key = await server.createApiKey({ projectId: definition.id, agentId });
  const conversationId = randomUUID();

  return {
    provider,
    async say(message, headers) {
      const messages = [typeof message === 'string' ? { role: 'user', content: message } : message];
      const response = await fetch(`${server.url}/run/api/chat`, {
        method: 'POST',
        headers: { authorization: `Bearer ${key}`, 'x-emit-operations': 'true', ...headers },
        body: JSON.stringify({ conversationId, messages }),
      });
      return readReply(response);
    },
    results: () => toolResults(provider.requests.at(-1)),
    async artifact(artifactKey) {
      const stores = await openStores({ manageUrl: server.databaseUrl, runtimeUrl: server.databaseUrl });
      onTestFinished(() => stores.close());
      const scopes = { tenantId: 'default', projectId: definition.id, conversationId };
      return (await getArtifact(stores.runtime)({ scopes, artifactId: `hook:${artifactKey}` }))?.content;
    },
  };
}
