import { eq, sql } from 'drizzle-orm';
import { pgTable, serial } from 'drizzle-orm/pg-core';
import * as fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { createTestStores } from '../testing/index.ts';
import { orderedJson, safeText } from './columns.ts';

const samples = pgTable('samples', { id: serial(), someJson: orderedJson(), someText: safeText() });
const { runtime: db, close } = await createTestStores();
await db.execute(sql`create table samples (id serial, some_json json, some_text text)`);
afterAll(close);

async function roundTrip(values: typeof samples.$inferInsert) {
  const [{ id }] = await db.insert(samples).values(values).returning({ id: samples.id });
  const [row] = await db.select().from(samples).where(eq(samples.id, id));
  return row;
}

it.each([
  ['0.1'],
  ['123'],
  ['true'],
  ['null'],
  ['{"a":1}'],
  [''],
  [0.1],
  [0],
  [false],
  [null],
  [[]],
  [['1']],
  [{}],
])('reads the JSON value %j back with its type', async (someJson) => {
  expect((await roundTrip({ someJson })).someJson).toStrictEqual(someJson);
});

it('reads any JSON value back unchanged, with its keys in order', async () => {
  const property = fc.asyncProperty(fc.jsonValue({ stringUnit: 'grapheme' }), async (someJson) => {
    expect(JSON.stringify((await roundTrip({ someJson })).someJson)).toBe(JSON.stringify(someJson));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

it('stores an object as an object, which SQL can look into', async () => {
  const { id } = await roundTrip({ someJson: { zebra: 1, apple: '2' } });
  const rows = await db.execute(sql`select some_json->>'apple' as apple from samples where id = ${id}`);
  expect([...rows]).toEqual([{ apple: '2' }]);
});

it('replaces U+0000 and half an emoji, and keeps whole emoji and written-out escapes', async () => {
  const text = 'a\0b \ud83d 😀 \ude00 \\u0000 \\\0';
  const stored = 'a\ufffdb \ufffd 😀 \ufffd \\u0000 \\\ufffd';
  const row = await roundTrip({ someText: text, someJson: { [text]: [text] } });
  expect(row).toMatchObject({ someText: stored, someJson: { [stored]: [stored] } });
  expect(await db.$count(samples, eq(samples.someText, text))).toBe(1);
  await expect(db.execute(sql`select some_json::jsonb from samples`)).resolves.not.toHaveLength(0);
});
