import { isObject, type ProjectDefinition } from '@tandem/agents-core';
import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import {
  type ApiRequest,
  callApi,
  fetchEach,
  fetchJson,
  hasStatus,
  managePath,
  withQuery,
} from '../server/api-client.ts';

export const MAIN = 'main';

const summarySchema = z.object({
  hash: z.string(),
  parentHash: z.string().nullish(),
  mergedHash: z.string().nullish(),
  kind: z.string(),
  summary: z.string(),
  author: z.string().nullish(),
  source: z.string(),
  message: z.string().nullish(),
  createdAt: z.string(),
});
export type VersionSummary = z.infer<typeof summarySchema>;

const versionSchema = summarySchema.extend({ definition: z.custom<ProjectDefinition>(isObject) });
export type Version = z.infer<typeof versionSchema>;

export interface Replacement {
  definition: ProjectDefinition;
  /** `null` expects there to be no project. */
  expectedHash: string | null;
  message: string | undefined;
}

/** One project on one server, with its versions and branches. A ref is a branch or a version's hash. */
export class RemoteProject {
  readonly connection: Connection;
  readonly id: string;

  constructor(connection: Connection, id: string) {
    this.connection = connection;
    this.id = id;
  }

  path(...segments: string[]): string {
    return managePath(this.connection, 'projects', this.id, ...segments);
  }

  /** The `data` of the answer to a request below the project's path. */
  async fetch<T>(path: string, schema: z.ZodType<T>, request?: ApiRequest): Promise<T> {
    return (await fetchJson(this.connection, path, z.object({ data: schema }), request)).data as T;
  }

  async send(path: string, request: ApiRequest): Promise<void> {
    await (await callApi(this.connection, path, request)).arrayBuffer();
  }

  version(ref: string): Promise<Version> {
    return this.fetch(this.path('versions', ref), versionSchema);
  }

  /** Gives `undefined` if there is no such ref, or no such project. */
  async find(ref: string): Promise<Version | undefined> {
    try {
      return await this.version(ref);
    } catch (error) {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    }
  }

  /** The latest first. */
  history(ref: string): AsyncGenerator<VersionSummary> {
    return fetchEach(this.connection, withQuery(this.path('versions'), { ref }), summarySchema);
  }

  /** Gives the branch's new head. Fails with 409 if its head is not the expected one. */
  async replace(branch: string, body: Replacement): Promise<string> {
    const path = withQuery(this.path('definition'), { ref: branch });
    return (await this.fetch(path, z.object({ hash: z.string() }), { method: 'PUT', body })).hash;
  }

  createBranch(name: string, fromCommit: string): Promise<void> {
    return this.send(this.path('branches'), { method: 'POST', body: { name, fromCommit } });
  }
}
