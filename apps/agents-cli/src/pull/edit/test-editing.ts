import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Json, Path, ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { applyChanges } from '@tandem/agents-core/sync';
import * as sdk from '@tandem/agents-sdk';
import { structuredPatch } from 'diff';
import { expect } from 'vitest';
import { isFile } from '../../files.ts';
import { ProjectThread } from '../../loader/load-afresh.ts';
import type { LoadedProject } from '../../loader/load-project.ts';
import type { Origins } from '../../loader/origins.ts';
import { isMatterOfForm } from '../../sync/form.ts';
import { type Files, Folder } from '../../testing/cli.ts';
import { Workspace } from '../write/workspace.ts';
import { editProject } from './edit-project.ts';
import { differences } from './verify.ts';

const THREAD = new URL('../../../../../dist/project-thread.js', import.meta.url);

/** New values by their dotted paths in the definition. `undefined` removes one. */
export type Values = Record<string, Json | undefined>;

export function withValues(definition: ProjectDefinition, values: Values): ProjectDefinition {
  const changes = Object.entries(values).map(([path, after]) => ({
    path: pathOf(path),
    before: undefined,
    after,
  }));
  return toStoredForm(applyChanges(definition, changes));
}

function pathOf(dotted: string): Path {
  return dotted.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

export function fixture(name: string): Record<string, string> {
  const root = fileURLToPath(new URL(`../../../fixtures/${name}`, import.meta.url));
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((each) =>
    isFile(join(root, each)),
  );
  return Object.fromEntries(names.map((each) => [each, readFileSync(join(root, each), 'utf8')]));
}

/** The lines that differ, under the name of each file that has any. */
export function diffOf(
  before: Record<string, string | undefined>,
  after: typeof before,
  context = 0,
): string {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  const sections = names.sort().map((name) => {
    if (after[name] === undefined) return `=== ${name} (deleted)`;
    const { hunks } = structuredPatch(name, name, before[name] ?? '', after[name], '', '', { context });
    return `=== ${name}\n${hunks.map(({ lines }) => lines.join('\n')).join(context > 0 ? '\n@@\n' : '\n')}`;
  });
  return sections.join('\n');
}

export interface Edited {
  diff: string;
  /** `file:line reason` for each change that is blocked. */
  blocked: string[];
  notes: string[];
  workspace: Workspace;
}

/** A loaded folder in which to try edits. None is written. */
export class Draft {
  readonly folder: Folder;
  definition: ProjectDefinition = { id: '', name: '' };
  origins: Origins = { components: [], skillRoots: [] };

  private constructor(files: Files) {
    this.folder = new Folder(files);
  }

  static async of(files: Files): Promise<Draft> {
    const draft = new Draft(files);
    const { definition, origins = draft.origins } = await draft.load(new Workspace(draft.folder.path));
    return Object.assign(draft, { definition, origins });
  }

  async load(workspace: Workspace): Promise<LoadedProject> {
    const request = {
      projectDirectory: this.folder.path,
      tenantId: 'default',
      apiUrl: '',
      traceOrigins: true,
    };
    return (await new ProjectThread(THREAD).load({ request, overlay: workspace.overlay() })) as LoadedProject;
  }

  plan(target: ProjectDefinition, overwrite: Path[] = []): Edited {
    const workspace = new Workspace(this.folder.path);
    const { blocked, notes } = editProject(workspace, {
      local: this.definition,
      origins: this.origins,
      target,
      overwrite,
    });
    const texts = (side: 'before' | 'after'): Record<string, string | undefined> =>
      Object.fromEntries(
        workspace.changes().map((file) => [relative(workspace.root, file.path), file[side]]),
      );
    return {
      diff: diffOf(texts('before'), texts('after')),
      blocked: blocked.map(({ file, line, reason }) =>
        `${file}:${line} ${reason}`.replaceAll(`${workspace.root}/`, ''),
      ),
      notes,
      workspace,
    };
  }

  /** Plans, and expects that nothing is blocked and that the result loads as the target. */
  async reach(target: ProjectDefinition, overwrite: Path[] = []): Promise<Edited> {
    const edited = this.plan(target, overwrite);
    expect(edited.blocked).toEqual([]);
    const { definition } = await this.load(edited.workspace).catch((error) => {
      throw new Error(`${error.message}\n${edited.diff}`);
    });
    expect(
      differences(definition, target).filter((change) => !isMatterOfForm(change)),
      edited.diff,
    ).toEqual([]);
    return edited;
  }

  async diff(values: Values, { overwrite = false } = {}): Promise<string> {
    const paths = overwrite ? Object.keys(values).map(pathOf) : [];
    return (await this.reach(withValues(this.definition, values), paths)).diff;
  }

  blocked(values: Values): string[] {
    return this.plan(withValues(this.definition, values)).blocked;
  }
}

/** An `index.ts` whose `body`, from line 3 on, declares the sub-agents `a` and `b`. The options are code. */
export function projectWith(body: string, { members = 'a, b', agent = '', project = '' } = {}): Files {
  const rest = `${body}
const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [${members}], ${agent} });
export const shop = project({ id: 'shop', name: 'Shop', agents: () => [support], ${project} });
`.replaceAll(/, +\}\)/g, ' })');
  const names = Object.keys(sdk).filter((name) => new RegExp(`(?<![.\\w])${name}(\\(|\\.[A-Z])`).test(rest));
  return {
    'index.ts': `import { ${names.sort().join(', ')} } from 'tandem-agents';\nimport { z } from 'zod';\n${rest}`,
  };
}
