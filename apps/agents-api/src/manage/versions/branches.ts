import { z } from '@hono/zod-openapi';
import type { ProjectScope } from '@tandem/agents-core';
import {
  type Branch,
  branchNameSchema,
  createBranch,
  deleteBranch,
  listBranches,
  projectNotFound,
  resolveBranch,
  resolveRef,
} from '@tandem/agents-core/manage';
import { dataOf, pageOf, pageQuery, paginate } from '../../http/schemas.ts';
import { type Endpoint, PROJECT_PATH, parse } from '../endpoint.ts';
import { refSchema } from './schemas.ts';

const tag = 'Branches';
const collectionPath = `${PROJECT_PATH}/branches`;
const path = `${collectionPath}/{branch}`;

const branchSchema = z
  .object({ baseName: z.string(), fullName: z.string(), hash: z.string() })
  .openapi('Branch');

function viewOf({ tenantId, projectId }: ProjectScope, { name, hash }: Branch): z.infer<typeof branchSchema> {
  return { baseName: name, fullName: `${tenantId}_${projectId}_${name}`, hash };
}

const newBranchSchema = z
  .strictObject({ name: branchNameSchema, fromBranch: refSchema.nullish(), fromCommit: refSchema.nullish() })
  .refine(
    ({ fromBranch, fromCommit }) => !fromBranch || !fromCommit,
    'Give fromBranch or fromCommit, not both.',
  );

const listQuery = pageQuery.extend({ limit: pageQuery.shape.limit.unwrap().default(100) });

const deleteQuery = z.object({
  force: z.enum(['', 'true', 'false']).optional().describe('Delete it even if it is not merged.'),
});

export const branchEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: collectionPath,
    tag,
    summary: 'List branches',
    query: listQuery,
    replies: { 200: pageOf(branchSchema) },
    async handle({ project, query }, { stores }) {
      const { scopes } = project();
      const views = (await listBranches(stores.manage)({ scopes })).map((branch) => viewOf(scopes, branch));
      if (views.length === 0) throw projectNotFound(scopes);
      return { status: 200, body: paginate(views, query(listQuery)) };
    },
  },
  {
    method: 'post',
    path: collectionPath,
    tag,
    summary: 'Create a branch',
    body: newBranchSchema,
    replies: { 201: dataOf(branchSchema) },
    async handle({ project, body }, { stores }) {
      const { name, fromBranch, fromCommit } = parse(newBranchSchema, body);
      const { scopes, ref } = project();
      const branch = await createBranch(stores.manage)({
        scopes,
        name,
        from: fromBranch ?? fromCommit ?? ref,
      });
      return { status: 201, body: { data: viewOf(scopes, branch) } };
    },
  },
  {
    method: 'get',
    path,
    tag,
    summary: 'Get a branch',
    replies: { 200: dataOf(branchSchema) },
    async handle({ project, params }, { stores }) {
      const { scopes } = project();
      const branch = await resolveBranch(stores.manage)({ scopes, ref: params.branch });
      return { status: 200, body: { data: viewOf(scopes, branch) } };
    },
  },
  {
    method: 'delete',
    path,
    tag,
    summary: 'Delete a branch',
    query: deleteQuery,
    async handle({ project, params, query }, { stores }) {
      const { force = 'false' } = query(deleteQuery);
      await deleteBranch(stores.manage)({
        scopes: project().scopes,
        name: params.branch,
        force: force !== 'false',
      });
      return { status: 204 };
    },
  },
  {
    method: 'get',
    path: `${PROJECT_PATH}/refs/resolve`,
    tag,
    summary: 'Say which version a ref names',
    replies: {
      200: dataOf(z.object({ type: z.enum(['branch', 'commit']), name: z.string(), hash: z.string() })),
    },
    handle: async ({ project }, { stores }) => ({
      status: 200,
      body: { data: await resolveRef(stores.manage)(project()) },
    }),
  },
];
