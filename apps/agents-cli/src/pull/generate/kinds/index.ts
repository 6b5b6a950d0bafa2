import type { Kind } from '../tree.ts';
import { agent, scheduledTrigger, subAgent, trigger } from './agents.ts';
import { contextConfig, headers } from './context.ts';
import { hook } from './hooks.ts';
import type { KindTask } from './kind.ts';
import { artifactComponent, dataComponent, statusComponent } from './outputs.ts';
import { project } from './project.ts';
import { credential, externalAgent, functionDefinition, functionTool, mcpTool } from './tools.ts';

/** Each kind comes after those that it may need at once. Agents and the project list what is still unnamed by then. */
export const KINDS: Record<Kind, KindTask> = {
  credential,
  mcpTool,
  functionDefinition,
  functionTool,
  hook,
  externalAgent,
  dataComponent,
  artifactComponent,
  statusComponent,
  headers,
  contextConfig,
  trigger,
  scheduledTrigger,
  subAgent,
  agent,
  project,
};
