import { isPlainFunction } from './plain-function.ts';
import { schemaExpression } from './schemas.ts';
import type { Scope } from './scope.ts';
import { escapeForTemplate, printKey, printString, printText } from './strings.ts';
import { LINE_WIDTH, type Style } from './style.ts';
import type { CallValue, Component, ListValue, ObjectValue, SourceValue, TemplateValue } from './tree.ts';

export interface PrintOptions {
  style: Style;
  scope: Scope;
  /** The white space that starts the line on which the value starts. */
  indentation?: string;
  /** How much of that line is used before the value. */
  column?: number;
}

type Position = Required<PrintOptions>;

/** The value as an expression, with the style's line ends. Do not indent it further: that would change its strings. */
export function printValue(value: SourceValue, options: PrintOptions): string {
  return print(value, startOf(options)).replaceAll('\n', options.style.lineEnd);
}

/** The call of the component's builder, with a line for each field. */
export function printComponent({ kind, config }: Component, options: PrintOptions): string {
  const text = `${options.scope.sdk(kind)}(${printObject(config, startOf(options), true)})`;
  return text.replaceAll('\n', options.style.lineEnd);
}

function startOf({ style, scope, indentation = '', column = indentation.length }: PrintOptions): Position {
  return { style, scope, indentation, column };
}

function print(value: SourceValue, at: Position): string {
  switch (value.type) {
    case 'literal':
      return typeof value.value === 'string' ? printText(value.value, at.style) : String(value.value);
    case 'object':
      return printObject(value, at);
    case 'list':
      return printList(value, at);
    case 'reference': {
      const name = at.scope.component(value.target);
      return value.options
        ? `${name}.with(${printObject(value.options, after(`${name}.with()`, at))})`
        : name;
    }
    case 'template':
      return printTemplate(value, at);
    case 'schema':
      return print(schemaExpression(value), at);
    case 'function':
      return isPlainFunction(value.value) ? value.value : printText(value.value, at.style);
    case 'call':
      return printCall(value, at);
    case 'pattern':
      return String(new RegExp(value.value));
  }
}

function printObject({ entries }: ObjectValue, at: Position, isExpanded = false): string {
  if (entries.size === 0) return '{}';
  const members = [...entries].map(([key, value]) => {
    const label = `${printKey(key, at.style)}: `;
    return label + print(value, after(label, nested(at)));
  });
  const line = `{ ${members.join(', ')} }`;
  return !isExpanded && fits(line, at) ? line : `{${onOwnLines(members, at)}}`;
}

function printList({ items, isLazy }: ListValue, at: Position): string {
  const head = isLazy ? '() => ' : '';
  const members = items.map((item) => print(item, nested(at)));
  const line = `${head}[${members.join(', ')}]`;
  return members.length === 0 || fits(line, at) ? line : `${head}[${onOwnLines(members, at)}]`;
}

function printTemplate({ parts }: TemplateValue, { scope, style }: Position): string {
  const printVariable = ({ target, variable }: Exclude<(typeof parts)[number], string>): string =>
    `${scope.component(target)}.toTemplate(${printString(variable, style)})`;
  const [only] = parts;
  if (parts.length === 1 && typeof only === 'object') return printVariable(only);
  const pieces = parts.map((part) =>
    typeof part === 'string' ? escapeForTemplate(part) : `\${${printVariable(part)}}`,
  );
  return `\`${pieces.join('')}\``;
}

function printCall({ on, name, args }: CallValue, at: Position): string {
  const callee =
    on === 'sdk' ? at.scope.sdk(name) : `${on === 'zod' ? at.scope.zod() : print(on, at)}.${name}`;
  const printed = args.map((argument) => {
    const start = after(`${callee}()`, at);
    // A schema of several fields has a line for each, so that a later change touches only that line.
    const isShape = on === 'zod' && argument.type === 'object' && argument.entries.size > 1;
    return isShape ? printObject(argument, start, true) : print(argument, start);
  });
  return `${callee}(${printed.join(', ')})`;
}

function onOwnLines(members: string[], { style, indentation }: Position): string {
  const lines = members.map((member) => `\n${indentation}${style.indent}${member}`);
  return `${lines.join(',')}${style.trailingCommas ? ',' : ''}\n${indentation}`;
}

/** Leaves a column for the comma that follows. */
function fits(text: string, { column }: Position): boolean {
  return column + text.length < LINE_WIDTH && !text.includes('\n');
}

function nested(at: Position): Position {
  const indentation = at.indentation + at.style.indent;
  return { ...at, indentation, column: indentation.length };
}

function after(text: string, at: Position): Position {
  const lineStart = text.lastIndexOf('\n') + 1;
  return { ...at, column: (lineStart > 0 ? 0 : at.column) + text.length - lineStart };
}
