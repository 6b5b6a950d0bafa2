import { isDeepStrictEqual } from 'node:util';
import { type Environment, messageOf, type ProjectScope } from '@tandem/agents-core';
import type { Connection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { type LoadedProject, noProjectError } from '../loader/load-project.ts';
import type { LocalProject } from '../push/locate-project.ts';
import { loadRequestFor, pushProject, summarise } from '../push/push-project.ts';
import { paint, print, printError, printNote, printWarning, withProgress } from '../terminal/output.ts';
import { curlLine } from './curl-line.ts';
import { sampleHeaders } from './sample-headers.ts';

interface LiveOptions {
  environment: string | undefined;
  message: string;
}

interface Pushed {
  tenantId: string;
  project: LoadedProject;
  variables: Environment;
}

/** The project under `inkeep dev`: keeps the server's copy in step with the files, and says what happened. */
export class LiveProject {
  readonly #local: LocalProject;
  readonly #options: LiveOptions;
  #pushed: Pushed | undefined;
  #curlLine: string | undefined;
  #failure: string | undefined;

  constructor(local: LocalProject, options: LiveOptions) {
    this.#local = local;
    this.#options = options;
  }

  /** The project's `.env`, which other projects on the same server do not see. */
  readonly variablesFor = ({ tenantId, projectId }: ProjectScope): Environment => {
    const pushed = this.#pushed;
    return pushed?.tenantId === tenantId && pushed.project.definition.id === projectId
      ? pushed.variables
      : {};
  };

  /**
   * Never rejects: a failure is printed, and the server keeps the last good version.
   * It prints only news, or a log of this output that is kept in the project's folder would set it off again.
   */
  async push(connection: Connection, signal: AbortSignal): Promise<void> {
    try {
      const next = await withProgress('Loading the project', this.#load(connection, signal));
      if (this.#failure === undefined && isDeepStrictEqual(next, this.#pushed)) return;
      await pushProject(connection, next.project);
      this.#pushed = next;
      this.#failure = undefined;
      await this.#announce(connection, next.project);
    } catch (error) {
      if (signal.aborted || messageOf(error) === this.#failure) return;
      this.#failure = messageOf(error);
      printError(error);
      printNote(`${this.#pushed ? 'The last good version is still running. ' : ''}Save again to retry.`);
    }
  }

  async #load(connection: Connection, signal: AbortSignal): Promise<Pushed> {
    const variables = applyEnvFiles(this.#local.directory);
    const request = loadRequestFor(this.#local, connection, this.#options.environment);
    const project = await loadProjectAfresh(request, signal);
    if (!project) throw noProjectError(this.#local.directory);
    return { tenantId: connection.tenantId, project, variables };
  }

  async #announce(connection: Connection, { definition, warnings }: LoadedProject): Promise<void> {
    for (const warning of warnings) printWarning(warning);
    print(`${paint('green', 'Pushed')} ${definition.id} (${summarise(definition)})`);

    const [first] = Object.values(definition.agents ?? {});
    if (!first) return;
    const headers = sampleHeaders(first);
    const agent = { directory: this.#local.directory, projectId: definition.id, agentId: first.id, headers };
    const line = await curlLine(connection, agent, this.#options.message);
    if (line === this.#curlLine) return;
    this.#curlLine = line;
    const note = headers.length > 0 ? ', with your own values in the headers that it requires' : '';
    print(
      `\nTalk to ${first.id}${note}:\n\n${line}\n\nEdit the project and save, and it is pushed again. Ctrl+C stops.`,
    );
  }
}
