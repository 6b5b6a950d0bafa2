import { isDeepStrictEqual } from 'node:util';
import { type Hook, hookSchema, type Json, type JsonObject, lookUp, type Path } from '@tandem/agents-core';
import type { Member } from '../../../loader/origins.ts';
import { type Component, keyOf, type SourceValue } from '../../generate/index.ts';
import { Survey } from '../../generate/survey.ts';
import { json, record, reference } from '../../generate/values.ts';
import type { Components, Pair, Versions } from './pairs.ts';
import { setEntry } from './trees.ts';

const SETTINGS = Object.keys(hookSchema.shape).filter(
  (key) => !['id', 'name', 'hookDefinitionId', 'scope', 'agentId'].includes(key),
) as (keyof Hook)[];

/** The definition has every setting on each attachment. An author has each on the hook, or in a `.with()`. */
export class HookSettings {
  readonly #pairs: Map<string, Pair>;
  readonly #components: Components;
  readonly #survey: Survey;
  readonly #members: Member[];

  constructor({ pairing: { pairs }, target }: Versions) {
    this.#components = target.components;
    this.#pairs = pairs;
    this.#survey = new Survey(target.definition);
    this.#members = [...pairs.values()].flatMap(({ origin }) => origin.lists.hooks ?? []);
  }

  restate({ before, after, origin }: Pair): void {
    if (after.kind === 'hook') {
      const own = this.#ownSettings(after.id);
      const path = ['hooks', this.#survey.attachmentsOf(after.id)[0]?.id ?? after.id];
      for (const key of SETTINGS) {
        setEntry(before.config, key, settingValue(origin.settings[key], [...path, key]));
        setEntry(after.config, key, settingValue(own[key], [...path, key]));
      }
    } else if (after.kind === 'agent' || after.kind === 'project') {
      const authored = origin.lists.hooks ?? [];
      setEntry(before.config, 'hooks', listOf(authored, after));
      this.restateList(after, authored);
    }
  }

  /** Sets the `hooks` of an agent or project. They keep the author's order, unless their own is just another. */
  restateList(owner: Component, authored: Member[]): void {
    if (owner.kind !== 'agent' && owner.kind !== 'project') return;
    const wanted = this.#survey.hooksOf(owner.kind === 'agent' ? owner.id : undefined);
    const positionOf = ({ id }: Hook): number => {
      const index = authored.findIndex((member) => attachmentId(member, owner) === id);
      return index === -1 ? authored.length : index;
    };
    const ordered = wanted.every(({ order }, index) => order === index)
      ? wanted
      : wanted.toSorted((left, right) => positionOf(left) - positionOf(right));
    const members = ordered.map((hook, position) =>
      this.#memberFor(hook, position, authored[positionOf(hook)]),
    );
    setEntry(owner.config, 'hooks', listOf(members, owner));
  }

  #memberFor(hook: Hook, position: number, authored: Member | undefined): Member {
    const id = hook.hookDefinitionId;
    const implied: Record<string, unknown> = {
      id: hook.agentId ? `${hook.agentId}.${id}` : id,
      name: lookUp(this.#survey.project.hookDefinitions, id)?.name,
      order: position,
      ...this.#ownSettings(id),
    };
    const options = (['id', 'name', ...SETTINGS] as const)
      .filter((key) => authored?.options[key] !== undefined || !isDeepStrictEqual(hook[key], implied[key]))
      .map((key) => [key, hook[key] ?? null]);
    return { id, options: Object.fromEntries(options) };
  }

  /** A setting on the hook changes when all its attachments agree on the new value, and no `.with()` has it. */
  #ownSettings(id: string): JsonObject {
    const authored = this.#pairs.get(keyOf({ kind: 'hook', id }))?.origin.settings;
    const [first, ...others] = this.#survey.attachmentsOf(id);
    const generated = this.#components.get(keyOf({ kind: 'hook', id }))?.config.entries;
    const valueFor = (key: (typeof SETTINGS)[number]): unknown => {
      if (!authored) return generated?.has(key) ? first?.[key] : undefined;
      const isAgreed = first && others.every((each) => isDeepStrictEqual(each[key], first[key]));
      const isOption = this.#members.some((member) => member.id === id && member.options[key] !== undefined);
      const isPosition = key === 'order' && authored.order === undefined;
      return isAgreed && !isOption && !isPosition ? first[key] : authored[key];
    };
    return Object.fromEntries(
      SETTINGS.map((key) => [key, valueFor(key)]).filter(([, value]) => value !== undefined),
    );
  }
}

function attachmentId({ id, options }: Member, owner: Component): string {
  return String(options.id ?? (owner.kind === 'agent' ? `${owner.id}.${id}` : id));
}

function listOf(members: Member[], owner: Component): SourceValue {
  const items = members.map((member) => {
    const path = ['hooks', attachmentId(member, owner)];
    return reference({ kind: 'hook', id: member.id }, path, record(member.options, path, json));
  });
  return { type: 'list', items, isLazy: true, path: ['hooks'] };
}

function settingValue(value: Json | undefined, path: Path): SourceValue | undefined {
  return value === undefined ? undefined : json(value, path);
}
