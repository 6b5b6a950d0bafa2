import {
  type ContextFetchDefinition,
  fetchDefinitionSchema,
  type Path,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import { Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema, type ValueOf } from '../definition/json-schema.ts';
import { mapNamed } from '../definition/lists.ts';
import { isPlainObject, mistake, wrongKind } from '../definition/mistakes.ts';
import { traceSource } from '../definition/trace.ts';
import { Component } from './component.ts';
import { addCredential, type Credential } from './credential.ts';
import type { PathsInto } from './template-paths.ts';

export interface FetchDefinition<Response extends Schema = Schema>
  extends FieldsOf<ContextFetchDefinition, 'responseSchema' | 'credentialReferenceId'> {
  responseSchema?: Response;
  credentialReference?: Credential;
}

type Variables = Record<string, FetchDefinition>;

export interface ContextConfigOptions<
  Headers extends Schema = Schema,
  Fetched extends Variables = Variables,
> {
  id: string;
  headers?: HeadersBuilder<Headers> | Headers;
  contextVariables?: Fetched;
}

type Context<Headers, Fetched extends Variables> = { headers: ValueOf<Headers> } & {
  [Key in keyof Fetched]: ValueOf<NonNullable<Fetched[Key]['responseSchema']>>;
};

/** A context config as an agent takes it, whatever the types of its variables. */
export type AnyContextConfig = Pick<ContextConfig, '__type' | 'getId' | 'define'>;

const FETCH_KEYS = keysOf(fetchDefinitionSchema, {
  less: ['credentialReferenceId'],
  plus: ['credentialReference'],
});

/** The request headers that an agent expects. */
export class HeadersBuilder<Headers extends Schema = Schema> {
  readonly __type = 'headers';
  readonly config: { schema: Headers };

  constructor(config: { schema: Headers }) {
    if (!config?.schema) throw mistake(['headers()'], 'Write it as headers({ schema: z.object({…}) }).');
    this.config = config;
  }

  toTemplate<Name extends PathsInto<ValueOf<Headers>>>(name: Name): `{{headers.${Name}}}` {
    return `{{headers.${name}}}`;
  }
}

/** What an agent's templates can read: request headers, and variables fetched over HTTP. */
export class ContextConfig<
  Headers extends Schema = Schema,
  Fetched extends Variables = Variables,
> extends Component<'contextConfig', ContextConfigOptions<Headers, Fetched>> {
  constructor(config: ContextConfigOptions<Headers, Fetched>) {
    super('contextConfig', config, 'id');
  }

  toTemplate<Variable extends PathsInto<Context<Headers, Fetched>>>(path: Variable): `{{${Variable}}}` {
    return `{{${path}}}`;
  }

  /** This config as it stands in the definition, with its schemas as JSON Schema. */
  toObject(): { id: string; headersSchema: object | null; contextVariables?: Record<string, object> } {
    return this.define(new Draft('.'), [`contextConfig "${this.getId()}"`]);
  }

  /** @internal */
  define(draft: Draft, path: Path): ReturnType<ContextConfig['toObject']> {
    traceSource(path, this);
    const { headers, contextVariables } = draft.known(path, this.config, [
      'id',
      'headers',
      'contextVariables',
    ]);
    const headersPath = [...path, 'headers'];
    const schema =
      headers instanceof HeadersBuilder
        ? draft.known(headersPath, headers.config, ['schema']).schema
        : headers;
    return {
      id: this.getId(),
      headersSchema: toJsonSchema(headersPath, schema) ?? null,
      contextVariables: mapNamed([...path, 'contextVariables'], contextVariables, (each, place) =>
        defineFetch(draft, place, each),
      ),
    };
  }
}

export function headers<Headers extends Schema>(config: { schema: Headers }): HeadersBuilder<Headers> {
  return new HeadersBuilder(config);
}

export function contextConfig<Headers extends Schema, Fetched extends Variables = Record<never, never>>(
  config: ContextConfigOptions<Headers, Fetched>,
): ContextConfig<Headers, Fetched> {
  return new ContextConfig(config);
}

/** A variable whose value the server fetches, once per conversation or on every turn. */
export function fetchDefinition<Response extends Schema>(
  config: FetchDefinition<Response>,
): FetchDefinition<Response> {
  return config;
}

function defineFetch(draft: Draft, path: Path, config: FetchDefinition): object {
  if (!isPlainObject(config)) throw wrongKind(path, 'fetchDefinition()', config);
  const { responseSchema, credentialReference, ...fields } = draft.known(path, config, FETCH_KEYS);
  return {
    ...fields,
    responseSchema: toJsonSchema([...path, 'responseSchema'], responseSchema),
    credentialReferenceId:
      credentialReference && addCredential(draft, [...path, 'credentialReference'], credentialReference),
  };
}
