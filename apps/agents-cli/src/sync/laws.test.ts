import { startTestServer } from '@tandem/agents-api/testing';
import { valueAt } from '@tandem/agents-core/sync';
import * as fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { CLERK, Shop } from './test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

const FIELDS = {
  name: ['name'],
  model: ['models', 'base', 'providerOptions', 'user'],
  agentPrompt: ['agents', 'support', 'prompt'],
  prompt: [...CLERK, 'prompt'],
  toolDescription: ['tools', 'wiki', 'description'],
  header: [...CLERK, 'canUse', 0, 'headers', 'x-desk'],
  card: ['dataComponents', 'card', 'description'],
  partner: ['externalAgents', 'partner', 'description'],
};
const NAMES = Object.keys(FIELDS);

function sourceWith(values) {
  const text = (name) => JSON.stringify(values[name] ?? 'At first');
  return `import { agent, dataComponent, externalAgent, mcpTool, project, subAgent } from '@tandem/agents-sdk';
const wiki = mcpTool({ id: 'wiki', name: 'Wiki', serverUrl: 'https://wiki.example', description: ${text('toolDescription')} });
const card = dataComponent({ id: 'card', name: 'Card', description: ${text('card')} });
const partner = externalAgent({ id: 'partner', name: 'Partner', baseUrl: 'https://partner.example', description: ${text('partner')} });
// Typed by hand.
const clerk = subAgent({
  id: 'clerk',
  name: 'Clerk',
  prompt: ${text('prompt')},
  canUse: () => [wiki.with({ headers: { 'x-desk': ${text('header')} } })],
  canDelegateTo: () => [partner],
  dataComponents: () => [card],
});
export const shop = project({
  id: 'shop',
  name: ${text('name')},
  models: { base: { model: 'mock/clerk', providerOptions: { user: ${text('model')} } } },
  agents: () => [agent({ id: 'support', name: 'Support', prompt: ${text('agentPrompt')}, defaultSubAgent: clerk })],
});
`;
}

const awkward = fc
  .array(fc.constantFrom('$&', `\${x}`, '`', '\\', "'", '"', '*/', '\r\n', '\u2028', 'é', '👩‍👩‍👧'), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));
const textFor = (field, side, text) => `${side} ${field === 'header' ? text.replace(/[^ -~]/g, '') : text}.`;
const twoFields = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 });
const order = fc.constantFrom(['push', 'push', 'pull'], ['pull', 'pull', 'push']);
const runs = (numRuns) => ({ seed: 4, numRuns, endOnFailure: true });

it(
  'keeps both edits when the two sides change different fields, in whichever order they sync',
  () =>
    fc.assert(
      fc.asyncProperty(twoFields, awkward, awkward, order, async ([mine, yours], one, other, commands) => {
        const values = { [mine]: textFor(mine, 'Ours', one), [yours]: textFor(yours, 'Theirs', other) };
        const shop = await Shop.pushed(server, { 'index.ts': sourceWith({}) });
        shop.write({ 'index.ts': sourceWith({ [mine]: values[mine] }) });
        await shop.build(FIELDS[yours], values[yours]);

        for (const command of commands) await shop.succeed(command);
        const stored = await shop.stored();
        expect(NAMES.map((name) => valueAt(stored, FIELDS[name]))).toEqual(
          NAMES.map((name) => values[name] ?? 'At first'),
        );
        await shop.succeed('diff');
      }),
      runs(4),
    ),
  180_000,
);

it(
  'writes nothing on either side while they disagree about a field, and then what was chosen',
  () =>
    fc.assert(
      fc.asyncProperty(
        twoFields,
        awkward,
        fc.constantFrom('ours', 'theirs'),
        order,
        async ([field, other], text, side, [first, , last]) => {
          const values = { ours: textFor(field, 'Ours', text), theirs: textFor(field, 'Theirs', text) };
          const shop = await Shop.pushed(server, { 'index.ts': sourceWith({}) });
          shop.write({ 'index.ts': sourceWith({ [field]: values.ours }) });
          await shop.build(FIELDS[field], values.theirs);
          await shop.build(FIELDS[other], 'Undisputed');
          const before = [shop.files(), await shop.head()];

          expect(await shop.fail(first)).toMatch(/1 conflict.*Ours .*\| Theirs /s);
          expect([shop.files(), await shop.head()]).toEqual(before);

          await shop.succeed(first, '--conflict-strategy', side);
          await shop.succeed(last);
          const stored = await shop.stored();
          expect([field, other].map((name) => valueAt(stored, FIELDS[name]))).toEqual([
            values[side],
            'Undisputed',
          ]);
          await shop.succeed('diff');
        },
      ),
      runs(4),
    ),
  180_000,
);

it(
  'never edits source on push, and makes the same definition of the same source',
  () =>
    fc.assert(
      fc.asyncProperty(fc.dictionary(fc.constantFrom(...NAMES), awkward, { minKeys: 3 }), async (texts) => {
        const values = Object.fromEntries(
          Object.entries(texts).map(([name, text]) => [name, textFor(name, 'Ours', text)]),
        );
        const files = { 'index.ts': sourceWith(values) };
        const [shop, twin] = [await Shop.pushed(server, files), await Shop.pushed(server, files)];
        expect(JSON.stringify(await twin.stored())).toBe(JSON.stringify(await shop.stored()));

        await shop.build(['description'], 'From the builder');
        const head = await shop.head();
        await shop.succeed('push');
        expect(await shop.head()).toEqual(head);
        expect(shop.files()).toEqual({ ...files, 'inkeep.config.ts': expect.any(String) });
      }),
      runs(3),
    ),
  180_000,
);
