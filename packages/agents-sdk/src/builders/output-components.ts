import {
  artifactComponentSchema,
  type DataComponentDefinition,
  dataComponentSchema,
  type Path,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type Schema, toArtifactSchema, toJsonSchema } from '../definition/json-schema.ts';
import type { List } from '../definition/lists.ts';
import { expectKind, isPlainObject } from '../definition/mistakes.ts';
import { Component } from './component.ts';

export interface DataComponentConfig extends FieldsOf<DataComponentDefinition, 'id' | 'props'> {
  /** Defaults to the name in kebab case. */
  id?: string;
  props?: Schema;
}

export type ArtifactComponentConfig = DataComponentConfig;

/** Projects and sub-agents both list these, as builders or as plain configs. */
export interface OutputLists {
  dataComponents?: List<DataComponent | DataComponentConfig>;
  artifactComponents?: List<ArtifactComponent | ArtifactComponentConfig>;
}

/** Typed output for a user interface, which the model may emit amid its text. */
export class DataComponent extends Component<'dataComponent', DataComponentConfig> {
  constructor(config: DataComponentConfig) {
    super('dataComponent', config, 'id or name');
  }

  /** @internal */
  addTo(draft: Draft): string {
    return draft.map('dataComponents').add(this.getId(), this, (path) => {
      const { props, ...fields } = draft.known(path, this.config, keysOf(dataComponentSchema));
      return { ...fields, ...this.identity(), props: toJsonSchema([...path, 'props'], props) };
    });
  }
}

/** A citable extract of a tool result. Mark the fields that stay in context with `preview()`. */
export class ArtifactComponent extends Component<'artifactComponent', ArtifactComponentConfig> {
  constructor(config: ArtifactComponentConfig) {
    super('artifactComponent', config, 'id or name');
  }

  /** @internal */
  addTo(draft: Draft): string {
    return draft.map('artifactComponents').add(this.getId(), this, (path) => {
      const { props, ...fields } = draft.known(path, this.config, keysOf(artifactComponentSchema));
      return { ...fields, ...this.identity(), props: toArtifactSchema([...path, 'props'], props) };
    });
  }
}

export function dataComponent(config: DataComponentConfig): DataComponent {
  return new DataComponent(config);
}

export function artifactComponent(config: ArtifactComponentConfig): ArtifactComponent {
  return new ArtifactComponent(config);
}

export function addDataComponent(
  draft: Draft,
  path: Path,
  item: DataComponent | DataComponentConfig,
): string {
  const component = isConfig(item) ? dataComponent(item) : item;
  expectKind(path, component, 'dataComponent');
  return component.addTo(draft);
}

export function addArtifactComponent(
  draft: Draft,
  path: Path,
  item: ArtifactComponent | ArtifactComponentConfig,
): string {
  const component = isConfig(item) ? artifactComponent(item) : item;
  expectKind(path, component, 'artifactComponent');
  return component.addTo(draft);
}

function isConfig(item: unknown): item is DataComponentConfig {
  return isPlainObject(item);
}
