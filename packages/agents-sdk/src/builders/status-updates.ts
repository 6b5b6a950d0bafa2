import type {
  Path,
  StatusComponentDefinition,
  StatusUpdatesDefinition,
} from '@tandem/agents-core/definition';
import type { FieldsOf } from '../definition/authored.ts';
import { type Schema, toJsonSchema } from '../definition/json-schema.ts';
import { type List, mapList } from '../definition/lists.ts';
import { isPlainObject, wrongKind } from '../definition/mistakes.ts';

export interface StatusComponentConfig extends FieldsOf<StatusComponentDefinition, 'detailsSchema'> {
  detailsSchema?: Schema;
}

export interface StatusUpdatesConfig extends FieldsOf<StatusUpdatesDefinition, 'statusComponents'> {
  statusComponents?: List<StatusComponent | StatusComponentConfig>;
}

/** The shape of one kind of progress report. */
export class StatusComponent {
  readonly __type = 'statusComponent';
  readonly config: StatusComponentConfig;

  constructor(config: StatusComponentConfig) {
    this.config = config;
  }

  getType(): string {
    return this.config.type;
  }

  getDescription(): string | undefined {
    return this.config.description;
  }
}

export function statusComponent(config: StatusComponentConfig): StatusComponent {
  return new StatusComponent(config);
}

export function defineStatusUpdates(path: Path, config: StatusUpdatesConfig | undefined): object | undefined {
  if (!config?.statusComponents) return config;
  const statusComponents = mapList([...path, 'statusComponents'], config.statusComponents, (item, place) => {
    const fields = item instanceof StatusComponent ? item.config : item;
    if (!isPlainObject(fields)) throw wrongKind(place, 'statusComponent()', fields);
    return { ...fields, detailsSchema: toJsonSchema([...place, 'detailsSchema'], fields.detailsSchema) };
  });
  return { ...config, statusComponents: statusComponents ?? [] };
}
