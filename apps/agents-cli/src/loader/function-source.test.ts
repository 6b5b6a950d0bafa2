// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, it } from 'vitest';
import { definitionOf, projectSource, refusalOf, SAVED_FORMS } from '../testing/projects.ts';

const tool = (name, execute) => `functionTool({ name: '${name}', description: 'Prix 🧾', ${execute} })`;

const TYPED = `async ({ id }: { id: string }): Promise<Order> => {
  // Café 🧾: keeps */ comments, types and \`import()\`.
  const { createHash } = await import('node:crypto');
  const parts = [id].map((part: string) => \`<\${part}>\`);
  return { hash: createHash('md5').update(parts.join()).digest('hex') } as Order;
}`;

it("sends each function as its author's own text", async () => {
  const tools = [
    tool('typed', `execute: ${TYPED}`),
    tool('method', 'async execute(input: Order) { return input; }'),
    tool('declared', 'execute: double'),
    tool('curried', 'execute: (pick = (a: number) => a) => <T,>(value: T) => ({ value, pick })'),
    tool('composed', 'execute: `(n) => (${double})(n)`'),
  ].join();
  const preamble = 'interface Order { hash: string }\nexport function double(n: number) { return n * 2; }';

  expect((await definitionOf({ 'index.ts': projectSource({ preamble, tools }) })).functions).toMatchObject({
    typed: { executeCode: TYPED },
    method: { executeCode: 'async function (input: Order) { return input; }' },
    declared: { executeCode: 'function double(n: number) { return n * 2; }' },
    curried: { executeCode: '(pick = (a: number) => a) => <T,>(value: T) => ({ value, pick })' },
    composed: { executeCode: '(n) => (function double(n: number) { return n * 2; })(n)' },
  });
});

it.each(Object.entries(SAVED_FORMS))('reads source with %s like clean source', async (_form, save) => {
  const source = projectSource({
    tools: tool('typed', `execute: ${TYPED}`),
    fields: 'description: `Deux\nlignes é`',
  });
  expect(await definitionOf({ 'index.ts': save(source) })).toMatchObject({
    description: 'Deux\nlignes é',
    functions: { typed: { executeCode: TYPED } },
  });
});

it('refuses a function that uses what surrounds it, with each name and place', async () => {
  const message = await refusalOf({
    'index.ts': projectSource({ preamble: "import { price } from './tools/price';", tools: 'price' }),
    'tools/price.ts': `import { functionTool } from '@inkeep/agents-sdk';
import { randomUUID } from 'node:crypto';
const RATE = 1.2;
export const price = functionTool({ name: 'price', async execute({ net }) {
  const id = randomUUID();
  return { id, gross: net * RATE };
} });`,
  });
  expect(message).toContain('tools/price.ts:5: The function "price" uses "randomUUID", which is imported');
  expect(message).toContain('tools/price.ts:6: The function "price" uses "RATE", which is declared');
});

it("refuses a function that uses its factory's parameter", async () => {
  const preamble = `const make = (url: string) => ${tool('get', 'execute: () => fetch(url)')};`;
  const message = await refusalOf({ 'index.ts': projectSource({ preamble, tools: "make('x')" }) });
  expect(message).toContain('index.ts:2: The function "get" uses "url"');
});
