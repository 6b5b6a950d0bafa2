import { isDeepStrictEqual } from 'node:util';
import {
  type Hook as Attachment,
  type HookContext,
  type HookDefinition,
  type HookPoint,
  type HookResult,
  hookDefinitionSchema,
  hookSchema,
  isObject,
  type Path,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type List, readList } from '../definition/lists.ts';
import { expectKind, mistake } from '../definition/mistakes.ts';
import { type Dependencies, defineCode } from '../functions/define-code.ts';
import { Component } from './component.ts';

type Settings = FieldsOf<Attachment, 'id' | 'name' | 'hookDefinitionId' | 'scope' | 'agentId'>;

// biome-ignore lint/suspicious/noConfusingVoidType: a function without a `return` gives `void`, not `undefined`
type Outcome<Point extends HookPoint> = HookResult<Point> | void;

export interface HookConfig<Point extends HookPoint = HookPoint>
  extends FieldsOf<HookDefinition, 'id' | 'name' | 'executeCode' | 'dependencies'>,
    Partial<Settings> {
  /** Defaults to the name in kebab case. */
  id?: string;
  /** Defaults to the id. */
  name?: string;
  /** Needed, here or in `.with()`, once the hook is attached. */
  hookPoint?: Point;
  dependencies?: Dependencies;
  /** Runs in the server's sandbox. Only its text travels, so it can use no variable from outside itself. */
  execute:
    | ((context: HookContext<NoInfer<Point>>) => Outcome<NoInfer<Point>> | Promise<Outcome<NoInfer<Point>>>)
    | string;
}

/** What one attachment has in place of the hook's own settings. `null` unsets one. */
export type HookOptions = { [Key in keyof Settings]?: Settings[Key] | null } & {
  /** Defaults to the hook's id on a project, and to `<agent id>.<hook id>` on an agent. */
  id?: string;
  name?: string;
};

export interface HookUse extends HookOptions {
  hook: Hook;
}

const OPTION_KEYS = keysOf(hookSchema, { less: ['hookDefinitionId', 'scope', 'agentId'] });
const KEYS = keysOf(hookDefinitionSchema, {
  less: ['id', 'name', 'executeCode'],
  plus: ['execute', ...OPTION_KEYS],
});

/** Code that runs at one point of the loop, for each project or agent that lists it. */
export class Hook extends Component<'hook', Omit<HookConfig, 'execute'> & { execute: unknown }> {
  constructor(config: Hook['config']) {
    super('hook', config, 'id or name');
  }

  /** The same code with other settings. The hook itself, and its other attachments, stay as they are. */
  with(options: HookOptions = {}): HookUse {
    return { ...options, hook: this };
  }

  /** @internal Adds the code, and returns what an attachment of it has unless told otherwise. */
  addTo(draft: Draft): Partial<Settings> & { name: string; hookDefinitionId: string } {
    const { id, name } = this.identity();
    const path = ['hookDefinitions', id];
    const { description, execute, dependencies, ...settings } = draft.known(path, this.config, KEYS);
    if (!execute) throw draft.refusal([{ path: [...path, 'execute'], message: 'This is required.' }]);
    draft.map('hookDefinitions').add(id, this, () => ({
      id,
      name,
      description,
      ...defineCode(draft, path, { execute, dependencies }),
    }));
    return { ...settings, name, hookDefinitionId: id };
  }
}

export function hook<Point extends HookPoint>(config: HookConfig<Point>): Hook {
  return new Hook(config);
}

/** Attaches each hook of the list to the agent, or without one to the project. */
export function attachHooks(
  draft: Draft,
  path: Path,
  list: List<Hook | HookUse> | undefined,
  agentId?: string,
): void {
  for (const [position, entry] of readList(path, list).entries()) {
    const place = [...path, position];
    const use: HookUse = isUse(entry) ? draft.known(place, entry, ['hook', ...OPTION_KEYS]) : { hook: entry };
    const { hook: source, ...options } = use;
    expectKind(place, source, 'hook');

    const id = options.id ?? (agentId ? `${agentId}.${source.getId()}` : source.getId());
    const scope = agentId ? 'agent' : 'project';
    const attachment = { order: position, ...source.addTo(draft), ...options, id, scope, agentId };
    // Keeping only the first, as for other components, would leave a policy unenforced.
    const taken = draft.map('hooks').get(id);
    if (taken && !isDeepStrictEqual(taken, attachment)) {
      throw mistake(place, `A hook is attached as "${id}" already. Tell them apart with .with({ id }).`);
    }
    draft.map('hooks').add(id, attachment, () => attachment);
  }
}

function isUse(entry: Hook | HookUse): entry is HookUse {
  return isObject(entry) && 'hook' in entry;
}
