import { expect, it } from 'vitest';
import { validate } from './validate.ts';

it.each([
  ['2020-12', { prefixItems: [{ type: 'string' }] }],
  ['draft-07', { $schema: 'http://json-schema.org/draft-07/schema#', items: [{ type: 'string' }] }],
  ['$defs', { items: { $ref: '#/$defs/name' }, $defs: { name: { type: 'string' } } }],
])('reads %s', (_, schema) => {
  expect(validate(schema, ['a'])).toEqual([]);
  expect(validate(schema, [1])).toEqual([{ path: ['0'], message: 'It must be string.' }]);
});

it('keeps schemas with one $id apart', () => {
  expect(validate({ $id: 'same', type: 'string' }, 'a')).toEqual([]);
  expect(validate({ $id: 'same', type: 'number' }, 1)).toEqual([]);
  expect(validate({ $id: 'same', type: 'number' }, 'a')).toHaveLength(1);
});

it('leaves a schema that it cannot read to the tool', () => {
  expect(validate({ properties: { a: { $ref: 'elsewhere.json' } } }, { a: 1 })).toEqual([]);
});
