import {
  type FunctionDefinition,
  type FunctionToolDefinition,
  functionSchema,
  functionToolSchema,
  isObject,
  type Path,
  type ToolUse,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema, type ValueOf } from '../definition/json-schema.ts';
import { expectKind } from '../definition/mistakes.ts';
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
  /** Makes each call wait for a person's approval, wherever `.with()` does not say otherwise. */
  needsApproval?: boolean;
}

/** One sub-agent's options for a function tool. */
export interface FunctionToolOptions extends FieldsOf<Pick<ToolUse, 'toolPolicies'>> {
  /** Short for `toolPolicies: { '*': { needsApproval } }`. */
  needsApproval?: boolean;
}

export interface FunctionToolUse extends FunctionToolOptions {
  functionTool: FunctionTool;
}

const KEYS = [
  ...keysOf(functionToolSchema, { less: ['id', 'functionId'] }),
  ...keysOf(functionSchema, { less: ['id', 'executeCode'], plus: ['execute', 'needsApproval'] }),
];

/** A tool written as a function. Its id is always its name in kebab case. */
export class FunctionTool extends Component<'functionTool', FunctionToolConfig> {
  constructor(config: FunctionToolConfig) {
    super('functionTool', config, 'name');
  }

  /** Options for one use of the tool. The tool itself, and its other uses, stay as they are. */
  with(options: FunctionToolOptions = {}): FunctionToolUse {
    return { ...options, functionTool: this };
  }

  /** @internal */
  addTo(draft: Draft): string {
    const id = this.getId();
    const config = draft.known(['functionTools', id], this.config, KEYS);
    const { inputSchema, execute, dependencies, needsApproval: _, ...fields } = config;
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

export function isFunctionUse(value: unknown): value is FunctionToolUse {
  return isObject(value) && 'functionTool' in value;
}

export function defineFunctionUse(draft: Draft, path: Path, use: FunctionToolUse): object {
  const { functionTool: tool, ...options } = draft.known(path, use, [
    'functionTool',
    'needsApproval',
    'toolPolicies',
  ]);
  expectKind(path, tool, 'functionTool');
  const { toolPolicies } = options;
  const needsApproval =
    options.needsApproval ?? toolPolicies?.['*']?.needsApproval ?? tool.config.needsApproval;
  return {
    toolId: tool.addTo(draft),
    toolPolicies: needsApproval === undefined ? toolPolicies : { ...toolPolicies, '*': { needsApproval } },
  };
}
