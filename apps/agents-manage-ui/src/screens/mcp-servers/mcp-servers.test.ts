import { startMcpServer } from '@tandem/agents-runtime/testing';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { openProject } from '../../testing/open-project.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

describeInBrowser('MCP servers', (builder) => {
  it('adds a server, says why it fails, shows its tools as text, and keeps selection and approval', async () => {
    let locked = true;
    const mcp = await startMcpServer({
      intercept: (_, response) => locked && !!response.writeHead(401).end(),
      tools: {
        refund: {
          description: MARKUP,
          inputSchema: { properties: { amount: { type: 'number' } } },
          run: () => '',
        },
        '<b>wipe</b>': { run: () => '' },
      },
    });
    onTestFinished(() => mcp.close());
    const { page, click, save } = await openProject(builder, 'mcp-servers');

    await click('Add server');
    await page.getByLabel('Name').fill('Orders');
    await page.getByLabel('URL').fill(mcp.url);
    await click('Connect server');
    await expectVisible(page.getByRole('alert').getByText(/401/));

    locked = false;
    await click('Check again');
    await page.getByText(MARKUP).click();
    await expectVisible(page.getByText('Number, optional'));
    await page.getByRole('checkbox', { name: '<b>wipe</b>' }).uncheck();
    await click('Add to sub-agent');
    await page.getByRole('menuitem', { name: 'Support › Desk' }).click();
    await page.getByRole('switch', { name: 'refund needs approval' }).click();
    expect(await page.locator('main img, main b').count()).toBe(0);
    await expectAccessible(page);

    const saved = await save();
    expect(saved.tools.orders.config.mcp).toEqual({ server: { url: mcp.url }, activeTools: ['refund'] });
    expect(saved.agents.support.subAgents.desk.canUse).toMatchObject([
      { toolId: 'orders', toolPolicies: { refund: { needsApproval: true } } },
    ]);

    await page.getByRole('button', { name: 'Add header' }).last().click();
    await page.getByLabel('Header 1').fill('x-user');
    await page.getByLabel('Value 1').fill('{{headers.user}}');
    await click('Check again');
    await expectVisible(page.getByText('give a sample value of the header user'));
    await page.getByLabel('Sample value of user').fill('u1');
    await click('Check again');
    await expectVisible(page.getByText('It offers 2 tools'));
    expect(mcp.requestHeaders.at(-1)['x-user']).toBe('u1');

    await click('Delete');
    await expectVisible(page.getByText('It is used by Support › Desk'));
    await click('Delete server');
    expect(JSON.stringify(await save())).not.toContain('orders');
  });
});
