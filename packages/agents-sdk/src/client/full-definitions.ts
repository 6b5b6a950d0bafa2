import type { WireProject } from '@tandem/agents-core/definition';
import type { FullAgentDefinition, FullProjectDefinition } from '../definition/wire-form.ts';
import { type Connection, fetchData, nullIfNotFound, send } from './connection.ts';

type ProjectBody = FullProjectDefinition | WireProject;

const projectsOf = (tenantId: string): string[] => ['manage', 'tenants', tenantId, 'project-full'];

/** Rejects if the project exists. */
export async function createFullProjectViaAPI(
  tenantId: string,
  apiUrl: string,
  definition: ProjectBody,
  apiKey?: string,
): Promise<FullProjectDefinition> {
  const request = { method: 'POST', path: projectsOf(tenantId), body: definition } as const;
  return (await fetchData<FullProjectDefinition>({ tenantId, apiUrl, apiKey }, request)).data;
}

/** Creates the project or replaces it whole. */
export async function updateFullProjectViaAPI(
  tenantId: string,
  projectId: string,
  apiUrl: string,
  definition: ProjectBody,
  apiKey?: string,
): Promise<FullProjectDefinition> {
  const path = [...projectsOf(tenantId), projectId];
  const request = { method: 'PUT', path, body: definition } as const;
  return (await fetchData<FullProjectDefinition>({ tenantId, apiUrl, apiKey }, request)).data;
}

/** Resolves to null if there is no such project. */
export async function getFullProjectViaAPI(
  tenantId: string,
  projectId: string,
  apiUrl: string,
  apiKey?: string,
): Promise<FullProjectDefinition | null> {
  const path = [...projectsOf(tenantId), projectId];
  return fetchData<FullProjectDefinition>({ tenantId, apiUrl, apiKey }, { method: 'GET', path }).then(
    ({ data }) => data,
    nullIfNotFound,
  );
}

export async function deleteFullProjectViaAPI(
  tenantId: string,
  projectId: string,
  apiUrl: string,
  apiKey?: string,
): Promise<void> {
  await send({ tenantId, apiUrl, apiKey }, { method: 'DELETE', path: [...projectsOf(tenantId), projectId] });
}

export async function putFullAgent(
  connection: Connection & { projectId: string },
  definition: FullAgentDefinition,
): Promise<void> {
  const path = [
    'manage',
    'tenants',
    connection.tenantId,
    'projects',
    connection.projectId,
    'agent',
    definition.id,
  ];
  await fetchData(connection, { method: 'PUT', path, body: definition });
}
