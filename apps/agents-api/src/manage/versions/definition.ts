import { z } from '@hono/zod-openapi';
import { jsonObjectSchema, type ProjectDefinition, parseProject } from '@tandem/agents-core';
import { getVersionAt, toStoredForm } from '@tandem/agents-core/manage';
import { describePath, isSameJson, type MergeInput, mergeDefinitions } from '@tandem/agents-core/sync';
import { written, writtenSchema } from '../bodies.ts';
import { ConflictError, type Endpoint, PROJECT_PATH, parse } from '../endpoint.ts';
import {
  conflictSchema,
  definitionSchema,
  described,
  headSchema,
  headView,
  messageSchema,
  pathSchema,
  refSchema,
  sideSchema,
} from './schemas.ts';

// Strict, because a misspelt guard would let the write overwrite what it was meant to protect.
const bodySchema = z.strictObject({
  definition: jsonObjectSchema,
  expectedHash: refSchema
    .nullish()
    .describe('The full hash that the head must have. With `null`, the project must not exist.'),
  baseHash: refSchema
    .nullish()
    .describe('The version that was edited. Changes made since are merged in, rather than replaced.'),
  resolutions: z
    .array(z.object({ path: pathSchema, pick: sideSchema }))
    .nullish()
    .describe('Settles conflicts by their paths. `ours` is this definition, and `theirs` the head.'),
  message: messageSchema,
});

type Resolutions = z.infer<typeof bodySchema>['resolutions'];

export const definitionEndpoint: Endpoint = {
  method: 'put',
  path: `${PROJECT_PATH}/definition`,
  tag: 'Versions',
  summary: 'Replace the whole definition, or merge an edited one into it',
  body: bodySchema.extend({ definition: definitionSchema }),
  replies: { 200: writtenSchema(headSchema), 201: writtenSchema(headSchema) },
  conflict: z.object({
    hash: z.string().nullable().describe('The present head.'),
    conflicts: z.array(conflictSchema).optional(),
  }),
  async handle(request, { stores }) {
    const { expectedHash, baseHash, resolutions, message, ...body } = parse(bodySchema, request.body);
    const { scopes, ref, write } = request.project();
    const { definition, warnings } = parseProject({ id: scopes.projectId, ...body.definition });
    const base = baseHash ? await getVersionAt(stores.manage)({ scopes, ref: baseHash }) : undefined;

    const saved = await write(
      (current, hash) => {
        if (expectedHash !== undefined) requireHead(ref, hash, expectedHash);
        if (!base || !current) return definition;
        return merge(
          { base: base.definition, ours: toStoredForm(definition), theirs: current },
          resolutions,
          hash,
        );
      },
      { message: message ?? undefined },
    );
    return written(saved.previous ? 200 : 201, headView(saved), warnings);
  },
};

/** `null` expects there to be no project. */
export function requireHead(branch: string, hash: string | undefined, expected: string | null): void {
  if ((hash ?? null) === expected) return;
  const fact = hash ? `The head of "${branch}" is ${hash}` : 'The project does not exist';
  throw new ConflictError(
    `${fact}, but ${expected ?? 'no project'} was expected. Read it again, then retry.`,
    {
      hash: hash ?? null,
    },
  );
}

function merge(sides: MergeInput, resolutions: Resolutions, hash: string | undefined): ProjectDefinition {
  const { merged, conflicts } = mergeDefinitions({
    ...sides,
    resolve: (conflict) => resolutions?.find(({ path }) => isSameJson(path, [...conflict.path]))?.pick,
  });
  const [first, ...rest] = conflicts;
  if (!first) return merged;
  const others = rest.length > 0 ? `, and ${rest.length} more` : '';
  throw new ConflictError(
    `A change made meanwhile conflicts with yours: ${describePath(first.path)}${others}. Settle each in "resolutions".`,
    { hash, conflicts: described(conflicts) },
  );
}
