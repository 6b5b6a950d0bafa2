import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util';
import {
  type Environment,
  lookUp,
  messageOf,
  type ProjectDefinition,
  type ProjectScope,
} from '@tandem/agents-core';
import { summarizeChanges } from '@tandem/agents-core/sync';
import type { Connection } from '../config/connection.ts';
import type { LoadedProject } from '../loader/load-project.ts';
import { guessProjectId } from '../pull/locate-target.ts';
import { pullChanges } from '../pull/pull-changes.ts';
import { describeFile } from '../pull/report.ts';
import type { LocalProject } from '../push/locate-project.ts';
import { pushChanges } from '../push/push-changes.ts';
import { loadRequestFor, summarise } from '../push/push-project.ts';
import { MAIN, RemoteProject } from '../sync/remote-project.ts';
import { printable } from '../sync/show.ts';
import { paint, print, printError, printNote, printWarning, withProgress } from '../terminal/output.ts';
import { curlLine } from './curl-line.ts';
import { followChanges } from './follow-changes.ts';
import { latestOnly } from './latest-only.ts';
import { LiveSource, type Source } from './live-source.ts';
import { sampleHeaders } from './sample-headers.ts';

const MAX_STATUS_LENGTH = 20_000;

interface LiveOptions {
  environment: string | undefined;
  message: string;
  /** Called once, when the first push has been made or has failed. */
  onFirstRound(projectId: string | undefined): void;
}

/**
 * The project under `inkeep dev`: keeps the files and the server in step both ways, and says what happened.
 * Every event leads to the same round, a push and then a pull, and a round with nothing to do does nothing.
 * It prints only news, or a log of its output that is kept in the project's folder would set it off again.
 */
export class LiveProject {
  readonly #connection: Connection;
  readonly #source: LiveSource;
  readonly #message: string;
  readonly #rounds = latestOnly((signal) => this.#round(signal));
  #following: { remote: RemoteProject; stop: AbortController } | undefined;
  #onFirstRound: LiveOptions['onFirstRound'] | undefined;
  #loaded: Source | undefined;
  #pushed: Source | undefined;
  #curlLine: string | undefined;
  #failure: string | undefined;
  #status: object | undefined;
  readonly #warnings = { push: new Set<string>(), pull: new Set<string>() };

  constructor(
    local: LocalProject,
    connection: Connection,
    { environment, message, onFirstRound }: LiveOptions,
  ) {
    this.#connection = { ...connection, clientId: crypto.randomUUID() };
    this.#source = new LiveSource(loadRequestFor(local, connection, environment));
    this.#message = message;
    this.#onFirstRound = onFirstRound;
  }

  /** The project's `.env`, which other projects on the same server do not see. */
  variablesFor({ tenantId, projectId }: ProjectScope): Environment {
    const loaded = this.#loaded;
    return this.#connection.tenantId === tenantId && loaded?.project.definition.id === projectId
      ? loaded.variables
      : {};
  }

  /** A file is being saved. */
  touch(): void {
    this.#source.forget();
  }

  /** The saving has ended. A load that is under way, and may never end, is given up. */
  sync(): void {
    this.#rounds.restart();
  }

  /** A push or pull in another terminal may have settled what paused the sync. */
  retry(): void {
    if (this.#failure !== undefined) this.#rounds.repeat();
  }

  async stop(): Promise<void> {
    this.#following?.stop.abort();
    await this.#rounds.stop();
    await this.#unfollow();
  }

  /** Never rejects: a failure pauses the sync until the next event, and the server keeps the last good version. */
  async #round(signal: AbortSignal): Promise<void> {
    try {
      const source = await withProgress('Loading the project', this.#source.read(signal));
      this.#loaded = source;
      const remote = await this.#follow(source.project.definition.id);
      if (await this.#push(remote, source)) await this.#pull(remote, source);
      if (this.#failure !== undefined) printNote('Sync has resumed.');
      this.#failure = undefined;
      await this.#report({ state: 'live' });
    } catch (error) {
      if (signal.aborted || messageOf(error) === this.#failure) return;
      this.#failure = messageOf(error);
      this.#noteRound(undefined);
      printError(error);
      printNote(
        `Sync is paused. ${this.#pushed ? 'The last good version is still running. ' : ''}Save again to retry.`,
      );
      await this.#report({
        state: 'paused',
        message: stripVTControlCharacters(this.#failure).slice(0, MAX_STATUS_LENGTH),
      });
    }
  }

  /** Says whether the server has changes for the source. */
  async #push(remote: RemoteProject, source: Source): Promise<boolean> {
    const { definition, warnings } = source.project;
    const {
      definition: pushed,
      changes,
      unseen,
    } = await pushChanges({
      directory: this.#source.request.projectDirectory,
      remote,
      branch: MAIN,
      source: definition,
      strategy: 'stop',
      isFollowedByPull: true,
    });
    this.#source.noteOwnSync();
    const isNews = changes.length > 0 || !isDeepStrictEqual(source.variables, this.#pushed?.variables);
    this.#pushed = source;
    this.#warn('push', warnings);
    if (isNews) print(`${paint('green', 'Pushed')} ${definition.id} (${summarise(definition)})`);
    this.#noteRound(definition.id);
    await this.#showCurlLine(source.project, pushed);
    return unseen.length > 0;
  }

  /** It asks for no repair: a file that does not parse is being typed, and has failed the load already. */
  async #pull(remote: RemoteProject, { project: local, loadedAt }: Source): Promise<void> {
    const { request } = this.#source;
    const head = await remote.version(MAIN);
    const pull = { request, remote, branch: MAIN, head, local, loadedAt, strategy: 'stop' } as const;
    const { definition, changes, files, warnings } = await pullChanges(pull);
    this.#source.noteOwnSync();
    this.#warn('pull', warnings);
    if (files.length === 0) return;
    this.#source.forget();
    print(
      `${paint('green', 'Pulled')} ${definition.id}: ${printable(summarizeChanges(changes, definition))}`,
    );
    for (const file of files) print(`  ${describeFile(file)}`);
  }

  #noteRound(projectId: string | undefined): void {
    this.#onFirstRound?.(projectId);
    this.#onFirstRound = undefined;
  }

  #warn(step: 'push' | 'pull', warnings: string[]): void {
    for (const warning of warnings) if (!this.#warnings[step].has(warning)) printWarning(warning);
    this.#warnings[step] = new Set(warnings);
  }

  async #follow(projectId: string): Promise<RemoteProject> {
    if (this.#following?.remote.id === projectId) return this.#following.remote;
    await this.#unfollow();
    const following = { remote: new RemoteProject(this.#connection, projectId), stop: new AbortController() };
    this.#following = following;
    void followChanges(following.remote, following.stop.signal, () => this.#rounds.repeat());
    return following.remote;
  }

  async #unfollow(): Promise<void> {
    this.#following?.stop.abort();
    await this.#report({ state: 'off' });
  }

  /** The terminal has told of it already, so a failure to tell the builder is let pass. */
  async #report(status: { state: 'live' | 'paused' | 'off'; message?: string }): Promise<void> {
    const { projectDirectory } = this.#source.request;
    const id =
      this.#following?.remote.id ??
      (status.state === 'paused' ? guessProjectId(projectDirectory) : undefined);
    if (id === undefined || isDeepStrictEqual(status, this.#status)) return;
    const remote = new RemoteProject(this.#connection, id);
    this.#status = await remote.send(remote.path('sync-status'), { method: 'PUT', body: status }).then(
      () => status,
      () => undefined,
    );
  }

  async #showCurlLine({ definition }: LoadedProject, pushed: ProjectDefinition): Promise<void> {
    const first = Object.values(definition.agents ?? {}).find(({ id }) => lookUp(pushed.agents, id));
    if (!first) return;
    const headers = sampleHeaders(first);
    const { projectDirectory: directory } = this.#source.request;
    const agent = { directory, projectId: definition.id, agentId: first.id, headers };
    const line = await curlLine(this.#connection, agent, this.#message);
    if (line === this.#curlLine) return;
    this.#curlLine = line;
    const note = headers.length > 0 ? ', with your own values in the headers that it requires' : '';
    print(
      `\nTalk to ${first.id}${note}:\n\n${line}\n\nSave a file or edit on the server, and the other side follows. Ctrl+C stops.`,
    );
  }
}
