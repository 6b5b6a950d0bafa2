import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it } from 'vitest';
import { Shop } from '../../../../agents-cli/src/sync/test-shop.ts';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { drawLine, fillDialog, onCanvas, save } from './test-steps.ts';

function supportProject(id, front = {}) {
  const subAgents = {
    front: { id: 'front', name: 'Front desk', prompt: 'Greet.', canTransferTo: ['billing'], ...front },
    billing: { id: 'billing', name: 'Billing', prompt: 'Bill.' },
  };
  return {
    id,
    name: 'Shop',
    agents: { support: { id: 'support', name: 'Support', defaultSubAgentId: 'front', subAgents } },
  };
}

const canvasOf = (id) => `/default/projects/${id}/agents/support`;
const promptOf = (page) => page.getByLabel('Prompt', { exact: true });

async function read(page, path) {
  return (await (await page.request.get(`/manage/tenants/default/projects/${path}`)).json()).data;
}
const storedAgent = async (page, id) => (await read(page, `${id}/versions/main`)).definition.agents.support;

describeInBrowser('the agent canvas', (builder) => {
  it('adds, connects, removes and undoes, and keeps positions out of the definition', async () => {
    await builder.server.pushProject(supportProject('edits'));
    const page = await builder.open(canvasOf('edits'));
    await page
      .getByRole('button', { name: 'Add Sub-agent' })
      .dragTo(page.getByRole('application'), { targetPosition: { x: 520, y: 600 } });
    await fillDialog(page, { Name: 'Rückgaben' });
    await promptOf(page).pressSequentially('Case {{conv');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Add Function tool' }).click();
    await fillDialog(page, { Name: 'label' });
    await page.getByRole('switch', { name: 'Needs approval' }).click();

    await drawLine(page, 'Sub-agent Front desk', 'Sub-agent Rückgaben');
    await page.getByRole('button', { name: 'Delegate', exact: true }).click();
    await onCanvas(page, 'Front desk delegates to Rückgaben').waitFor({ state: 'attached' });

    await onCanvas(page, 'Sub-agent Billing').press('Enter');
    await page.getByRole('button', { name: 'Add transfer' }).press('Enter');
    await page.getByRole('menuitem', { name: 'Rückgaben' }).press('Enter');
    await onCanvas(page, 'Sub-agent Billing').click();
    await page.keyboard.press('Delete');
    await onCanvas(page, 'Sub-agent Billing').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+z');
    await expectVisible(onCanvas(page, 'Sub-agent Billing'));
    await expectAccessible(page);
    await save(page);

    const before = supportProject('edits').agents.support;
    expect((await storedAgent(page, 'edits')).subAgents).toEqual({
      front: { ...before.subAgents.front, canDelegateTo: ['ruckgaben'] },
      billing: { ...before.subAgents.billing, canTransferTo: ['ruckgaben'] },
      ruckgaben: {
        id: 'ruckgaben',
        name: 'Rückgaben',
        prompt: 'Case {{$conversation.id}}',
        canUse: [{ toolId: 'label', toolPolicies: { '*': { needsApproval: true } } }],
      },
    });

    const place = () => onCanvas(page, 'Sub-agent Billing').evaluate(({ style }) => style.transform);
    const storedPlace = async () =>
      (await read(page, 'edits/agents/support/layout')).positions['subAgent:billing'];
    const storedBefore = await storedPlace();
    await onCanvas(page, 'Sub-agent Billing').dragTo(page.getByRole('application'), {
      targetPosition: { x: 400, y: 160 },
      steps: 3,
    });
    await eventually(storedPlace).not.toEqual(storedBefore);
    const moved = await place();
    await page.reload();
    expect(await place()).toBe(moved);
    await expectVisible(page.getByText('All changes saved'));
  });

  it('keeps the work of two tabs that edit the same agent', async () => {
    await builder.server.pushProject(supportProject('tabs'));
    const [one, two] = await Promise.all([1, 2].map(() => builder.open(`${canvasOf('tabs')}?node=front`)));
    await promptOf(one).fill('Greet warmly.');
    await two.getByLabel('Name').fill('Reception');
    await two.getByRole('button', { name: 'Add Sub-agent' }).click();
    await fillDialog(two, { Name: 'Returns' });
    await save(two);
    await expectVisible(onCanvas(one, 'Sub-agent Returns'));
    await save(one);

    await onCanvas(two, 'Sub-agent Reception').click();
    await eventually(() => promptOf(two).inputValue()).toBe('Greet warmly.');
    expect((await storedAgent(one, 'tabs')).subAgents).toMatchObject({
      front: { name: 'Reception', prompt: 'Greet warmly.' },
      returns: { name: 'Returns' },
    });
  });

  it('shows markup as text, and leads from a problem to its node', async () => {
    const markup = '<img src=x onerror="console.error(1)"><script>console.error(2)</script>';
    await builder.server.pushProject(
      supportProject('markup', { name: markup, description: markup, prompt: markup }),
    );
    const page = await builder.open(`${canvasOf('markup')}?node=front`, { theme: 'dark' });
    await expectVisible(page.getByRole('heading', { name: markup }));
    expect(await onCanvas(page, `Sub-agent ${markup}`).textContent()).toContain(markup);
    expect(await promptOf(page).inputValue()).toBe(markup);
    expect(await page.locator('main img, main script').count()).toBe(0);

    await page.getByLabel('Name').fill('');
    await onCanvas(page, 'Sub-agent Billing').click();
    await expectVisible(onCanvas(page, 'Sub-agent front').getByText('Fix this'));
    await expectAccessible(page);
    await page.getByRole('button', { name: '1 problem' }).click();
    await page.getByText('This is required.').click();
    await eventually(() => page.getByLabel('Name').getAttribute('aria-invalid')).toBe('true');
  });

  it('changes one value in the file under inkeep dev, and follows the file', async () => {
    const shop = new Shop({ url: 'http://localhost:3002', ownerToken: '' }, undefined, 'default');
    const dev = shop.start(['dev', '--port', '0'], { env: { DATABASE_URL: await createTestDatabase() } });
    const url = await dev.waitFor(/(http:\/\/[\w.]+:\d+)/);
    await dev.waitFor(/^curl /m);
    const ownerToken = readFileSync(join(shop.home, '.inkeep/data/owner-token'), 'utf8').trim();
    const page = await builder.open(`${canvasOf('shop')}?node=clerk`, { server: { url, ownerToken } });

    const before = shop.files();
    await promptOf(page).fill('Be kind.');
    await save(page);
    await eventually(() => shop.files()).toEqual({
      ...before,
      'index.ts': before['index.ts'].replace('Be brief.', 'Be kind.'),
    });

    shop.replace("name: 'Clerk'", "name: 'Cashier'");
    await expectVisible(onCanvas(page, 'Sub-agent Cashier'));
    await page.getByRole('tab', { name: 'Code' }).click();
    await eventually(() => page.getByRole('textbox', { name: 'TypeScript' }).textContent()).toMatch(
      /subAgent\(.*Cashier.*Be kind\./,
    );
    await page.close();
  }, 120_000);
});
