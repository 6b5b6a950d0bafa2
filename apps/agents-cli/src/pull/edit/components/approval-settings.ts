import type { ProjectDefinition } from '@tandem/agents-core';
import type { Component } from '../../generate/index.ts';
import { literal, object, reference } from '../../generate/values.ts';
import type { Pair } from './pairs.ts';
import { mapConfig } from './trees.ts';

type Side = 'before' | 'after';

/** The definition has `needsApproval` on each use of a function tool. An author may have it on the tool. */
export class ApprovalSettings {
  /** By the id of each tool that has it in the source. */
  readonly #settings = new Map<string, Record<Side, boolean | undefined>>();

  constructor(pairs: Map<string, Pair>, target: ProjectDefinition) {
    const uses = Object.values(target.agents ?? {})
      .flatMap(({ subAgents = {} }) => Object.values(subAgents))
      .flatMap(({ canUse = [] }) => canUse);
    for (const { after: tool, origin } of pairs.values()) {
      const before = origin.settings.needsApproval;
      if (typeof before !== 'boolean') continue;
      const wanted = new Set(
        uses.filter(({ toolId }) => toolId === tool.id).map((use) => use.toolPolicies?.['*']?.needsApproval),
      );
      // A use can say something else than its tool, but cannot say nothing.
      const after = wanted.has(undefined) ? undefined : wanted.size === 1 ? [...wanted][0] : before;
      this.#settings.set(tool.id, { before, after });
    }
  }

  /** Gives a copy. */
  restate(component: Component, side: Side): Component {
    const copy = mapConfig(component, (value) => {
      if (value.type !== 'reference' || value.target.kind !== 'functionTool' || !value.options) return value;
      const own = this.#settings.get(value.target.id)?.[side];
      const entries = [...value.options.entries].filter(
        ([key, option]) => key !== 'needsApproval' || option.type !== 'literal' || option.value !== own,
      );
      return reference(value.target, value.path, object(entries, value.path));
    });
    const own = component.kind === 'functionTool' ? this.#settings.get(component.id)?.[side] : undefined;
    if (own !== undefined) copy.config.entries.set('needsApproval', literal(own, copy.config.path));
    return copy;
  }
}
