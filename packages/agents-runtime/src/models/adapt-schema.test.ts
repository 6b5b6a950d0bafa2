import type { JsonObject } from '@tandem/agents-core';
import { describe, expect, it } from 'vitest';
import { adaptSchema } from './adapt-schema.ts';
import { ask, fakeProvider, WIRES, weatherTool } from './test-kit.ts';

const text = { type: 'string' };
const object = (properties: JsonObject, rest: JsonObject = {}) => ({ type: 'object', properties, ...rest });

const awkward: Record<string, JsonObject> = {
  empty: {},
  alternatives: {
    anyOf: [
      object({ by: { const: 'id' }, id: text }, { required: ['by', 'id'] }),
      object({ by: { const: 'name' }, name: text }, { required: ['by', 'name'] }),
    ],
  },
  parts: {
    allOf: [object({ a: text }, { required: ['a'] }), { $ref: '#/$defs/b' }],
    $defs: { b: object({ b: text }) },
  },
  bareArray: object({ tags: { type: 'array' } }),
  numericEnum: object({ level: { type: 'integer', enum: [1, 2] } }),
  tree: {
    $ref: '#/$defs/node',
    $defs: { node: object({ children: { type: 'array', items: { $ref: '#/$defs/node' } } }) },
  },
  record: object({ labels: { type: 'object', propertyNames: text, additionalProperties: text } }),
};
const adapt = (name: string, family: 'gemini' | 'other') => adaptSchema(awkward[name] ?? {}, family);

describe.each(WIRES)('on the %s wire', (wire) => {
  it('offers awkward schemas in a form that is accepted, leaving the originals alone', async () => {
    const provider = await fakeProvider(['Fine.'], { wire });
    const tools = Object.entries(structuredClone(awkward)).map(([name, inputSchema]) => ({
      name,
      inputSchema,
    }));
    const { reply, warnings } = ask(provider, { tools });
    await reply;
    expect(provider.requests[0]?.tools.map(({ name }) => name)).toEqual(Object.keys(awkward));
    expect(tools.map(({ inputSchema }) => inputSchema)).toEqual(Object.values(awkward));
    expect(warnings).toEqual([]);
  });

  it('leaves out only the tool whose schema cannot be mended', async () => {
    const provider = await fakeProvider(['Fine.'], { wire });
    const broken = { name: 'broken', inputSchema: object({ a: { $ref: '#/$defs/missing' } }) };
    const { reply, warnings } = ask(provider, { tools: [broken, weatherTool] });
    await reply;
    expect(provider.requests[0]?.tools).toEqual([weatherTool]);
    expect(warnings).toEqual([expect.stringMatching(/"broken" was not offered.*#\/\$defs\/missing/)]);
  });
});

it('merges alternatives, requiring only what all of them require', () => {
  expect(adapt('alternatives', 'other')).toEqual({
    type: 'object',
    properties: { by: { anyOf: [{ const: 'id' }, { const: 'name' }] }, id: text, name: text },
    required: ['by'],
    description: 'Give one of these sets: (by, id) or (by, name).',
  });
});

it('tells Gemini the values of a numeric enum in words', () => {
  expect(adapt('numericEnum', 'gemini')).toEqual(
    object({ level: { type: 'integer', description: 'One of: 1, 2.' } }),
  );
  expect(adapt('numericEnum', 'other')).toEqual(awkward.numericEnum);
});

it('does not take a property for the keyword of the same name', () => {
  const schema = object(
    { enum: text, $ref: text, definitions: text, required: text },
    { default: { type: 'array' } },
  );
  expect(adaptSchema(schema, 'gemini')).toEqual(schema);
});

it.each([
  [{ type: 'string' }, 'not an object'],
  [{ anyOf: [text, { type: 'number' }] }, 'not an object'],
  [{ $ref: '#' }, 'only by itself'],
  [object({ a: { $ref: 'other.json' } }), 'does not contain'],
  [object({ a: { type: 'str' } }), 'unknown type "str"'],
  [object({ 'filter[name]': text }), 'argument named "filter[name]"'],
])('refuses %j for Claude', (schema, reason) => {
  expect(() => adaptSchema(schema, 'claude')).toThrow(reason);
});

it('gives up on references that multiply without end', () => {
  const level = (depth: number) => {
    const next = depth < 40 ? { $ref: `#/$defs/${depth + 1}` } : text;
    return object({ left: next, right: next });
  };
  const $defs = Object.fromEntries(Array.from({ length: 41 }, (_, depth) => [depth, level(depth)]));
  expect(() => adaptSchema({ ...level(0), $defs }, 'gemini')).toThrow('too large');
});
