import { functionSchema } from '@tandem/agents-core/definition';
import { keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema, type ValueOf } from '../definition/json-schema.ts';
import { type Dependencies, defineCode } from '../functions/define-code.ts';
import { Component } from './component.ts';

// biome-ignore lint/suspicious/noExplicitAny: JSON Schema gives no type, so authors destructure or annotate freely.
type Untyped = any;

export interface FunctionCode<Input extends Schema = object> {
  inputSchema?: Input;
  /** Runs in the server's sandbox. Only its text travels, so it can use no variable from outside itself. */
  execute: ((args: ValueOf<Input, Untyped>) => unknown) | string;
  dependencies?: Dependencies;
}

export interface FunctionDefinitionConfig<Input extends Schema = object> extends FunctionCode<Input> {
  id: string;
}

export const CODE_KEYS = keysOf(functionSchema, { less: ['id', 'executeCode'], plus: ['execute'] });

/** Code that stands apart from its tools, so that several can share it. */
export class FunctionDefinition extends Component<'functionDefinition', FunctionDefinitionConfig> {
  constructor(config: FunctionDefinitionConfig) {
    super('functionDefinition', config, 'id');
  }

  /** @internal */
  addTo(draft: Draft): string {
    return addFunction(
      draft,
      this,
      draft.known(['functions', this.getId()], this.config, ['id', ...CODE_KEYS]),
    );
  }
}

export function functionDefinition<Input extends Schema = object>(
  config: FunctionDefinitionConfig<Input>,
): FunctionDefinition {
  return new FunctionDefinition(config);
}

/** `source` is the builder that holds the code. Returns the function's id. */
export function addFunction(
  draft: Draft,
  source: object,
  { id, inputSchema, execute, dependencies }: Partial<FunctionCode> & { id: string },
): string {
  if (!execute) throw draft.refusal([{ path: ['functions', id, 'execute'], message: 'This is required.' }]);
  return draft.map('functions').add(id, source, (path) => ({
    id,
    inputSchema: toJsonSchema([...path, 'inputSchema'], inputSchema),
    ...defineCode(draft, path, { execute, dependencies }),
  }));
}
