import { type Path, type SubAgentDefinition, subAgentSchema } from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import { type List, mapList, readList } from '../definition/lists.ts';
import { defineSkillUse, type SkillUse } from '../skills/skill-use.ts';
import { Component } from './component.ts';
import { addArtifactComponent, addDataComponent, type OutputLists } from './output-components.ts';
import {
  type Delegate,
  defineDelegation,
  defineToolUse,
  defineTransfer,
  type Team,
  type TransferConfig,
  toolOf,
  type UsableTool,
} from './relations.ts';

interface Lists extends OutputLists {
  canUse?: List<UsableTool>;
  /** A transfer hands the conversation over, also for later turns. */
  canTransferTo?: List<SubAgent | TransferConfig>;
  /** A delegate's result returns to this sub-agent. */
  canDelegateTo?: List<Delegate>;
  skills?: List<SkillUse>;
}

export interface SubAgentConfig extends FieldsOf<SubAgentDefinition, 'name' | keyof Lists>, Lists {
  /** Defaults to the id. */
  name?: string;
}

/** One model with a prompt and tools. Its lists are read when the definition is made, so they may form cycles. */
export class SubAgent extends Component<'subAgent', SubAgentConfig> {
  readonly #addedTools = new Map<string, UsableTool>();
  readonly #addedTransfers: SubAgent[] = [];
  readonly #addedDelegates: Delegate[] = [];

  constructor(config: SubAgentConfig) {
    super('subAgent', config, 'id');
  }

  getInstructions(): string | undefined {
    return this.config.prompt;
  }

  /** By id, and by the name given for those from `addTool`. */
  getTools(): Record<string, UsableTool> {
    const listed = readList(this.#place('canUse'), this.config.canUse);
    const entries = listed.map((use) => [toolOf(use).getId(), use] as const);
    return Object.fromEntries([...entries, ...this.#addedTools]);
  }

  getTransfers(): SubAgent[] {
    return this.#transfers(this.#place('canTransferTo')).map((to) => ('agent' in to ? to.agent : to));
  }

  getDelegates(): Delegate[] {
    return this.#delegates(this.#place('canDelegateTo'));
  }

  /** `name` is the tool's key in `getTools()`. The model sees the tool's own name. */
  addTool(name: string, tool: UsableTool): void {
    this.#addedTools.set(name, tool);
  }

  addTransfer(...targets: SubAgent[]): void {
    this.#addedTransfers.push(...targets);
  }

  addDelegate(...targets: Delegate[]): void {
    this.#addedDelegates.push(...targets);
  }

  /** @internal */
  define(team: Team, path: Path): object {
    const { draft } = team;
    const config = draft.known(path, this.config, keysOf(subAgentSchema));
    const at = (field: keyof Lists): Path => [...path, field];
    const tools = [...readList(at('canUse'), config.canUse), ...this.#addedTools.values()];
    return {
      ...config,
      ...this.identity(),
      canUse: mapList(at('canUse'), tools, (use, place) => defineToolUse(team, place, use)),
      canTransferTo: mapList(at('canTransferTo'), this.#transfers(at('canTransferTo')), (target, place) =>
        defineTransfer(team, place, target),
      ),
      canDelegateTo: mapList(at('canDelegateTo'), this.#delegates(at('canDelegateTo')), (target, place) =>
        defineDelegation(team, place, target),
      ),
      dataComponents: mapList(at('dataComponents'), config.dataComponents, (item, place) =>
        addDataComponent(draft, place, item),
      ),
      artifactComponents: mapList(at('artifactComponents'), config.artifactComponents, (item, place) =>
        addArtifactComponent(draft, place, item),
      ),
      skills: mapList(at('skills'), config.skills, (use, place, index) =>
        defineSkillUse(draft, place, use, index),
      ),
    };
  }

  #transfers(path: Path): (SubAgent | TransferConfig)[] {
    return [...readList(path, this.config.canTransferTo), ...this.#addedTransfers];
  }

  #delegates(path: Path): Delegate[] {
    return [...readList(path, this.config.canDelegateTo), ...this.#addedDelegates];
  }

  #place(field: keyof Lists): Path {
    return [`subAgent "${this.getId()}"`, field];
  }
}

export function subAgent(config: SubAgentConfig): SubAgent {
  return new SubAgent(config);
}
