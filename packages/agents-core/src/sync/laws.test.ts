import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checkReferences,
  isObject,
  type Json,
  type Path,
  type ProjectDefinition,
  projectSchema,
} from '../definition/index.ts';
import { completeProject } from '../testing/complete-project.ts';
import { applyChanges, diffDefinitions, mergeDefinitions, valueAt } from './index.ts';

const RUNS = { seed: 20261220, numRuns: 300 };

const set = (project: ProjectDefinition, path: Path, after: Json | undefined) =>
  applyChanges(project, [{ path, before: undefined, after }]);
const isValid = (project: ProjectDefinition) =>
  projectSchema.safeParse(project).success && checkReferences(project).length === 0;

function pathsIn(value: unknown, path: Path = []): Path[] {
  const entries = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
  return entries.flatMap(([key, item]) => [[...path, key], ...pathsIn(item, [...path, key])]);
}

const textPaths = pathsIn(completeProject()).filter(
  (path) => typeof valueAt(completeProject(), path) === 'string',
);
const freeTextPaths = textPaths.filter(
  (path) =>
    ['name', 'description', 'prompt'].includes(String(path.at(-1))) && !path.includes('authentication'),
);

/** The complete project after some edits and removals, less any that would make it invalid. */
const variant = fc
  .array(
    fc.tuple(
      fc.constantFrom(...pathsIn(completeProject())),
      fc.option(fc.constantFrom('a', 'b'), { freq: 2, nil: undefined }),
    ),
    { maxLength: 30, size: 'max' },
  )
  .map((edits) =>
    edits.reduce((project, [path, value]) => {
      const next = valueAt(project, path) === undefined ? project : set(project, path, value);
      return isValid(next) ? next : project;
    }, completeProject()),
  );

/** Small projects over the same few ids, so that what one side deletes is often what the other uses. */
const tangled = fc.array(fc.noBias(fc.nat(999)), { minLength: 100, maxLength: 100 }).map((dice) => {
  let thrown = 0;
  const roll = (sides: number): number => (dice[thrown++] ?? 0) % sides;
  const some = (ids: string[]) => ids.filter(() => roll(3) > 0);
  const one = (ids: string[]) => ids[roll(ids.length || 1)];
  const mapOf = (ids: string[], rest: () => object) =>
    Object.fromEntries(ids.map((id) => [id, { id, name: id, ...rest() }]));
  const [credentials = [], tools = [], functions = [], code = [], agents = []] = Array.from(
    { length: 5 },
    () => some(['a', 'b']),
  );
  const agent = () => {
    const own = functions.length > 0 ? some(['a', 'c']).filter((id) => !tools.includes(id)) : [];
    const team = some(['x', 'y']);
    return {
      defaultSubAgentId: one(team),
      functionTools: mapOf(own, () => ({ functionId: one(functions) })),
      scheduledTriggers: mapOf(some(['s']), () =>
        roll(2) ? { cronExpression: `${roll(2)} * * * *` } : { runAt: '2031-03-01T09:00:00Z' },
      ),
      subAgents: mapOf(team, () => ({
        canUse: some([...tools, ...own]).map((toolId) => ({ toolId })),
        canTransferTo: some(team),
        canDelegateTo: some(agents).map((agentId) => ({ agentId })),
      })),
    };
  };
  return projectSchema.parse({
    id: 'shop',
    name: 'Shop',
    credentialReferences: mapOf(credentials, () => ({ type: 'memory', credentialStoreId: 'memory-default' })),
    tools: mapOf(tools, () => ({
      credentialReferenceId: one(credentials),
      config: completeProject().tools?.wiki?.config,
    })),
    functions: mapOf(functions, () => ({ executeCode: '() => 1' })),
    hookDefinitions: mapOf(code, () => ({ executeCode: '() => {}' })),
    hooks: mapOf(code.length > 0 ? some(['h']) : [], () => {
      const agentId = one(some(agents));
      return {
        hookDefinitionId: one(code),
        hookPoint: 'before-args',
        scope: agentId ? 'agent' : 'project',
        agentId,
      };
    }),
    agents: mapOf(agents, agent),
  });
});

describe.each([
  ['edited projects', variant, 40],
  ['tangled projects', tangled, 1500],
])('for %s', (_name, project, numRuns) => {
  it('applying a diff gives its other side, and leaves the first untouched', () => {
    fc.assert(
      fc.property(project, project, (from, to) => {
        const text = JSON.stringify(from);
        const changes = diffDefinitions(from, to);
        expect(diffDefinitions(applyChanges(from, changes), to)).toEqual([]);
        expect(JSON.stringify(from)).toBe(text);
        for (const { path, before, after } of changes)
          expect([valueAt(from, path), valueAt(to, path)]).toEqual([before, after]);
      }),
      { ...RUNS, numRuns: 40 },
    );
  });

  it('a change on one side, or the same on both, is taken as it is', () => {
    fc.assert(
      fc.property(project, project, (base, next) => {
        for (const sides of [
          { ours: base, theirs: next },
          { ours: next, theirs: base },
          { ours: next, theirs: next },
        ]) {
          const { merged, conflicts } = mergeDefinitions({ base, ...sides });
          expect([conflicts, diffDefinitions(merged, next)]).toEqual([[], []]);
        }
      }),
      { ...RUNS, numRuns: 40 },
    );
  });

  it('a merge is valid however its conflicts are settled', () => {
    const picks = fc.array(fc.constantFrom('ours' as const, 'theirs' as const), {
      maxLength: 30,
      size: 'max',
    });
    fc.assert(
      fc.property(
        fc.option(project, { nil: undefined }),
        project,
        project,
        picks,
        (base, ours, theirs, choices) => {
          const left = [...choices];
          const { merged } = mergeDefinitions({ base, ours, theirs, resolve: () => left.pop() });
          expect([projectSchema.safeParse(merged).error, checkReferences(merged)]).toEqual([undefined, []]);
        },
      ),
      { ...RUNS, numRuns },
    );
  });
});

it('keeps both of two edits, unless they are to the same field', () => {
  const field = fc.constantFrom(...freeTextPaths);
  fc.assert(
    fc.property(field, field, (mine, yours) => {
      const base = completeProject();
      const { merged, conflicts } = mergeDefinitions({
        base,
        ours: set(base, mine, 'Mine'),
        theirs: set(base, yours, 'Yours'),
      });
      expect(merged).toEqual(set(set(base, yours, 'Yours'), mine, 'Mine'));
      expect(conflicts).toHaveLength(mine === yours ? 1 : 0);
    }),
    RUNS,
  );
});
