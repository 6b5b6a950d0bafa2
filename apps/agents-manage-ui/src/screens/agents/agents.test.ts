import { expect, it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { fillDialog, save } from '../agent/test-steps.ts';

describeInBrowser('the agents list', (builder) => {
  it('creates an agent, marks it incomplete, and deletes it, on a phone', async () => {
    await builder.server.pushProject({ id: 'shop', name: 'Shop' });
    const page = await builder.open('/default/projects/shop/agents', { width: 390 });
    const status = async () =>
      (await page.request.get('/manage/tenants/default/projects/shop/agents/help-desk')).status();
    await page.getByRole('button', { name: 'Create agent' }).click();
    await fillDialog(page, { Name: 'Help desk' });
    await expectVisible(page.getByText('Start with a sub-agent'));
    await page.goBack();
    await expectVisible(page.getByText('Incomplete'));
    await expectAccessible(page);
    await save(page);
    expect(await status()).toBe(200);

    await page.getByRole('button', { name: 'Actions for Help desk' }).click();
    await page.getByRole('menuitem', { name: 'Delete agent' }).click();
    await save(page);
    expect(await status()).toBe(404);
  });
});
