import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestServer } from '@tandem/agents-api/testing';
import type { Json, Path, ProjectDefinition } from '@tandem/agents-core';
import { applyChanges } from '@tandem/agents-core/sync';
import { expect } from 'vitest';
import { isFile } from '../files.ts';
import { type Files, Folder, type Output } from '../testing/cli.ts';
import { configSource, projectSource } from '../testing/projects.ts';

export const CLERK = ['agents', 'support', 'subAgents', 'clerk'];
export const PROMPT = [...CLERK, 'prompt'];

type Server = Pick<TestServer, 'url' | 'ownerToken'>;

/** A checkout of the project `shop`, and the server's copy as a colleague in the builder sees it. */
export class Shop extends Folder {
  server: Server;
  readonly tenantId: string;

  /** It has a tenant of its own, unless it is given one. */
  constructor(
    server: Server,
    files: Files = { 'index.ts': projectSource() },
    tenantId: string = crypto.randomUUID(),
  ) {
    const agentsApi = { url: server.url, apiKey: server.ownerToken };
    super({ 'inkeep.config.ts': configSource({ tenantId, agentsApi }), ...files });
    this.server = server;
    this.tenantId = tenantId;
  }

  static async pushed(server: Server, files?: Files): Promise<Shop> {
    const shop = new Shop(server, files);
    await shop.succeed('push');
    return shop;
  }

  /** Another checkout of the same files, with no record. */
  clone(): Shop {
    return new Shop(this.server, this.files(), this.tenantId);
  }

  /** Every file outside `.inkeep/`. */
  files(): Record<string, string> {
    const names = readdirSync(this.path, { recursive: true, encoding: 'utf8' });
    const sources = names.filter((name) => !name.includes('.inkeep/') && isFile(join(this.path, name)));
    return Object.fromEntries(sources.map((name) => [name, readFileSync(join(this.path, name), 'utf8')]));
  }

  replace(before: string, after: string, name = 'index.ts'): void {
    expect(this.read(name)).toContain(before);
    this.write({ [name]: this.read(name).replace(before, () => after) });
  }

  async succeed(...args: string[]): Promise<Output> {
    const result = await this.run(args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  }

  /** Gives stderr. */
  async fail(...args: string[]): Promise<string> {
    const result = await this.run(args);
    expect(result.status, result.stdout).toBe(1);
    return result.stderr;
  }

  /** A request below `projects/`. */
  request(method: string, path: string, body?: unknown): Promise<Response> {
    return fetch(`${this.server.url}/manage/tenants/${this.tenantId}/projects/${path}`, {
      method,
      body: JSON.stringify(body),
      headers: {
        authorization: `Bearer ${this.server.ownerToken}`,
        'content-type': 'application/json',
        'x-inkeep-source': 'builder',
      },
    });
  }

  async head(ref = 'main'): Promise<{ hash: string; definition: ProjectDefinition }> {
    const { data } = (await (await this.request('GET', `shop/versions/${ref}`)).json()) as {
      data: Awaited<ReturnType<Shop['head']>>;
    };
    return data;
  }

  async stored(ref?: string): Promise<ProjectDefinition> {
    return (await this.head(ref)).definition;
  }

  async store(definition: ProjectDefinition, ref = 'main', baseHash?: string): Promise<void> {
    const response = await this.request('PUT', `${definition.id}/definition?ref=${ref}`, {
      definition,
      baseHash,
    });
    expect(response.ok, await response.text()).toBe(true);
  }

  /** Sets one field as the builder would, or with `undefined` removes it. */
  async build(path: Path, after: Json | undefined, ref = 'main'): Promise<void> {
    const { hash, definition } = await this.head(ref);
    await this.store(applyChanges(definition, [{ path, before: undefined, after }]), ref, hash);
  }
}
