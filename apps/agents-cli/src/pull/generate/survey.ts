import type {
  AgentDefinition,
  FunctionToolDefinition,
  Hook,
  ProjectDefinition,
} from '@tandem/agents-core/definition';
import { type ComponentKey, keyOf, referencesIn, type SourceValue } from './tree.ts';

/** What one component's source depends on elsewhere in the definition, worked out once. */
export class Survey {
  readonly project: ProjectDefinition;
  readonly agents: AgentDefinition[];
  readonly #toolsById: Map<string, FunctionToolDefinition[]>;
  readonly #toolsByFunction: Map<string, FunctionToolDefinition[]>;
  readonly #hooksByCode: Map<string, Hook[]>;
  readonly #hooksByAgent: Map<string | undefined, Hook[]>;
  readonly #referenced = new Set<string>();

  constructor(project: ProjectDefinition) {
    this.project = project;
    this.agents = Object.values(project.agents ?? {});

    const tools = this.agents.flatMap((agent) => Object.values(agent.functionTools ?? {}));
    const distinct = [...new Map(tools.map((tool) => [JSON.stringify(tool), tool])).values()];
    this.#toolsById = groupBy(distinct, ({ id }) => id);
    this.#toolsByFunction = groupBy(distinct, ({ functionId }) => functionId);

    const hooks = Object.values(project.hooks ?? {}).sort(byOrder);
    this.#hooksByCode = groupBy(hooks, ({ hookDefinitionId }) => hookDefinitionId);
    this.#hooksByAgent = groupBy(hooks, ({ agentId }) => agentId);
  }

  /** Whether the function has just one tool, in however many agents, and so is written inside it. */
  isInlineFunction(functionId: string): boolean {
    return this.#toolsByFunction.get(functionId)?.length === 1;
  }

  /** Whether agents have different function tools under this id. */
  isContestedTool(toolId: string): boolean {
    return (this.#toolsById.get(toolId)?.length ?? 0) > 1;
  }

  attachmentsOf(hookDefinitionId: string): Hook[] {
    return this.#hooksByCode.get(hookDefinitionId) ?? [];
  }

  /** The hooks of an agent, or else of the project, in the order in which they are listed. */
  hooksOf(agentId: string | undefined): Hook[] {
    return this.#hooksByAgent.get(agentId) ?? [];
  }

  noteReferences(value: SourceValue): void {
    for (const key of referencesIn(value)) this.#referenced.add(keyOf(key));
  }

  /** Whether any of the components so far names this one. */
  isReferenced(key: ComponentKey): boolean {
    return this.#referenced.has(keyOf(key));
  }
}

function byOrder(left: Hook, right: Hook): number {
  return (left.order ?? 0) - (right.order ?? 0) || (left.id < right.id ? -1 : 1);
}

function groupBy<Item, Key>(items: Item[], keyFor: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyFor(item)) ?? [];
    group.push(item);
    groups.set(keyFor(item), group);
  }
  return groups;
}
