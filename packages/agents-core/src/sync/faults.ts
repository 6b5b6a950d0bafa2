import { checkReferences, lookUp, type Path, type ProjectDefinition } from '../definition/index.ts';
import { isJsonObject, type Value, valueAt } from './json.ts';

/** Something wrong with a definition as a whole. `id` is the same for the same fault in another version. */
export type Fault = Dangling | Clash;

/** The reference at `path` leads to none of the `targets`, the places where its component could stand. */
export interface Dangling {
  id: string;
  path: Path;
  targets: Path[];
}

/** The values at `places` do not go together. They belong to what stands at `path`. */
export interface Clash {
  id: string;
  path: Path;
  places: Path[];
}

export function findFaults(project: ProjectDefinition): Fault[] {
  const emptyAgents = Object.entries(project.agents ?? {}).filter(
    ([, agent]) => agent.defaultSubAgentId !== undefined && Object.keys(agent.subAgents ?? {}).length === 0,
  );
  return [
    ...checkReferences(project).map(({ path }) => path),
    ...emptyAgents.map(([id]) => ['agents', id, 'defaultSubAgentId']),
  ].map((path) => toFault(project, path));
}

function toFault(project: Value, path: Path): Fault {
  const targets = targetsOf(path, valueAt(project, path));
  if (targets.length > 0 && targets.every((target) => valueAt(project, target) === undefined)) {
    const field = path.filter((step) => typeof step === 'string');
    return { id: JSON.stringify([field, targets]), path, targets };
  }
  return { id: JSON.stringify(path), ...clashAt(path) };
}

function targetsOf(path: Path, reference: Value): Path[] {
  const agent = path.slice(0, 2);
  const { toolId, agentId, externalAgentId, id } = isJsonObject(reference) ? reference : { id: reference };
  if (path.length === 4 || reference === undefined) return [];
  if (toolId) return [['tools'], [...agent, 'functionTools']].map((map) => [...map, String(toolId)]);
  if (agentId) return [['agents', String(agentId)]];
  if (externalAgentId) return [['externalAgents', String(externalAgentId)]];

  const subAgents = [...agent, 'subAgents'];
  const maps: Record<string, Path> = {
    defaultSubAgentId: subAgents,
    canTransferTo: subAgents,
    canDelegateTo: subAgents,
    dataComponents: ['dataComponents'],
    artifactComponents: ['artifactComponents'],
    skills: ['skills'],
    functionId: ['functions'],
    hookDefinitionId: ['hookDefinitions'],
    agentId: ['agents'],
    credentialReferenceId: ['credentialReferences'],
    signingSecretCredentialReferenceId: ['credentialReferences'],
  };
  const map = lookUp(maps, String(path.at(typeof path.at(-1) === 'number' ? -2 : -1)));
  return map ? [[...map, String(id)]] : [];
}

function clashAt(path: Path): Omit<Clash, 'id'> {
  const fieldsOf = (owner: Path, ...fields: string[]): Omit<Clash, 'id'> => ({
    path: owner,
    places: fields.map((field) => [...owner, field]),
  });
  if (path[0] === 'hooks') return fieldsOf(path.slice(0, 2), 'scope', 'agentId');
  if (path[2] === 'scheduledTriggers') return fieldsOf(path.slice(0, 4), 'cronExpression', 'runAt');
  if (path[2] === 'functionTools') return { path, places: [path, ['tools', ...path.slice(3, 4)]] };
  return { path: path.slice(0, 2), places: [path.slice(0, 2)] };
}
