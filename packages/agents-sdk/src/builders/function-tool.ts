import {
  type FunctionDefinition,
  type FunctionToolDefinition,
  functionSchema,
  functionToolSchema,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema, type ValueOf } from '../definition/json-schema.ts';
import { defineCode } from '../functions/define-code.ts';
import { Component } from './component.ts';

// biome-ignore lint/suspicious/noExplicitAny: JSON Schema gives no type, so authors destructure or annotate freely.
type Untyped = any;

export interface FunctionToolConfig<Input extends Schema = object>
  extends FieldsOf<FunctionToolDefinition, 'id' | 'functionId'>,
    FieldsOf<FunctionDefinition, 'id' | 'inputSchema' | 'executeCode'> {
  inputSchema?: Input;
  /** Runs in the server's sandbox. Only its text travels, so it can use no variable from outside itself. */
  execute: ((args: ValueOf<Input, Untyped>) => unknown) | string;
}

const KEYS = [
  ...keysOf(functionToolSchema, { less: ['id', 'functionId'] }),
  ...keysOf(functionSchema, { less: ['id', 'executeCode'], plus: ['execute'] }),
];

/** A tool written as a function. Its id is always its name in kebab case. */
export class FunctionTool extends Component<'functionTool', FunctionToolConfig> {
  constructor(config: FunctionToolConfig) {
    super('functionTool', config, 'name');
  }

  /** @internal */
  addTo(draft: Draft): string {
    const id = this.getId();
    const config = draft.known(['functionTools', id], this.config, KEYS);
    const { inputSchema, execute, dependencies, ...fields } = config;
    if (!execute) throw draft.refusal([{ path: ['functions', id, 'execute'], message: 'This is required.' }]);
    draft.map('functions').add(id, this, (path) => ({
      id,
      inputSchema: toJsonSchema([...path, 'inputSchema'], inputSchema),
      ...defineCode(draft, path, { execute, dependencies }),
    }));
    return draft.map('functionTools').add(id, this, () => ({ ...fields, id, functionId: id }));
  }
}

export function functionTool<Input extends Schema = object>(config: FunctionToolConfig<Input>): FunctionTool {
  return new FunctionTool(config);
}
