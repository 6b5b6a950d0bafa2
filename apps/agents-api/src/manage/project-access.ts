import { lookUp, PlatformError, type ProjectDefinition, type ProjectScope } from '@tandem/agents-core';
import {
  deleteProject,
  type Edit,
  editProject,
  getLiveVersion,
  getProjectAt,
  MAIN,
  type Provenance,
  projectNotFound,
  type SavedProject,
  type StoredProject,
  VERSION_SOURCES,
} from '@tandem/agents-core/manage';
import { deleteApiKeys, deleteProjectData } from '@tandem/agents-core/runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../context.ts';
import { selectedRef } from '../http/ref.ts';

/** One request's way to one project. Routes never learn where the definition is kept. */
export interface ProjectAccess {
  scopes: ProjectScope;
  /** The branch or version that the request selects. */
  ref: string;
  read(): Promise<StoredProject>;
  /** For routes that need nothing of the definition. */
  requireExists(): Promise<void>;
  /** Edits the project, or creates it. What `details` leaves out comes from the request. */
  write(edit: Edit, details?: WriteDetails): Promise<SavedProject>;
  /** Edits a project that must exist. */
  update(edit: (current: ProjectDefinition) => ProjectDefinition): Promise<UpdatedProject>;
  delete(): Promise<void>;
}

type WriteDetails = Provenance & { defaultMessage?: string };

export type UpdatedProject = SavedProject & { previous: ProjectDefinition };

export function projectAccess(
  { stores, limits }: Services,
  c: Context<AppEnv>,
  scopes: ProjectScope,
): ProjectAccess {
  const ref = selectedRef(c.req);

  function found<T>(project: T | undefined): T {
    if (!project) throw projectNotFound(scopes);
    return project;
  }

  async function write(edit: Edit, { defaultMessage, ...given }: WriteDetails = {}): Promise<SavedProject> {
    const described = describeChange(c);
    const message = given.message || described.message || defaultMessage;
    const provenance = { branch: ref, ...described, ...given, message };
    const saved = await editProject(stores.manage)({ scopes, edit, limits, ...provenance });
    const { agents = {} } = saved.definition;
    const hasLostAgent = Object.keys(saved.previous?.agents ?? {}).some((id) => !lookUp(agents, id));
    if (hasLostAgent && provenance.branch === MAIN) {
      await deleteApiKeys(stores.runtime)({ scopes, exceptAgentIds: Object.keys(agents) });
    }
    return saved;
  }

  return {
    scopes,
    ref,
    read: () => getProjectAt(stores.manage)({ scopes, ref }),
    async requireExists() {
      found(await getLiveVersion(stores.manage)({ scopes }));
    },
    write,
    async update(edit) {
      const saved = await write((current) => edit(found(current)));
      return { ...saved, previous: found(saved.previous) };
    },
    async delete() {
      if (ref !== MAIN) {
        throw new PlatformError(
          'bad_request',
          `This would delete the whole project, not only "${ref}". Leave out the ref, or delete the branch.`,
        );
      }
      const existed = await deleteProject(stores.manage)({ scopes });
      // The stores share no transaction. Doing this regardless lets a retry finish an interrupted delete.
      await deleteProjectData(stores.runtime)({ scopes });
      if (!existed) throw projectNotFound(scopes);
    },
  };
}

function describeChange({ req, var: { caller } }: Context<AppEnv>): Provenance {
  const given = req.header('x-inkeep-source') || 'api';
  const source = VERSION_SOURCES.find((known) => known === given);
  if (!source) {
    const choices = VERSION_SOURCES.join(', ');
    throw new PlatformError('bad_request', `x-inkeep-source must be one of ${choices}, not "${given}".`);
  }
  const message = decodeMessage(req.header('x-inkeep-message'));
  return { author: caller.kind, source, message, clientId: req.header('x-inkeep-client-id') || undefined };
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
