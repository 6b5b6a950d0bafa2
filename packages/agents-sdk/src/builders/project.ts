import {
  formatProblem,
  messageOf,
  type Path,
  PlatformError,
  type Problem,
  type ProjectDefinition,
  parseProject,
  projectSchema,
  readProject,
} from '@tandem/agents-core/definition';
import { type Connection, connectionFromEnvironment, printWarnings } from '../client/connection.ts';
import { updateFullProjectViaAPI } from '../client/full-definitions.ts';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import { Draft } from '../definition/draft.ts';
import { type FinishedProject, finishProject } from '../definition/finish.ts';
import { type List, mapList, readList } from '../definition/lists.ts';
import { expectKind } from '../definition/mistakes.ts';
import type { FullProjectDefinition } from '../definition/wire-form.ts';
import { getProjectLocation } from '../files/project-location.ts';
import type { SkillDefinition } from '../skills/load-skills.ts';
import { addSkill } from '../skills/skill-use.ts';
import type { Agent } from './agent.ts';
import { Component } from './component.ts';
import { addCredential, type Credential } from './credential.ts';
import type { ExternalAgent } from './external-agent.ts';
import type { FunctionDefinition } from './function-definition.ts';
import type { FunctionTool } from './function-tool.ts';
import { attachHooks, type Hook, type HookUse } from './hook.ts';
import type { Tool } from './mcp-tool.ts';
import { addArtifactComponent, addDataComponent, type OutputLists } from './output-components.ts';
import { addTool } from './relations.ts';
import { defineStatusUpdates, type StatusUpdatesConfig } from './status-updates.ts';

/** Whatever a sub-agent refers to is collected without being listed here. */
interface Lists extends OutputLists {
  agents?: List<Agent>;
  tools?: List<Tool | FunctionTool>;
  externalAgents?: List<ExternalAgent>;
  credentialReferences?: List<Credential>;
  skills?: List<SkillDefinition>;
  /** These run for every agent, before the agent's own. */
  hooks?: List<Hook | HookUse>;
  /** Code to keep although no tool has it. */
  functions?: List<FunctionDefinition>;
  /** Hooks to keep although they are attached nowhere. */
  hookDefinitions?: List<Hook>;
}

export interface ProjectConfig extends FieldsOf<ProjectDefinition, keyof Lists | 'statusUpdates'>, Lists {
  statusUpdates?: StatusUpdatesConfig;
}

const KEYS = keysOf(projectSchema);

/** The unit that is pushed: agents, and everything that they use. */
export class Project extends Component<'project', ProjectConfig> {
  readonly #location = getProjectLocation();
  #connection: Connection = connectionFromEnvironment();
  #agents: Agent[] = [];
  #models: ProjectConfig['models'];
  #credentials: Credential[] | undefined;

  constructor(config: ProjectConfig) {
    super('project', config, 'id');
    this.#models = config.models;
    for (const [index, agent] of readList(['agents'], config.agents).entries()) {
      this.#adopt(['agents', index], agent);
    }
  }

  /** Says where `init()` pushes and where the agents run. `models` replaces the project's own. */
  setConfig(tenantId: string, apiUrl: string, models?: ProjectConfig['models'], apiKey?: string): void {
    this.#connection = { tenantId, apiUrl, apiKey };
    this.#models = models ?? this.#models;
    for (const agent of this.#agents) this.#connect(agent);
  }

  /** Replaces `credentialReferences`, and any other credential with one of these ids. */
  setCredentials(credentials: Record<string, Credential>): void {
    this.#credentials = Object.values(credentials);
  }

  getAgents(): Agent[] {
    return [...this.#agents];
  }

  getAgent(id: string): Agent | undefined {
    return this.#agents.find((agent) => agent.getId() === id);
  }

  addAgent(agent: Agent): void {
    this.#adopt(['addAgent()'], agent);
  }

  /** Returns whether the agent was there. */
  removeAgent(id: string): boolean {
    const found = this.getAgent(id) !== undefined;
    this.#agents = this.#agents.filter((agent) => agent.getId() !== id);
    return found;
  }

  getModels(): ProjectConfig['models'] {
    return this.#models;
  }

  getStopWhen(): ProjectConfig['stopWhen'] {
    return this.config.stopWhen;
  }

  getStats(): { projectId: string; tenantId: string; agentCount: number } {
    return { projectId: this.getId(), tenantId: this.#connection.tenantId, agentCount: this.#agents.length };
  }

  /** The body of a push. The same source always gives the same one. Rejects if a field is invalid. */
  async getFullDefinition(): Promise<FullProjectDefinition> {
    return this.#finish().definition;
  }

  /** What the source holds that the definition does not: unknown keys, clashing ids, files left out. */
  async getWarnings(): Promise<Problem[]> {
    return this.#finish().warnings;
  }

  /** Makes the checks that need no server. A skill that the project lacks passes, as the server may have it. */
  validate(): { valid: boolean; errors: string[] } {
    try {
      readProject(this.#finish().definition);
      return { valid: true, errors: [] };
    } catch (error) {
      const problems = error instanceof PlatformError ? error.problems : [];
      return { valid: false, errors: problems.length > 0 ? problems.map(formatProblem) : [messageOf(error)] };
    }
  }

  /** Prints the warnings and pushes the project, replacing what the server has under its id. */
  async init(): Promise<void> {
    const { definition, warnings } = this.#finish();
    printWarnings([...warnings, ...parseProject(definition).warnings]);
    const { tenantId, apiUrl, apiKey } = this.#connection;
    await updateFullProjectViaAPI(tenantId, this.getId(), apiUrl, definition, apiKey);
  }

  #adopt(path: Path, agent: Agent): void {
    expectKind(path, agent, 'agent');
    this.#agents.push(agent);
    this.#connect(agent);
  }

  #connect(agent: Agent): void {
    const { tenantId, apiUrl, apiKey } = this.#connection;
    agent.setConfig(tenantId, this.getId(), apiUrl, apiKey);
  }

  /** The project's own lists go first, so that they win an id over what a sub-agent refers to. */
  #finish(): FinishedProject {
    const draft = new Draft(this.#location.projectDirectory);
    const config = draft.known([], this.config, KEYS);
    const addEach = <T>(
      field: keyof Lists,
      list: List<T> | undefined,
      add: (draft: Draft, path: Path, item: T) => unknown,
    ): unknown => mapList([field], list, (item, path) => add(draft, path, item));

    addEach('credentialReferences', this.#credentials ?? config.credentialReferences, addCredential);
    if (this.#credentials) draft.map('credentialReferences').overrideLaterOnes();
    addEach('tools', config.tools, addTool);
    addEach('externalAgents', config.externalAgents, addOfKind('externalAgent'));
    addEach('functions', config.functions, addOfKind('functionDefinition'));
    addEach('hookDefinitions', config.hookDefinitions, addOfKind('hook'));
    addEach('dataComponents', config.dataComponents, addDataComponent);
    addEach('artifactComponents', config.artifactComponents, addArtifactComponent);
    addEach('skills', config.skills, addSkill);
    attachHooks(draft, ['hooks'], config.hooks);
    for (const agent of this.#agents) agent.addTo(draft);

    const statusUpdates = defineStatusUpdates(['statusUpdates'], config.statusUpdates);
    return finishProject({ ...config, ...this.identity(), models: this.#models, statusUpdates }, draft);
  }
}

export function project(config: ProjectConfig): Project {
  return new Project(config);
}

type Listed = ExternalAgent | FunctionDefinition | Hook;

function addOfKind(kind: Listed['__type']): (draft: Draft, path: Path, component: Listed) => void {
  return (draft, path, component) => {
    expectKind(path, component, kind);
    component.addTo(draft);
  };
}
