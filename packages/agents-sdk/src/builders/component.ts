import { slug } from '@tandem/agents-core/definition';
import { isPlainObject, mistake, wrongKind } from '../definition/mistakes.ts';
import { traceMaking } from '../definition/trace.ts';

export interface Identity {
  id?: string;
  name?: string;
  description?: string;
}

/** Where a builder's id comes from: the config's `id`, or its name if it has none. */
type IdSource = 'id' | 'id or name';

/** What every builder with an id has in common. */
export abstract class Component<Kind extends string, Config extends Identity> {
  readonly __type: Kind;
  readonly config: Config;
  readonly #id: string;

  protected constructor(kind: Kind, config: Config, idSource: IdSource) {
    if (!isPlainObject(config)) throw wrongKind([`${kind}()`], 'a config object', config);
    this.__type = kind;
    this.config = config;
    this.#id = chooseId(kind, config, idSource);
    traceMaking(this);
  }

  getId(): string {
    return this.#id;
  }

  getName(): string {
    return this.config.name ?? this.#id;
  }

  getDescription(): string | undefined {
    return this.config.description;
  }

  /** The id and name to put in the definition. They are the only defaults that the SDK fills in. */
  protected identity(): { id: string; name: string } {
    return { id: this.#id, name: this.getName() };
  }
}

function chooseId(kind: string, { id, name }: Identity, source: IdSource): string {
  if (id != null && id !== '') {
    if (typeof id !== 'string') throw wrongKind([`${kind}()`, 'id'], 'a string', id);
    return id;
  }
  const builder = [name ? `${kind}({ name: ${JSON.stringify(name)} })` : `${kind}()`];
  if (source === 'id') throw mistake(builder, 'An id is required.');
  if (typeof name !== 'string' || !name) throw mistake(builder, 'A name is required.');
  if (slug(name)) return slug(name);
  throw mistake(
    builder,
    "The id is made from the name's letters a-z and digits, and it has none. Give it an id.",
  );
}
