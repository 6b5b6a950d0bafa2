import { sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Stores } from '../db/index.ts';
import { formatPath, type ProjectDefinition } from '../definition/index.ts';
import { awkwardProject, completeProject, createTestStores } from '../testing/index.ts';
import {
  deleteProject,
  editProject,
  getLiveVersion,
  getProject,
  getVersion,
  getVersionDefinition,
  listProjects,
  projectCollection,
  saveProject,
  toStoredForm,
} from './index.ts';

let stores: Stores;
let tenants = 0;

beforeAll(async () => {
  stores = await createTestStores();
});
afterAll(() => stores.close());

function newProject(projectId = 'shop', tenantId = `tenant-${++tenants}`) {
  const scopes = { tenantId, projectId };
  return {
    scopes,
    save: (definition: ProjectDefinition, options = {}) =>
      saveProject(stores.manage)({ scopes, definition, ...options }),
    read: async () => (await getProject(stores.manage)({ scopes }))?.definition,
  };
}

/** Every row of a tenant, as its table and the transaction that last wrote it. */
async function rowVersions({ tenantId }: { tenantId: string }) {
  const tables = await stores.manage.$client`
    select table_name from information_schema.columns where table_schema = 'manage' and column_name = 'tenant_id'`;
  const rows: string[] = [];
  for (const { table_name: table } of tables) {
    const found = await stores.manage.execute(
      sql`select xmin from manage.${sql.identifier(table)} where tenant_id = ${tenantId}`,
    );
    rows.push(...found.map(({ xmin }) => `${table} ${xmin}`));
  }
  return rows.sort();
}

const reversed = <T>(map: Record<string, T> = {}) => Object.fromEntries(Object.entries(map).reverse());

describe('saving', () => {
  it('keeps every field, in the tables and in the version', async () => {
    const { scopes, save, read } = newProject();
    const { hash } = await save(completeProject());

    const expected = completeProject();
    const headers = expected.agents?.support?.triggers?.['order-placed']?.authentication?.headers ?? [];
    headers[0] = { name: 'x-shop-key', valueHash: expect.stringMatching(/^hmac-sha256:/) };
    expect(await read()).toStrictEqual(expected);
    expect(await getLiveVersion(stores.manage)({ scopes })).toEqual({ hash });
    expect(await getVersionDefinition(stores.manage)({ scopes, hash })).toStrictEqual(expected);
  });

  it('reads back any project as written, whatever it replaced', async () => {
    const { save, read } = newProject('awkward');
    const property = fc.asyncProperty(awkwardProject, async (project) => {
      await save(project);
      const stored = await read();
      const expected = toStoredForm({ ...project, skills: { ...stored?.skills, ...project.skills } });
      expect(JSON.stringify(stored && toStoredForm(stored))).toBe(JSON.stringify(expected));
      expect(JSON.stringify(stored?.models)).toBe(JSON.stringify(project.models));
    });
    await fc.assert(property, { seed: 20261220, numRuns: 25 });
  });

  it('replaces what Postgres cannot hold, once', async () => {
    const { save } = newProject();
    const project = {
      id: 'shop',
      name: 'a\0b\uD83D😀',
      models: { base: { providerOptions: { 'k\0': '\uDE00' } } },
    };
    const first = await save(project);
    expect(first.definition.name).toBe('a\uFFFDb\uFFFD😀');
    expect(first.definition.models).toEqual({ base: { providerOptions: { 'k\uFFFD': '\uFFFD' } } });
    expect((await save(project)).hash).toBe(first.hash);
  });

  it('touches no row when nothing changed', async () => {
    const { scopes, save } = newProject();
    const project = completeProject();
    await save(project);
    const before = await rowVersions(scopes);
    await save({ ...project, agents: reversed(project.agents), tools: reversed(project.tools) });
    expect(await rowVersions(scopes)).toEqual(before);
  });

  it('touches only the rows that changed, and keeps when they were created', async () => {
    const { scopes, save } = newProject();
    const project = completeProject();
    const first = await save(project);
    const before = await rowVersions(scopes);
    Object.assign(project.tools?.wiki ?? {}, { name: 'Handbook' });
    const second = await save(project);

    const written = (await rowVersions(scopes)).filter((row) => !before.includes(row));
    expect(written.map((row) => row.split(' ')[0])).toEqual(['projects', 'tools', 'versions']);
    expect(second.timestampsOf('tools', { id: 'wiki' })).toEqual({
      createdAt: first.createdAt,
      updatedAt: second.updatedAt,
    });
  });

  it('replaces a stored project that is not valid by the rules of today', async () => {
    const { scopes, save } = newProject();
    await save({ id: 'shop', name: 'Shop' });
    await stores.manage.$client`update manage.projects set name = '' where tenant_id = ${scopes.tenantId}`;
    expect((await save({ id: 'shop', name: 'Mended' })).definition.name).toBe('Mended');
  });

  it('removes what a push leaves out, except skills', async () => {
    const { save, read } = newProject();
    await save(completeProject());
    await save({ id: 'shop', name: 'Shop' });
    expect(await read()).toStrictEqual({ id: 'shop', name: 'Shop', skills: completeProject().skills });
  });

  it('stores and removes thousands of rows at once', async () => {
    const { save } = newProject();
    const ids = Array.from({ length: 1200 }, (_, index) => `part-${index}`);
    const subAgents = Object.fromEntries(ids.map((id) => [id, { id, name: id, canTransferTo: ['part-0'] }]));
    const project = { id: 'shop', name: 'Shop', agents: { big: { id: 'big', name: 'Big', subAgents } } };
    expect((await save(project)).definition).toEqual(project);
    expect((await save({ id: 'shop', name: 'Shop' })).definition.agents).toBeUndefined();
  });
});

describe('versions', () => {
  it('records the parent, author, source, time and message', async () => {
    const { scopes, save } = newProject();
    const first = await save({ id: 'shop', name: 'One' });
    const second = await save(
      { id: 'shop', name: 'Two' },
      { author: 'owner', source: 'cli', message: 'Rename' },
    );
    expect(await getVersion(stores.manage)({ scopes, hash: second.hash })).toMatchObject({
      parentHash: first.hash,
      author: 'owner',
      source: 'cli',
      message: 'Rename',
      createdAt: second.updatedAt,
    });
    expect(await getVersionDefinition(stores.manage)({ scopes, hash: first.hash })).toEqual(first.definition);
  });

  it('makes a new version of a return to an earlier definition', async () => {
    const { save } = newProject();
    const hashes = new Set();
    for (const name of ['One', 'Two', 'One']) hashes.add((await save({ id: 'shop', name })).hash);
    expect(hashes.size).toBe(3);
  });

  it("hashes the order of users' keys, but not the order of components", async () => {
    const hashOf = async (project: ProjectDefinition) => (await newProject().save(project)).hash;
    const project = completeProject();
    const hash = await hashOf(project);
    expect(
      await hashOf({ ...project, agents: reversed(project.agents), tools: reversed(project.tools) }),
    ).toBe(hash);

    const card = project.dataComponents?.['order-card'];
    Object.assign(card ?? {}, { props: reversed(card?.props) });
    expect(await hashOf(project)).not.toBe(hash);
  });
});

describe('refusing', () => {
  it('names each problem and leaves the stored project alone', async () => {
    const { scopes, save } = newProject();
    await save(completeProject());
    const before = await rowVersions(scopes);

    const project = completeProject();
    delete project.tools?.wiki;
    project.skills = { returns: { files: [{ filePath: 'SKILL.md', content: 'No front matter.' }] } };
    const headers = project.agents?.support?.triggers?.['order-placed']?.authentication?.headers;
    headers?.push({ name: 'x-plain', valueHash: 'hunter2' });
    const error = await save(project).catch((thrown) => thrown);

    expect(error.problems.map(({ path }: { path: string[] }) => formatPath(path))).toEqual([
      'agents.support.subAgents.router.canUse[0]',
      'skills.returns.files[0].content',
      'agents.support.triggers.order-placed.authentication.headers[2].valueHash',
    ]);
    expect(await rowVersions(scopes)).toEqual(before);
  });

  it('names the limit on components', async () => {
    const saving = newProject().save(completeProject(), { limits: { componentsPerProject: 3 } });
    await expect(saving).rejects.toThrow(/limit is 3.*AGENTS_MAX_COMPONENTS_PER_PROJECT/);
  });

  it("does not let a project's id change", async () => {
    await expect(newProject('other').save(completeProject())).rejects.toThrow('id: This must be "other"');
  });
});

describe('scopes', () => {
  it('keeps all of many edits that arrive at once, the first of which creates the project', async () => {
    const { scopes, read } = newProject();
    const ids = Array.from({ length: 12 }, (_, index) => `agent-${index}`);
    await Promise.all(
      ids.map((id) =>
        editProject(stores.manage)({
          scopes,
          edit: (current = { id: 'shop', name: 'Shop' }) =>
            projectCollection('agents').put(current, { id, name: id }),
        }),
      ),
    );
    expect(Object.keys((await read())?.agents ?? {})).toEqual(ids.toSorted());
  });

  it('keeps tenants and projects with the same ids apart', async () => {
    const mine = newProject();
    const sibling = newProject('sibling', mine.scopes.tenantId);
    const theirs = newProject();
    const { hash } = await mine.save(completeProject());
    const others = [
      await sibling.save({ ...completeProject(), id: 'sibling' }),
      await theirs.save(completeProject()),
    ];

    await mine.save({ id: 'shop', name: 'Emptied' });
    expect(await deleteProject(stores.manage)({ scopes: mine.scopes })).toBe(true);

    expect([await sibling.read(), await theirs.read()]).toEqual(others.map(({ definition }) => definition));
    expect(await getVersionDefinition(stores.manage)({ scopes: mine.scopes, hash })).toBeUndefined();
    expect(await getLiveVersion(stores.manage)({ scopes: mine.scopes })).toBeUndefined();
    const listed = await listProjects(stores.manage)({
      scopes: mine.scopes,
      pagination: { page: 1, limit: 10 },
    });
    expect(listed).toMatchObject({ total: 1, items: [{ definition: { id: 'sibling' } }] });
  });

  it('leaves no row of a deleted project', async () => {
    const { scopes, save } = newProject();
    await save(completeProject());
    await deleteProject(stores.manage)({ scopes });
    expect(await rowVersions(scopes)).toEqual([]);
    expect(await deleteProject(stores.manage)({ scopes })).toBe(false);
  });
});
