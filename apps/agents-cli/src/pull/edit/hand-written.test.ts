// One shop, organised in the ways of different authors, gets the same changes from the builder.
import { startTestServer, type TestServer } from '@tandem/agents-api/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Shop } from '../../sync/test-shop.ts';
import { diffOf, fixture, withValues } from './test-editing.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const TEAM = 'agents.support.subAgents';
const CHANGES = {
  description: 'Sells "things".',
  'models.base.model': 'mock/large',
  [`${TEAM}.router.description`]: undefined,
  [`${TEAM}.router.prompt`]: 'Greet the customer.\nAsk for the `order` number.\nBe brief.',
  [`${TEAM}.router.canUse.0.toolSelection`]: ['search', 'edit'],
  [`${TEAM}.router.canUse.0.toolPolicies`]: { edit: { needsApproval: true } },
  [`${TEAM}.router.canTransferTo`]: ['billing', 'shipping', 'returns'],
  [`${TEAM}.billing.prompt`]: "Answer the customer's questions about invoices. Be brief.",
  [`${TEAM}.billing.stopWhen.stepCountIs`]: 8,
  [`${TEAM}.billing.canUse.0.toolPolicies`]: { '*': { needsApproval: true } },
  [`${TEAM}.shipping.name`]: 'Parcels',
  [`${TEAM}.shipping.description`]: 'Knows where parcels are.',
  [`${TEAM}.legacy`]: undefined,
  [`${TEAM}.returns`]: {
    id: 'returns',
    name: 'Returns',
    prompt: 'Take goods back.',
    canUse: [{ toolId: 'labels' }],
  },
  'tools.labels': {
    id: 'labels',
    name: 'Labels',
    config: { type: 'mcp', mcp: { server: { url: 'https://labels.example/mcp' } } },
  },
  'tools.wiki.name': 'Handbook',
  'tools.wiki.config.mcp.server.url': 'https://handbook.example/mcp',
  'agents.support.functionTools.refund.readonly': false,
  'functions.refund.executeCode': `async ({ id, amount }) => {
    // The ledger takes cents.
    return { id, cents: Math.round(amount * 100) };
  }`,
  'functions.refund.inputSchema.properties.id.description': 'The order.',
  'functions.refund.inputSchema.properties.amount.minimum': 5,
  'functions.refund.inputSchema.properties.reason': { type: 'string' },
  'dataComponents.order-card.props.properties.id.description': 'The order.',
  'dataComponents.order-card.props.properties.status.enum': ['open', 'sent', 'returned'],
};

/** Prompts and the function's lines stay as they are, since they are values. */
function withTabsAndCrlf(text: string): string {
  const [head, code, tail] = text.split(/(?<=execute: )(.*?\n {2}\})/s);
  const restyle = (part: string) =>
    part.replaceAll("'", '"').replace(/^( {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2));
  return `\uFEFF${restyle(head)}${code}${restyle(tail)}`.replaceAll('\n', '\r\n');
}

const PARTS = fixture('hand-written/parts');
const PROJECTS = {
  'one-file': fixture('hand-written/one-file'),
  barrels: { ...fixture('hand-written/barrels'), 'src/kit/parts.ts': PARTS['parts.ts'] },
  prompts: fixture('hand-written/prompts'),
  factory: { ...fixture('hand-written/factory'), ...PARTS },
  spreads: { ...fixture('hand-written/spreads'), ...PARTS },
  satisfies: { ...fixture('hand-written/satisfies'), ...PARTS },
  schemas: fixture('hand-written/schemas'),
  'crlf-and-tabs': { 'index.ts': withTabsAndCrlf(fixture('hand-written/one-file')['index.ts']) },
};

it.each(Object.entries(PROJECTS))('makes the diff that a colleague would make: %s', async (name, files) => {
  const shop = await Shop.pushed(server, files);
  const before = shop.files();
  await shop.store(withValues(await shop.stored(), CHANGES));

  await shop.succeed('pull');
  const diff = diffOf(before, shop.files(), 1).replaceAll('\r', '␍');
  await expect(`${diff}\n`).toMatchFileSnapshot(`expected/${name}.diff`);
  await shop.succeed('diff');
});

it('writes a file that does not parse anew, under the names that the others import', async () => {
  const shop = await Shop.pushed(server, PROJECTS.barrels);
  const before = shop.files();
  shop.replace('inputSchema: z.object({', 'inputSchema: z.object({{', 'src/kit/parts.ts');
  await shop.build(['name'], 'Store');

  expect((await shop.succeed('pull')).stderr).toContain('src/kit/parts.ts does not parse');
  expect(diffOf(before, shop.files()).match(/^===.*/gm)).toEqual(['=== index.ts', '=== src/kit/parts.ts']);
  await shop.succeed('diff');
});

it('leaves no old source after --force, but for what an environment imports', async () => {
  const shop = await Shop.pushed(server, {
    ...PROJECTS.barrels,
    'environments/production.env.ts': "export { wiki } from '../src/kit/parts.js';\n",
  });
  await shop.succeed('pull', '--force');
  expect(Object.keys(shop.files()).filter((name) => name.startsWith('src/'))).toEqual(['src/kit/parts.ts']);
  await shop.succeed('diff');
});
