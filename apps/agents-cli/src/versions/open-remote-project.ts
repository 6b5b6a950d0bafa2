import { fetchProjects } from '../agents/agents.ts';
import { type Connected, connectHere } from '../config/connect-here.ts';
import type { ConnectionOptions } from '../config/connection.ts';
import { loadProject } from '../loader/load-project.ts';
import { guessProjectId } from '../pull/locate-target.ts';
import { findProjectFolder } from '../push/locate-project.ts';
import { loadRequestFor } from '../push/push-project.ts';
import { RemoteProject } from '../sync/remote-project.ts';
import { choose } from '../terminal/prompts.ts';

export interface ProjectOptions extends ConnectionOptions {
  project?: string;
}

export async function openRemoteProject(options: ProjectOptions): Promise<RemoteProject> {
  const connected = await connectHere(options);
  return new RemoteProject(connected.connection, options.project ?? (await findProjectId(connected)));
}

/** This folder's project, even while its source is broken, else the server's only one. */
export async function findProjectId({ connection, configPath }: Connected): Promise<string> {
  const directory = findProjectFolder(configPath);
  const id =
    directory &&
    (await loadProject(loadRequestFor({ directory, configPath }, connection)).then(
      (local) => local?.definition.id,
      (error) => guessProjectId(directory) ?? Promise.reject(error),
    ));
  return id ?? choose('project', await fetchProjects(connection));
}
