import { isObject, lookUp } from '@tandem/agents-core';
import type { ModelFamily } from './dialect.ts';

type Schema = Record<string, unknown>;

const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];
const SCHEMA_LISTS = ['anyOf', 'oneOf', 'allOf', 'prefixItems'];
const SINGLE_SCHEMAS = ['items', 'additionalProperties', 'contains', 'not', 'if', 'then', 'else'];
const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];

/** Inlining can double a schema's size with each level of references. */
const MOST_INLINED_NODES = 10_000;

/**
 * Rewrites a tool's input schema into a form that the model's provider takes. The result may accept more
 * than the original, against which arguments are validated. Throws, with the reason, if there is no such form.
 */
export function adaptSchema(original: Schema, family: ModelFamily): Schema {
  let nodes = 0;

  const visit = (schema: Schema, inlining: readonly string[]): Schema => {
    const { $ref, ...siblings } = schema;
    if (typeof $ref === 'string') {
      const referred = resolveReference(original, $ref);
      if (family === 'gemini' || !/^#($|\/\$defs\/|\/definitions\/)/.test($ref)) {
        if (inlining.includes($ref)) return { type: referred.type, description: 'Nested in the same form.' };
        return visit({ ...referred, ...siblings }, [...inlining, $ref]);
      }
    }
    if (inlining.length > 0 && ++nodes > MOST_INLINED_NODES) {
      throw new Error('its schema is too large once its references are written out');
    }
    const repaired = family === 'gemini' ? forGemini(repair(schema)) : repair(schema);
    return mapSubschemas(repaired, (child) => visit(child, inlining));
  };

  const adapted = visit(toPlainObject(original, original, []), []);
  const illegal = Object.keys(propertiesOf(adapted)).find((key) => !/^[\w.-]{1,64}$/.test(key));
  if (family === 'claude' && illegal !== undefined) {
    throw new Error(`Claude does not accept an argument named "${illegal}"`);
  }
  return adapted;
}

function resolveReference(root: Schema, reference: string): Schema {
  let found: unknown = /^#($|\/)/.test(reference) ? root : undefined;
  for (const step of reference.split('/').slice(1)) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    found = typeof found === 'object' && found !== null ? lookUp(found as Schema, key) : undefined;
  }
  if (found === true) return {};
  if (!isObject(found)) throw new Error(`its schema refers to "${reference}", which it does not contain`);
  return found;
}

function mapSubschemas(schema: Schema, change: (child: Schema) => Schema): Schema {
  const one = (child: unknown): unknown => (isObject(child) ? change(child) : child);
  const mapValue = (keyword: string, value: unknown): unknown => {
    if (SCHEMA_LISTS.includes(keyword) && Array.isArray(value)) return value.map(one);
    if (SCHEMA_MAPS.includes(keyword) && isObject(value)) {
      return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, one(child)]));
    }
    return SINGLE_SCHEMAS.includes(keyword) ? one(value) : value;
  };
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [keyword, mapValue(keyword, value)]),
  );
}

/** Mends what at least one provider refuses and none needs. */
function repair(schema: Schema): Schema {
  const { $schema, $id, propertyNames, ...repaired } = schema;
  const types = [schema.type ?? []].flat();
  const unknownType = types.find((type) => !TYPES.includes(String(type)));
  if (unknownType !== undefined)
    throw new Error(`its schema has the unknown type ${JSON.stringify(unknownType)}`);

  if (Array.isArray(schema.items) && schema.items.length > 0) repaired.items = { anyOf: schema.items };
  else if (types.includes('array') && !isObject(schema.items)) repaired.items = {};
  if (!Array.isArray(schema.required)) delete repaired.required;
  return repaired;
}

/** Gemini takes only strings in an enum, and only declared properties in `required`. */
function forGemini(schema: Schema): Schema {
  const { $defs, definitions, const: constant, enum: listed, ...adapted } = schema;
  if (schema.required)
    adapted.required = requiredOf(schema).filter((key) => Object.hasOwn(propertiesOf(schema), key));

  const values = constant === undefined ? listed : [constant];
  if (!Array.isArray(values)) return adapted;
  if (values.every((value) => typeof value === 'string')) return { type: 'string', ...adapted, enum: values };
  if (values.every((value) => typeof value === 'number')) adapted.type ??= 'number';
  return withNote(adapted, `One of: ${values.map((value) => JSON.stringify(value)).join(', ')}.`);
}

/** Providers want the root to be one object, so the properties of its alternatives and parts are merged. */
function toPlainObject(schema: Schema, root: Schema, followed: readonly string[]): Schema {
  const { $ref, allOf, anyOf, oneOf, not, enum: listed, const: constant, ...own } = schema;
  if (typeof $ref === 'string') {
    if (followed.includes($ref)) throw new Error('its schema is defined only by itself');
    const { $ref: _, ...siblings } = schema;
    return toPlainObject({ ...resolveReference(root, $ref), ...siblings }, root, [...followed, $ref]);
  }
  if (!canBeObject(schema)) throw new Error('its arguments are not an object');

  const flatten = (list: unknown): Schema[] =>
    (Array.isArray(list) ? list : [])
      .filter((branch) => isObject(branch) && canBeObject(branch))
      .map((branch) => toPlainObject(branch, root, followed));
  const parts = [own, ...flatten(allOf)];
  const alternatives = [...flatten(anyOf), ...flatten(oneOf)];
  if ((anyOf || oneOf) && alternatives.length === 0) throw new Error('its arguments are not an object');

  const choices = alternatives.map(requiredOf);
  const shared = (choices[0] ?? []).filter((key) => choices.every((choice) => choice.includes(key)));
  const required = [...new Set([...parts.flatMap(requiredOf), ...shared])];
  const plain = {
    ...own,
    type: 'object',
    properties: mergeProperties(parts, alternatives),
    ...(required.length > 0 && { required }),
  };
  if (choices.every((choice) => choice.length === shared.length)) return plain;
  return withNote(
    plain,
    `Give one of these sets: ${choices.map((keys) => `(${keys.join(', ')})`).join(' or ')}.`,
  );
}

function mergeProperties(parts: Schema[], alternatives: Schema[]): Schema {
  const forms = new Map<string, Map<string, unknown>>();
  for (const [key, form] of alternatives.flatMap((branch) => Object.entries(propertiesOf(branch)))) {
    forms.set(key, (forms.get(key) ?? new Map()).set(JSON.stringify(form), form));
  }
  const alternating = [...forms].map(([key, distinct]) => {
    const anyOf = [...distinct.values()];
    return [key, anyOf.length === 1 ? anyOf[0] : { anyOf }];
  });
  return Object.fromEntries([...alternating, ...parts.flatMap((part) => Object.entries(propertiesOf(part)))]);
}

function canBeObject({ type = 'object' }: Schema): boolean {
  return [type].flat().includes('object');
}

function propertiesOf({ properties }: Schema): Schema {
  return isObject(properties) ? properties : {};
}

function requiredOf({ required }: Schema): string[] {
  return Array.isArray(required) ? required : [];
}

function withNote(schema: Schema, note: string): Schema {
  return { ...schema, description: schema.description ? `${schema.description} ${note}` : note };
}
