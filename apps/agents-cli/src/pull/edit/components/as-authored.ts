// The generator has one way to say each thing, and an author may have chosen another. This restates a pair's
// two trees in the author's way, so that the old one matches the source and the new one stays close to it.
import { slug } from '@tandem/agents-core';
import { type Component, keyOf, type ObjectValue, type SourceValue } from '../../generate/index.ts';
import { call, literal, object } from '../../generate/values.ts';
import { ApprovalSettings } from './approval-settings.ts';
import { HookSettings } from './hook-settings.ts';
import type { Pair, Versions } from './pairs.ts';
import { restateRosters } from './rosters.ts';
import { mapConfig, setEntry } from './trees.ts';

export class AuthoredForm {
  readonly #versions: Versions;
  readonly #hooks: HookSettings;
  readonly #approvals: ApprovalSettings;

  constructor(versions: Versions) {
    this.#versions = versions;
    this.#hooks = new HookSettings(versions);
    this.#approvals = new ApprovalSettings(versions.pairing.pairs, versions.target.definition);
  }

  ofPair(original: Pair): Pair {
    const pair = {
      origin: original.origin,
      before: this.#approvals.restate(original.before, 'before'),
      after: this.#approvals.restate(original.after, 'after'),
    };
    spellOutIdentity(pair);
    restateRosters(pair, this.#versions);
    this.#hooks.restate(pair);
    if (pair.after.kind === 'project') this.#keepSkillFolder(pair);
    return { ...pair, before: this.#markSplit(pair.before) };
  }

  /** A new component has to fit those that exist: a tool's approval and a hook's settings are theirs. */
  ofNew(component: Component): Component {
    const restated = this.#approvals.restate(component, 'after');
    this.#hooks.restateList(restated, []);
    return restated;
  }

  /** Once the source reads a folder of skills, it goes on doing so, whether or not any are in it. */
  #keepSkillFolder({ before, after }: Pair): void {
    const isRead = this.#versions.origins.skillRoots.length > 0;
    for (const { config } of isRead ? [before, after] : []) {
      const path = ['skills'];
      setEntry(
        config,
        'skills',
        config.entries.get('skills') ?? call('sdk', 'loadSkills', [literal('skills', path)], path),
      );
    }
  }

  /** To the source, a component that is split off is another one, so each reference to it has to change. */
  #markSplit(component: Component): Component {
    const { split } = this.#versions.pairing;
    if (split.length === 0) return component;
    const keys = new Set(split.map(keyOf));
    return mapConfig(component, (value) =>
      value.type === 'reference' && keys.has(keyOf(value.target))
        ? { ...value, target: { ...value.target, id: `shared ${value.target.id}` } }
        : value,
    );
  }
}

/** An id that came from the name is written out when the name no longer gives it. */
function spellOutIdentity({ before, after, origin }: Pair): void {
  const { name, id, config } = after;
  const hasId = origin.keys.includes('id');
  const hasName = origin.keys.includes('name');
  const needsId = hasId || (name !== undefined && name !== before.name && slug(name) !== id);
  const spellOut = (component: Component, withId: boolean, withName: boolean): ObjectValue => {
    const identity = { id: withId ? id : undefined, name: withName ? component.name : undefined };
    const entries = Object.entries(identity).flatMap(([key, value]): [string, SourceValue][] =>
      value === undefined ? [] : [[key, literal(value, [...config.path, key])]],
    );
    return object(
      [...entries, ...[...component.config.entries].filter(([key]) => !Object.hasOwn(identity, key))],
      config.path,
    );
  };
  before.config = spellOut(before, hasId, hasName);
  after.config = spellOut(after, needsId, hasName || name !== before.name);
}
