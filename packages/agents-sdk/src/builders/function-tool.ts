import {
  type FunctionToolDefinition,
  functionToolSchema,
  isObject,
  type Path,
  type ToolUse,
} from '@tandem/agents-core/definition';
import { type FieldsOf, keysOf } from '../definition/authored.ts';
import type { ComponentMap, Draft } from '../definition/draft.ts';
import type { Schema } from '../definition/json-schema.ts';
import { expectKind, mistake } from '../definition/mistakes.ts';
import { Component } from './component.ts';
import { addFunction, CODE_KEYS, type FunctionCode, type FunctionDefinition } from './function-definition.ts';
import type { Team } from './relations.ts';

interface ToolFields extends FieldsOf<FunctionToolDefinition, 'id' | 'functionId'> {
  /** Defaults to the name in kebab case. */
  id?: string;
  /** Makes each call wait for a person's approval, wherever `.with()` does not say otherwise. */
  needsApproval?: boolean;
}

export interface FunctionToolConfig<Input extends Schema = object> extends ToolFields, FunctionCode<Input> {
  /** The id under which the code is stored. Defaults to the tool's. */
  functionId?: string;
}

/** A tool whose code is a `functionDefinition()`. */
export interface SharedFunctionToolConfig extends ToolFields {
  function: FunctionDefinition;
}

type AnyConfig = Partial<FunctionToolConfig & SharedFunctionToolConfig>;

/** One sub-agent's options for a function tool. */
export interface FunctionToolOptions extends FieldsOf<ToolUse, 'toolId' | 'toolSelection'> {
  /** Short for `toolPolicies: { '*': { needsApproval } }`. */
  needsApproval?: boolean;
  selectedTools?: readonly string[];
}

export interface FunctionToolUse extends FunctionToolOptions {
  functionTool: FunctionTool;
}

const KEYS = keysOf(functionToolSchema, { plus: [...CODE_KEYS, 'function', 'needsApproval'] });
const USE_KEYS = ['functionTool', 'needsApproval', 'toolPolicies', 'selectedTools', 'headers'];

/** A tool written as a function. */
export class FunctionTool extends Component<'functionTool', AnyConfig & ToolFields> {
  constructor(config: FunctionToolConfig | SharedFunctionToolConfig) {
    super('functionTool', config, 'id or name');
  }

  /** Options for one use of the tool. The tool itself, and its other uses, stay as they are. */
  with(options: FunctionToolOptions = {}): FunctionToolUse {
    return { ...options, functionTool: this };
  }

  /** @internal `tools` are the project's, or one agent's own. */
  addTo(draft: Draft, tools: ComponentMap = draft.map('functionTools')): string {
    const id = this.getId();
    const config = draft.known(['functionTools', id], this.config, KEYS);
    const { name, description, readonly } = config;
    const functionId = this.#addCode(draft, config);
    return tools.add(id, this, () => ({ id, name, description, functionId, readonly }));
  }

  #addCode(draft: Draft, config: AnyConfig): string {
    if (!('function' in this.config)) {
      return addFunction(draft, this, { ...config, id: config.functionId ?? this.getId() });
    }
    const path = ['functionTools', this.getId()];
    const shared = config.function as FunctionDefinition;
    expectKind([...path, 'function'], shared, 'functionDefinition');
    const ownKey = ['functionId', ...CODE_KEYS].find((key) => key in config);
    if (ownKey)
      throw mistake([...path, ownKey], 'This comes from the tool\'s "function". Remove one of the two.');
    return shared.addTo(draft);
  }
}

export function functionTool<Input extends Schema = object>(
  config: FunctionToolConfig<Input> | SharedFunctionToolConfig,
): FunctionTool {
  return new FunctionTool(config);
}

export function isFunctionUse(value: unknown): value is FunctionToolUse {
  return isObject(value) && 'functionTool' in value;
}

export function defineFunctionUse({ draft, ownTools }: Team, path: Path, use: FunctionToolUse): object {
  const { functionTool: tool, ...options } = draft.known(path, use, USE_KEYS);
  expectKind(path, tool, 'functionTool');
  const { toolPolicies } = options;
  const needsApproval =
    options.needsApproval ?? toolPolicies?.['*']?.needsApproval ?? tool.config.needsApproval;
  return {
    toolId: tool.addTo(draft, ownTools.get(tool.getId()) && ownTools),
    toolSelection: options.selectedTools,
    headers: options.headers,
    toolPolicies: needsApproval === undefined ? toolPolicies : { ...toolPolicies, '*': { needsApproval } },
  };
}
