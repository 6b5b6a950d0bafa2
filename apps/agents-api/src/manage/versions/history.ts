import { z } from '@hono/zod-openapi';
import { PlatformError, type ProjectDefinition } from '@tandem/agents-core';
import {
  findLastEdit,
  getVersionAt,
  listHistory,
  projectNotFound,
  resolveRef,
  VERSION_KINDS,
  VERSION_SOURCES,
  type VersionRecord,
} from '@tandem/agents-core/manage';
import { diffDefinitions } from '@tandem/agents-core/sync';
import { dataOf, pageOf, pageQuery, toPage } from '../../http/schemas.ts';
import { newlyInactiveFields, written, writtenSchema } from '../bodies.ts';
import { type Endpoint, PROJECT_PATH } from '../endpoint.ts';
import { requireHead } from './definition.ts';
import { changeSchema, definitionSchema, described, headSchema, headView, refSchema } from './schemas.ts';

const tag = 'Versions';
const collectionPath = `${PROJECT_PATH}/versions`;
const path = `${collectionPath}/{version}`;

const versionSchema = z
  .object({
    hash: z.string(),
    parentHash: z.string().nullable(),
    mergedHash: z.string().nullable().describe('The head of the branch that a merge took in.'),
    kind: z.enum(VERSION_KINDS),
    author: z.string().nullable(),
    source: z.enum(VERSION_SOURCES),
    message: z.string().nullable(),
    summary: z.string().describe('What changed since the parent, in one line.'),
    createdAt: z.iso.datetime(),
  })
  .openapi('Version');

function viewOf(version: VersionRecord): z.infer<typeof versionSchema> {
  return versionSchema.parse({ ...version, createdAt: version.createdAt.toISOString() });
}

const readQuery = z.object({
  lastSource: z
    .enum(VERSION_SOURCES)
    .optional()
    .describe('Go back to the last version that this source wrote, other than by a restore or a merge.'),
});
const diffQuery = z.object({
  against: refSchema.optional().describe('The branch or version to start from. Default: the parent.'),
});
const restoreQuery = z.object({
  expectedHash: refSchema.optional().describe('The full hash that the head must have.'),
});

/** The route for one version comes last, as its parameter would match the longer paths too. */
export const historyEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: collectionPath,
    tag,
    summary: 'List the versions of a branch, newest first',
    query: pageQuery,
    replies: { 200: pageOf(versionSchema) },
    async handle({ project, query }, { stores }) {
      const pagination = query(pageQuery);
      const { scopes, ref } = project();
      const { hash } = await resolveRef(stores.manage)({ scopes, ref });
      const { items, total } = await listHistory(stores.manage)({ scopes, hash, pagination });
      return { status: 200, body: toPage(items.map(viewOf), total, pagination) };
    },
  },
  {
    method: 'get',
    path: `${path}/diff`,
    tag,
    summary: 'List what a version changes, field by field',
    query: diffQuery,
    replies: {
      200: dataOf(
        z.object({ fromHash: z.string().nullable(), toHash: z.string(), changes: z.array(changeSchema) }),
      ),
    },
    async handle({ project, params, query }, { stores }) {
      const { scopes } = project();
      const to = await getVersionAt(stores.manage)({ scopes, ref: params.version });
      const ref = query(diffQuery).against ?? to.parentHash;
      const from = ref ? await getVersionAt(stores.manage)({ scopes, ref }) : undefined;
      const { id, name } = to.definition;
      const start: ProjectDefinition = from?.definition ?? { id, name };
      const changes = described(diffDefinitions(start, to.definition), to.definition);
      return { status: 200, body: { data: { fromHash: from?.hash ?? null, toHash: to.hash, changes } } };
    },
  },
  {
    method: 'post',
    path: `${path}/restore`,
    tag,
    summary: 'Add a version to a branch with the definition of an earlier one',
    query: restoreQuery,
    replies: { 200: writtenSchema(headSchema) },
    async handle({ project, params, query }, { stores }) {
      const { expectedHash } = query(restoreQuery);
      const { scopes, ref, write } = project();
      const version = await getVersionAt(stores.manage)({ scopes, ref: params.version });
      const saved = await write(
        (current, hash) => {
          if (!current) throw projectNotFound(scopes);
          if (expectedHash) requireHead(ref, hash, expectedHash);
          return version.definition;
        },
        { kind: 'restore', defaultMessage: `Restore ${version.hash.slice(0, 8)}` },
      );
      return written(200, headView(saved), newlyInactiveFields(saved));
    },
  },
  {
    method: 'get',
    path,
    tag,
    summary: 'Get a version, or the head of a branch, with its definition',
    query: readQuery,
    replies: { 200: dataOf(versionSchema.extend({ definition: definitionSchema })) },
    async handle({ project, params, query }, { stores }) {
      const { lastSource: source } = query(readQuery);
      const { scopes } = project();
      let ref = params.version;
      if (source) {
        const { hash } = await resolveRef(stores.manage)({ scopes, ref });
        const last = await findLastEdit(stores.manage)({ scopes, hash, source });
        if (!last)
          throw new PlatformError(
            'not_found',
            `No version of "${ref}" was written by the source "${source}".`,
          );
        ref = last.hash;
      }
      const version = await getVersionAt(stores.manage)({ scopes, ref });
      return { status: 200, body: { data: { ...viewOf(version), definition: version.definition } } };
    },
  },
];
