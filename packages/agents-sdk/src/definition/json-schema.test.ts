import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod/v3';
import { z as earlyZod } from 'zod-4.0';
import { artifactComponent, contextConfig, headers, preview, type Schema } from '../index.ts';
import { shop } from '../testing/helpers.ts';

async function propsOf(props: Schema) {
  const built = shop({ artifactComponents: [artifactComponent({ name: 'a', props })] });
  return (await built.getFullDefinition()).artifactComponents?.a?.props;
}

describe.each([
  ['the bundled Zod', z],
  ["a project's own, older Zod", earlyZod as unknown as typeof z],
])('with %s', (_, zod) => {
  it('keeps descriptions and limits, and makes fields with defaults optional', async () => {
    const schema = zod.object({
      city: zod.string().min(2).describe('Where'),
      days: zod.number().max(7).default(1),
      unit: zod.enum(['c', 'f']).optional(),
      email: zod.email(),
      tags: zod.array(zod.string()).max(3),
    });
    expect(await propsOf(schema)).toEqual({
      type: 'object',
      properties: {
        city: { type: 'string', minLength: 2, description: 'Where' },
        days: { type: 'number', maximum: 7, default: 1 },
        unit: { type: 'string', enum: ['c', 'f'] },
        email: { type: 'string', format: 'email', pattern: expect.any(String) },
        tags: { type: 'array', items: { type: 'string' }, maxItems: 3 },
      },
      required: ['city', 'email', 'tags'],
    });
  });

  it('marks preview fields however they are wrapped, and no others', async () => {
    const text = zod.string().describe('Text');
    const schema = zod.object({
      title: preview(text),
      url: preview(text).optional(),
      note: preview(text).nullable(),
      body: text,
    });
    const props = await propsOf(schema);
    const marked = { inPreview: true, description: 'Text' };
    expect(props).toMatchObject({ properties: { title: marked, url: marked, note: { inPreview: true } } });
    expect(props).not.toHaveProperty('properties.body.inPreview');
  });
});

it('converts Zod Mini', async () => {
  expect(await propsOf(mini.object({ a: mini.string() }))).toMatchObject({ required: ['a'] });
});

it('passes JSON Schema through without $schema, and leaves the original alone', async () => {
  const schema = { type: 'object', properties: { a: { anyOf: [{ inPreview: false }] } } };
  expect(await propsOf(Object.freeze({ $schema: 'x', ...schema }))).toEqual(schema);
});

it.each([
  [zod3.object({}), 'artifactComponents.a.props: This is a Zod 3 schema. Install zod 4'],
  [z.object({ at: z.date() }), 'such as z.iso.datetime()'],
  [{ title: z.string() }, 'props.title: A Zod schema cannot stand inside plain JSON'],
  [{ title: zod3.string() }, 'props.title: This is a Zod 3 schema'],
])('refuses what it cannot convert (%#)', async (schema, message) => {
  await expect(propsOf(schema)).rejects.toThrow(message);
});

it('takes headers as a builder or as a bare schema', () => {
  const schema = z.object({ user: z.string() });
  const headersSchema = { type: 'object', properties: { user: { type: 'string' } }, required: ['user'] };

  expect(contextConfig({ id: 'c', headers: schema }).toObject()).toEqual({ id: 'c', headersSchema });
  expect(contextConfig({ id: 'c', headers: headers({ schema }) }).toObject()).toEqual({
    id: 'c',
    headersSchema,
  });
  expect(contextConfig({ id: 'c' }).toObject()).toEqual({ id: 'c', headersSchema: null });
});
