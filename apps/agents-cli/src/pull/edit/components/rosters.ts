import { type ComponentKey, type Kind, keyOf, referencesIn, type SourceValue } from '../../generate/index.ts';
import { reference } from '../../generate/values.ts';
import type { Components, Pair, Versions } from './pairs.ts';
import { setEntry } from './trees.ts';

/** The lists that only bring components into the definition, with the kind that each holds. */
const ROSTERS: Partial<Record<Kind, Record<string, Kind>>> = {
  project: {
    agents: 'agent',
    tools: 'mcpTool',
    externalAgents: 'externalAgent',
    dataComponents: 'dataComponent',
    artifactComponents: 'artifactComponent',
    credentialReferences: 'credential',
    functions: 'functionDefinition',
    hookDefinitions: 'hook',
  },
  agent: {
    subAgents: 'subAgent',
    functionTools: 'functionTool',
    triggers: 'trigger',
    scheduledTriggers: 'scheduledTrigger',
    credentials: 'credential',
  },
};

/**
 * A roster keeps the author's members in their order. It loses those that are deleted and gains those that
 * nothing else brings in. If the author lists all of a kind, it gains every new one.
 */
export function restateRosters({ before, after, origin }: Pair, versions: Versions): void {
  const { local, target } = versions;
  for (const [field, kind] of Object.entries(ROSTERS[after.kind] ?? {})) {
    const agentId = after.kind === 'agent' && kind !== 'credential' ? after.id : undefined;
    const keyFor = (id: string): ComponentKey => ({ kind, id, agentId });
    const idsIn = (components: Components): string[] => idsOf(components, kind, agentId);
    const authored = origin.lists[field]?.map(({ id }) => id) ?? [];
    const listed = new Set(authored);

    // What the source brings in without listing it here, it goes on bringing in.
    const unlisted = membersOf(before.config.entries.get(field)).filter(
      (id) => !listed.has(id) && !isOrphan(kind, id, versions),
    );
    const needed = membersOf(after.config.entries.get(field)).filter((id) => !unlisted.includes(id));
    const listsAll =
      authored.length > 0 && field !== 'credentials' && idsIn(local.components).every((id) => listed.has(id));
    const fresh = listsAll ? idsIn(target.components) : [];
    const isDeleted = (id: string): boolean =>
      local.components.has(keyOf(keyFor(id)))
        ? !target.components.has(keyOf(keyFor(id)))
        : field === 'tools' &&
          hasFunctionTool(local.components, id) &&
          !hasFunctionTool(target.components, id);

    const path = field === 'credentials' ? ['credentialReferences'] : [...after.config.path, field];
    const roster = (ids: string[]): SourceValue => ({
      type: 'list',
      isLazy: true,
      path,
      items: ids.map((id) => reference(keyFor(id), [...path, id])),
    });
    const added = [...new Set([...needed, ...fresh])].filter((id) => !listed.has(id));
    setEntry(before.config, field, roster(authored));
    setEntry(after.config, field, roster([...authored.filter((id) => !isDeleted(id)), ...added]));
  }
}

function membersOf(roster: SourceValue | undefined): string[] {
  return roster?.type === 'list'
    ? roster.items.flatMap((item) => (item.type === 'reference' ? item.target.id : []))
    : [];
}

const idsByOwner = new WeakMap<Components, Map<string, string[]>>();

function idsOf(components: Components, kind: Kind, agentId: string | undefined): string[] {
  let index = idsByOwner.get(components);
  if (!index) {
    index = new Map();
    for (const component of components.values()) {
      const owner = keyOf({ ...component, id: '' });
      if (!index.get(owner)?.push(component.id)) index.set(owner, [component.id]);
    }
    idsByOwner.set(components, index);
  }
  return index.get(keyOf({ kind, agentId, id: '' })) ?? [];
}

function hasFunctionTool(components: Components, id: string): boolean {
  return [...components.values()].some((each) => each.kind === 'functionTool' && each.id === id);
}

/** Whether what brought the component in is gone: an agent that listed it, or the last delegation to it. */
function isOrphan(kind: Kind, id: string, { local, target, pairing }: Versions): boolean {
  if (kind === 'agent') return isDelegate(local.components, id) && !isDelegate(target.components, id);
  return (
    kind === 'credential' &&
    pairing.gone.some(({ lists }) => lists.credentials?.some((each) => each.id === id))
  );
}

function isDelegate(components: Components, agentId: string): boolean {
  return [...components.values()].some(
    ({ kind, config }) =>
      kind === 'subAgent' && referencesIn(config).some((key) => key.kind === 'agent' && key.id === agentId),
  );
}
