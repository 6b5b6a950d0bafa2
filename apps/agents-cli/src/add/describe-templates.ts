// Run by the build, with an empty environment: writes the definitions of the templates for the server to offer.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ProjectDefinition } from '@tandem/agents-core';
import { DEFAULT_API_URL, DEFAULT_TENANT_ID } from '../config/connection.ts';
import { loadProject, noProjectError } from '../loader/load-project.ts';
import { listTemplates, TEMPLATES } from './templates.ts';

/** Not the copies in the bundle, which the loader takes for files of its own. */
const SOURCES = resolve('templates');

const definitions: ProjectDefinition[] = [];
for (const name of listTemplates(SOURCES)) {
  const directory = join(SOURCES, name);
  const location = { projectDirectory: directory, configDirectory: directory };
  const project = await loadProject({ ...location, tenantId: DEFAULT_TENANT_ID, apiUrl: DEFAULT_API_URL });
  if (!project) throw noProjectError(directory);
  definitions.push(project.definition);
}
writeFileSync(`${TEMPLATES}.json`, JSON.stringify(definitions));
