import { statSync } from 'node:fs';
import type { Environment } from '@tandem/agents-core';
import { applyEnvFiles } from '../config/env-files.ts';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { type LoadedProject, type LoadRequest, noProjectError } from '../loader/load-project.ts';
import { recordsPath } from '../sync/records.ts';

export interface Source {
  project: LoadedProject;
  /** What the project's own `.env` files name. */
  variables: Environment;
  loadedAt: number;
}

/**
 * The project as its files stand. It is loaded again only when they may have changed, so that a change on the
 * server does not wait for a load.
 */
export class LiveSource {
  readonly request: LoadRequest;
  #loaded: Source | undefined;
  #saves = 0;
  #recordStamp: number | undefined;

  constructor(request: LoadRequest) {
    this.request = { ...request, traceOrigins: true };
  }

  /** A file was saved. */
  forget(): void {
    this.#saves++;
    this.#loaded = undefined;
  }

  /** This process has written the record, which therefore tells of no other's pull. */
  noteOwnSync(): void {
    this.#recordStamp = this.#readRecordStamp();
  }

  /**
   * Never gives what is known to be stale. A pull in another terminal moves the base, and source from before
   * it would look like an edit that undoes the pull.
   */
  async read(signal: AbortSignal): Promise<Source> {
    while (true) {
      signal.throwIfAborted();
      if (this.#recordStamp !== this.#readRecordStamp()) this.forget();
      if (this.#loaded) return this.#loaded;
      this.noteOwnSync();
      const saves = this.#saves;
      const loaded = await this.#load(signal);
      if (saves === this.#saves) this.#loaded = loaded;
    }
  }

  async #load(signal: AbortSignal): Promise<Source> {
    const loadedAt = Date.now();
    const variables = applyEnvFiles(this.request.projectDirectory);
    const project = await loadProjectAfresh(this.request, signal);
    if (!project) throw noProjectError(this.request.projectDirectory);
    return { project, variables, loadedAt };
  }

  #readRecordStamp(): number | undefined {
    return statSync(recordsPath(this.request.projectDirectory), { throwIfNoEntry: false })?.ctimeMs;
  }
}
