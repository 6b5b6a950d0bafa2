import type { HttpBindings } from '@hono/node-server';
import type { AgentScope, Environment, Limits, ProjectScope } from '@tandem/agents-core';
import type { Stores } from '@tandem/agents-core/db';
import type { Cipher } from '@tandem/agents-core/runtime';
import type { Runtime } from '@tandem/agents-runtime';
import type { Logger } from 'pino';
import type { SourceGenerator } from './builder/source.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Metrics } from './metrics/metrics.ts';
import type { Settings } from './startup/settings.ts';

/** What routes are built from. There is one set for each server. */
export interface Services {
  stores: Stores;
  runtime: Runtime;
  jobs: Jobs;
  metrics: Metrics;
  limits: Limits;
  logger: Logger;
  cipher: Cipher;
  /** The variables that a project may read. */
  exposedEnv(scope: ProjectScope): Environment;
  settings: Settings;
  /** Aborts when the server begins to stop, for responses that would otherwise never end. */
  stopping: AbortSignal;
  /** The tenant that the builder opens first. */
  homeTenantId: string;
  /** Holds the builder and the templates. */
  distFolder: string;
  generateSource: SourceGenerator | undefined;
}

/** Who is calling. Outside `/run`, an API key reaches only the routes that read one conversation or add feedback. */
export type Caller = { kind: 'owner' } | { kind: 'bypass' } | { kind: 'api-key'; scope: AgentScope };

export interface AppEnv {
  Bindings: HttpBindings;
  Variables: {
    /** Set under `/run`: the agent that the request may talk to. */
    agentScope: AgentScope;
    /** Set on every route that needs a credential. */
    caller: Caller;
  };
}
