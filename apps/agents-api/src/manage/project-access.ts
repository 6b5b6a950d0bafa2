import { lookUp, PlatformError, type ProjectDefinition, type ProjectScope } from '@tandem/agents-core';
import {
  deleteProject,
  type Edit,
  editProject,
  getProject,
  projectNotFound,
  type SavedProject,
  type StoredProject,
  VERSION_SOURCES,
  type WriteOptions,
} from '@tandem/agents-core/manage';
import { deleteApiKeys, deleteConversations } from '@tandem/agents-core/runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../context.ts';

/** One request's way to one project. Routes never learn where the definition is kept. */
export interface ProjectAccess {
  read(): Promise<StoredProject>;
  /** Edits the project, or creates it. */
  write(edit: Edit): Promise<SavedProject>;
  /** Edits a project that must exist. */
  update(edit: (current: ProjectDefinition) => ProjectDefinition): Promise<UpdatedProject>;
  delete(): Promise<void>;
}

export type UpdatedProject = SavedProject & { previous: ProjectDefinition };

export function projectAccess(
  { stores, limits }: Services,
  c: Context<AppEnv>,
  scopes: ProjectScope,
): ProjectAccess {
  function found<T>(project: T | undefined): T {
    if (!project) throw projectNotFound(scopes);
    return project;
  }

  async function write(edit: Edit): Promise<SavedProject> {
    const saved = await editProject(stores.manage)({ scopes, edit, limits, ...describeChange(c) });
    const { agents = {} } = saved.definition;
    if (Object.keys(saved.previous?.agents ?? {}).some((id) => !lookUp(agents, id))) {
      await deleteApiKeys(stores.runtime)({ scopes, exceptAgentIds: Object.keys(agents) });
    }
    return saved;
  }

  return {
    read: async () => found(await getProject(stores.manage)({ scopes })),
    write,
    async update(edit) {
      const saved = await write((current) => edit(found(current)));
      return { ...saved, previous: found(saved.previous) };
    },
    async delete() {
      const existed = await deleteProject(stores.manage)({ scopes });
      // The stores share no transaction. Doing this regardless lets a retry finish an interrupted delete.
      await deleteApiKeys(stores.runtime)({ scopes });
      await deleteConversations(stores.runtime)({ scopes });
      if (!existed) throw projectNotFound(scopes);
    },
  };
}

export function requireMainRef({ req }: Context): void {
  const ref = [req.query('ref'), req.header('x-inkeep-ref')].find((name) => name && name !== 'main');
  if (ref) throw new PlatformError('not_found', `There is no ref "${ref}". A project has only "main".`);
}

function describeChange({
  req,
  var: { caller },
}: Context<AppEnv>): Pick<WriteOptions, 'author' | 'source' | 'message'> {
  const given = req.header('x-inkeep-source') || 'api';
  const source = VERSION_SOURCES.find((known) => known === given);
  if (!source) {
    const choices = VERSION_SOURCES.join(', ');
    throw new PlatformError('bad_request', `x-inkeep-source must be one of ${choices}, not "${given}".`);
  }
  return { author: caller.kind, source, message: decodeMessage(req.header('x-inkeep-message')) };
}

function decodeMessage(header: string | undefined): string | undefined {
  if (!header) return undefined;
  try {
    // Header bytes arrive as Latin-1. Those that were sent unencoded, as curl does, are UTF-8.
    return decodeURIComponent(Buffer.from(header, 'latin1').toString());
  } catch {
    throw new PlatformError(
      'bad_request',
      'x-inkeep-message must be percent-encoded UTF-8. Write "%" as "%25".',
    );
  }
}
