import type { Expression, ObjectExpression, ObjectProperty, Program } from 'oxc-parser';
import { formatPlace, lineAt } from '../loader/place.ts';
import { parseSourceFile } from '../loader/source-file.ts';
import { displayPath } from '../terminal/output.ts';

export type ConfigKey = 'tenantId' | 'apiUrl';

/** Gives the config's text with one value set. Nothing else changes, and code is never replaced by a value. */
export function editConfig(path: string, text: string, key: ConfigKey, value: string): string {
  const { program } = parseSourceFile(path, text).syntax;
  const config = objectOf(exportedConfig(program), program);
  if (!config) throw new Error(`${displayPath(path)} does not export a plain object. Edit it by hand.`);
  const literal = stringLiteral(value, /["']/.exec(text.slice(config.start))?.[0]);

  function set(object: ObjectExpression, [name = '', ...rest]: string[]): string {
    const property = propertyOf(object, name);
    if (!property) {
      const nested = rest.reduceRight((inner, step) => `{ ${step}: ${inner} }`, literal);
      return addProperty(text, object, `${name}: ${nested}`);
    }
    const inner = objectOf(property.value, program);
    if (inner && rest.length > 0) return set(inner, rest);
    const { type, start, end } = property.value;
    if (type === 'Literal' && rest.length === 0) return text.slice(0, start) + literal + text.slice(end);
    throw new Error(
      `${formatPlace({ path, line: lineAt(text, start) })}: ${name} is computed by code. Edit it by hand.`,
    );
  }

  if (key === 'tenantId') return set(config, ['tenantId']);
  const isFlat = propertyOf(config, 'agentsApiUrl') && !propertyOf(config, 'agentsApi');
  return set(config, isFlat ? ['agentsApiUrl'] : ['agentsApi', 'url']);
}

export function stringLiteral(value: string, quote = "'"): string {
  const json = JSON.stringify(value);
  return quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function exportedConfig(program: Program): Expression | undefined {
  const exported = program.body.find((statement) => statement.type === 'ExportDefaultDeclaration');
  if (!exported) return constantOf('config', program);
  return exported.declaration.type === 'TSInterfaceDeclaration' ? undefined : exported.declaration;
}

/** Sees through `defineConfig(…)`, `as`, `satisfies` and top-level constants. */
function objectOf(node: ObjectProperty['value'] | undefined, program: Program): ObjectExpression | undefined {
  switch (node?.type) {
    case 'ObjectExpression':
      return node;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return objectOf(node.expression, program);
    case 'CallExpression':
      return node.arguments[0]?.type === 'SpreadElement' ? undefined : objectOf(node.arguments[0], program);
    case 'Identifier':
      return objectOf(constantOf(node.name, program), program);
    default:
      return undefined;
  }
}

function constantOf(name: string, program: Program): Expression | undefined {
  const declarators = program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? statement.declarations : []));
  return declarators.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init ?? undefined;
}

function propertyOf(object: ObjectExpression, name: string): ObjectProperty | undefined {
  return object.properties
    .filter(
      (property): property is ObjectProperty => property.type === 'Property' && property.kind === 'init',
    )
    .findLast(
      ({ key }) => (key.type === 'Identifier' ? key.name : key.type === 'Literal' && key.value) === name,
    );
}

/** Adds it last, so that it beats a spread, and on its own line if the others have theirs. */
function addProperty(text: string, object: ObjectExpression, property: string): string {
  const last = object.properties.at(-1);
  if (!last) return `${text.slice(0, object.start + 1)} ${property} ${text.slice(object.start + 1)}`;
  const gap = /\r?\n[ \t]*$/.exec(text.slice(object.start, last.start))?.[0] ?? ' ';
  const comma = /^,([ \t]*\/\/[^\r\n]*)?/.exec(text.slice(last.end))?.[0];
  const end = last.end + (comma?.length ?? 0);
  return text.slice(0, end) + (comma ? `${gap}${property},` : `,${gap}${property}`) + text.slice(end);
}
