import { preview, toArtifactSchema, toJsonSchema } from '@tandem/agents-sdk/generator-support';
import { z } from 'zod';
import type { CallValue, SchemaValue, SourceValue } from './tree.ts';
import { call, json } from './values.ts';
import { proposeZod } from './zod-calls.ts';

/** Calls of Zod where they convert to the very same JSON, key order included, else a literal. */
export function schemaExpression({ value, path, hasPreviews }: SchemaValue): SourceValue {
  const convert = hasPreviews ? toArtifactSchema : toJsonSchema;
  const isExact = (written: unknown): boolean =>
    JSON.stringify(convert(path, written as object)) === JSON.stringify(value);

  const calls = 'type' in value ? proposeZod(value, path) : undefined;
  try {
    if (calls && isExact(evaluate(calls))) return calls;
  } catch {
    // Zod refused an argument, so the schema is a literal.
  }
  return isExact(value) ? json(value, path) : call('sdk', 'exactSchema', [json(value, path)], path);
}

/** What the printed calls would give. Their names all come from `proposeZod`, and never from the schema. */
function evaluate(value: SourceValue): unknown {
  switch (value.type) {
    case 'object':
      return Object.fromEntries([...value.entries].map(([key, item]) => [key, evaluate(item)]));
    case 'list':
      return value.items.map(evaluate);
    case 'pattern':
      return new RegExp(value.value);
    case 'call':
      return evaluateCall(value);
    default:
      return 'value' in value ? value.value : undefined;
  }
}

function evaluateCall({ on, name, args }: CallValue): unknown {
  const start = typeof on === 'object' ? evaluate(on) : { sdk: { preview }, zod: z }[on];
  const member = (owner: unknown, key: string): unknown => Reflect.get(Object(owner), key);
  const steps = name.split('.');
  const owner = steps.slice(0, -1).reduce(member, start);
  const values = args.map(evaluate);
  // A default that its schema refuses would convert, but not type-check.
  if (name === 'default' && owner instanceof z.ZodType) owner.parse(values[0]);
  return Reflect.apply(member(owner, steps.at(-1) ?? name) as () => unknown, owner, values);
}
