import {
  type AgentDefinition,
  agentSchema,
  hooksOfAgent,
  lookUp,
  type Path,
} from '@tandem/agents-core/definition';
import { type ChatInput, type ChatOptions, type ChatStream, readText, streamChat } from '../client/chat.ts';
import { type Connection, printWarnings } from '../client/connection.ts';
import { putFullAgent } from '../client/full-definitions.ts';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import { ComponentMap, Draft } from '../definition/draft.ts';
import { finishProject } from '../definition/finish.ts';
import { type List, mapList, readList } from '../definition/lists.ts';
import { expectKind, mistake } from '../definition/mistakes.ts';
import type { FullAgentDefinition } from '../definition/wire-form.ts';
import { getProjectLocation } from '../files/project-location.ts';
import { Component } from './component.ts';
import type { AnyContextConfig } from './context.ts';
import { addCredential, type Credential } from './credential.ts';
import type { DelegationOptions } from './external-agent.ts';
import type { FunctionTool } from './function-tool.ts';
import { attachHooks, type Hook, type HookUse } from './hook.ts';
import { defineStatusUpdates, type StatusUpdatesConfig } from './status-updates.ts';
import type { SubAgent } from './sub-agent.ts';
import type { ScheduledTrigger, Trigger } from './trigger.ts';

interface Parts {
  /** Defaults to the id. */
  name?: string;
  /** Every sub-agent that is transferred or delegated to must be listed. */
  subAgents?: List<SubAgent>;
  /** Function tools that are this agent's own: no sub-agent need use them, and other agents may reuse their ids. */
  functionTools?: List<FunctionTool>;
  contextConfig?: AnyContextConfig;
  statusUpdates?: StatusUpdatesConfig;
  triggers?: List<Trigger>;
  scheduledTriggers?: List<ScheduledTrigger>;
}

export interface AgentConfig extends FieldsOf<AgentDefinition, keyof Parts>, Parts {
  /** Where a conversation starts. Without one, the agent can be pushed but not run. */
  defaultSubAgent?: SubAgent;
  credentials?: List<Credential>;
  /** These run for all of this agent's sub-agents, after the project's hooks. */
  hooks?: List<Hook | HookUse>;
}

export interface AgentDelegation extends DelegationOptions {
  agent: Agent;
}

const KEYS = keysOf(agentSchema, { plus: ['defaultSubAgent', 'credentials', 'hooks'] });

/** A team of sub-agents, and the unit that a client talks to. */
export class Agent extends Component<'agent', AgentConfig> {
  readonly #location = getProjectLocation();
  readonly #addedTriggers: Trigger[] = [];
  #subAgents: SubAgent[] | undefined;
  #home: (Connection & { projectId: string }) | undefined;

  constructor(config: AgentConfig) {
    super('agent', config, 'id');
  }

  /** This agent as a target of delegation from another. */
  with(options: DelegationOptions = {}): AgentDelegation {
    return { ...options, agent: this };
  }

  getDefaultSubAgent(): SubAgent | undefined {
    return this.config.defaultSubAgent;
  }

  getSubAgents(): SubAgent[] {
    this.#subAgents ??= this.#readSubAgents();
    return [...this.#subAgents];
  }

  getSubAgent(id: string): SubAgent | undefined {
    return this.getSubAgents().find((subAgent) => subAgent.getId() === id);
  }

  addSubAgent(subAgent: SubAgent): void {
    expectKind(['addSubAgent()'], subAgent, 'subAgent');
    this.#subAgents = [...this.getSubAgents(), subAgent];
  }

  addTrigger(...triggers: Trigger[]): void {
    this.#addedTriggers.push(...triggers);
  }

  /** Says where this agent runs. The project that lists it does so already. */
  setConfig(tenantId: string, projectId: string, apiUrl: string, apiKey?: string): void {
    this.#home = { tenantId, projectId, apiUrl, apiKey };
  }

  async toFullAgentDefinition(): Promise<FullAgentDefinition> {
    return this.#finish(new Draft(this.#location.projectDirectory));
  }

  /** Pushes this agent alone. Its MCP tools, components, skills and credentials must be on the server already. */
  async init(): Promise<void> {
    const draft = new Draft(this.#location.projectDirectory);
    const definition = this.#finish(draft);
    printWarnings(draft.warnings);
    await putFullAgent(this.#connection(), definition);
  }

  /** Sends a message to the pushed agent and returns its whole answer. */
  async generate(input: ChatInput, options?: ChatOptions): Promise<string> {
    return readText(await this.stream(input, options));
  }

  async stream(input: ChatInput, options?: ChatOptions): Promise<ChatStream> {
    return streamChat({ ...this.#connection(), agentId: this.getId() }, input, options);
  }

  /** @internal */
  addTo(draft: Draft): string {
    return draft.map('agents').add(this.getId(), this, (path) => {
      const { defaultSubAgent, credentials, contextConfig, hooks, ...config } = draft.known(
        path,
        this.config,
        KEYS,
      );
      const at = (field: keyof AgentConfig): Path => [...path, field];
      mapList(at('credentials'), credentials, (each, place) => addCredential(draft, place, each));
      attachHooks(draft, at('hooks'), hooks, this.getId());
      if (contextConfig) expectKind(at('contextConfig'), contextConfig, 'contextConfig');
      if (defaultSubAgent && config.defaultSubAgentId)
        throw mistake(
          at('defaultSubAgentId'),
          'This agent has a defaultSubAgent too. Remove one of the two.',
        );
      if (!defaultSubAgent && !config.defaultSubAgentId)
        draft.warn({ path, message: 'This agent has no defaultSubAgent, so it cannot run.' });
      const triggers = [...readList(at('triggers'), config.triggers), ...this.#addedTriggers];
      const ownTools = addEach(draft, at('functionTools'), config.functionTools, 'functionTool');
      return {
        ...config,
        ...this.identity(),
        subAgents: this.#defineSubAgents(draft, at('subAgents'), ownTools),
        functionTools: ownTools.toObject(),
        defaultSubAgentId: defaultSubAgent?.getId() ?? config.defaultSubAgentId,
        contextConfig: contextConfig?.define(draft, at('contextConfig')),
        statusUpdates: defineStatusUpdates(at('statusUpdates'), config.statusUpdates),
        triggers: addEach(draft, at('triggers'), triggers, 'trigger').toObject(),
        scheduledTriggers: addEach(
          draft,
          at('scheduledTriggers'),
          config.scheduledTriggers,
          'scheduledTrigger',
        ).toObject(),
      };
    });
  }

  #readSubAgents(): SubAgent[] {
    const path = ['agents', this.getId()];
    const listed = readList([...path, 'subAgents'], this.config.subAgents);
    for (const [index, each] of listed.entries()) expectKind([...path, 'subAgents', index], each, 'subAgent');

    const entry = this.config.defaultSubAgent;
    if ('defaultSubAgent' in this.config) expectKind([...path, 'defaultSubAgent'], entry, 'subAgent');
    return entry && !listed.includes(entry) ? [entry, ...listed] : listed;
  }

  #defineSubAgents(draft: Draft, path: Path, ownTools: ComponentMap): object | undefined {
    const members = this.getSubAgents();
    const team = { draft, ownTools, memberIds: new Set(members.map((member) => member.getId())) };
    const map = new ComponentMap(path, draft);
    for (const member of members) map.add(member.getId(), member, (place) => member.define(team, place));
    return map.toObject();
  }

  /** Defines a project that holds only this agent and what it refers to, and takes the agent out of it. */
  #finish(draft: Draft): FullAgentDefinition {
    const id = this.addTo(draft);
    const { definition } = finishProject({ id: 'project', name: 'Project' }, draft);
    const own = lookUp(definition.agents, id) as FullAgentDefinition;
    // Without `hooks`, the server keeps the agent's hooks. An empty list removes them.
    return this.config.hooks ? { ...own, ...hooksOfAgent(definition, id) } : own;
  }

  #connection(): Connection & { projectId: string } {
    if (this.#home) return this.#home;
    const fix = "List it in a project's agents, or call its setConfig(tenantId, projectId, apiUrl).";
    throw mistake([], `The agent "${this.getId()}" belongs to no project. ${fix}`);
  }
}

export function agent(config: AgentConfig): Agent {
  return new Agent(config);
}

type Owned = Trigger | ScheduledTrigger | FunctionTool;

function addEach(
  draft: Draft,
  path: Path,
  list: List<Owned> | undefined,
  kind: Owned['__type'],
): ComponentMap {
  const map = new ComponentMap(path, draft);
  for (const [index, component] of readList(path, list).entries()) {
    expectKind([...path, index], component, kind);
    component.addTo(draft, map);
  }
  return map;
}
