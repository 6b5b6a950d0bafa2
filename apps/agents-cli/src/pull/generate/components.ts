import type { ProjectDefinition } from '@tandem/agents-core/definition';
import { KINDS } from './kinds/index.ts';
import { Survey } from './survey.ts';
import { type Component, fingerprint, type Kind, keyOf, referencesIn } from './tree.ts';

/** Every component of the definition, by `keyOf`, the project included. Skips no agent. */
export function collectComponents(definition: ProjectDefinition): Map<string, Component> {
  const survey = new Survey(definition);
  const components = new Map<string, Component>();
  for (const [kind, task] of Object.entries(KINDS)) {
    for (const component of task.run(kind as Kind, survey)) {
      components.set(keyOf(component), component);
      survey.noteReferences(component.config);
    }
  }
  return components;
}

/** For each component that an earlier agent has alike, by `keyOf`, that earlier one: one declaration serves both. */
export function findShared(components: Map<string, Component>): Map<string, Component> {
  const all = [...components.values()];
  let originals = firstOfEach(all, contentOf);
  // Two are alike only if all that they name is alike too, so each round may tell more of them apart.
  while (true) {
    const previous = originals;
    originals = firstOfEach(all, (component) =>
      [component, ...referencesIn(component.config)]
        .map((key) => keyOf(previous.get(keyOf(key)) ?? key))
        .join(),
    );
    if (originals.size === previous.size) return originals;
  }
}

/**
 * A sub-agent that delegates to an agent is never shared. That agent's file could then import it while it is
 * still loading, and `defaultSubAgent` is not lazy.
 */
function contentOf(component: Component): string {
  const { kind, id, config } = component;
  const namesAgent = referencesIn(config).some((key) => key.kind === 'agent');
  return namesAgent ? keyOf(component) : JSON.stringify([kind, id, fingerprint(config)]);
}

/** Maps each component whose signature came before to the first that had it. */
function firstOfEach(
  components: Component[],
  signatureOf: (each: Component) => string,
): Map<string, Component> {
  const firsts = new Map<string, Component>();
  const repeats = new Map<string, Component>();
  for (const component of components) {
    const signature = signatureOf(component);
    const first = firsts.get(signature);
    if (first) repeats.set(keyOf(component), first);
    else firsts.set(signature, component);
  }
  return repeats;
}
