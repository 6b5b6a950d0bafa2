import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

const PROJECT = '/manage/tenants/default/projects/shop';

describeInBrowser(
  'credentials',
  (builder) => {
    const saved = async () =>
      (await builder.server.request('GET', `${PROJECT}/versions/main`)).body.data.definition;

    it('never get their secrets back to the page, and let go of their users when deleted', async () => {
      const crm = {
        id: 'crm',
        type: 'memory',
        credentialStoreId: 'memory-default',
        retrievalParams: { key: 'CRM' },
      };
      await builder.server.pushProject({
        id: 'shop',
        name: 'Shop',
        credentialReferences: { crm },
        externalAgents: {
          sales: { id: 'sales', name: 'Sales', baseUrl: builder.server.url, credentialReferenceId: 'crm' },
        },
      });
      const page = await builder.open('/default/projects/shop/credentials');
      const replies = [];
      await page.route(/\/manage\/(?!.*\/changes$)/, async (route) => {
        const response = await route.fetch();
        replies.push(await response.text());
        await route.fulfill({ response });
      });
      const shown = async () =>
        (await page.content()) + (await page.evaluate('JSON.stringify([localStorage, sessionStorage])'));

      await page.getByRole('button', { name: 'Add credential' }).click();
      await page.getByLabel('Name').fill('Orders');
      await page.getByLabel('Secret').fill('hush-first');
      await page.keyboard.press('Enter');
      await expectVisible(page.getByText('Secret stored'));
      await expectVisible(page.getByText('Set on the server'));
      expect(await shown()).not.toContain('hush-');

      await page.getByRole('link', { name: 'crm' }).click();
      await expectVisible(page.getByRole('link', { name: 'Sales' }));
      await expectAccessible(page);
      await page.getByLabel('New secret').fill('hush-second');
      await page.keyboard.press('Enter');
      await expectVisible(page.getByText('Stored the secret'));
      expect(await shown()).not.toContain('hush-');

      await page.getByRole('button', { name: 'Delete credential' }).click();
      await page.getByRole('dialog').getByRole('button', { name: 'Delete credential' }).click();
      await page.getByRole('button', { name: /^Save/ }).click();
      await eventually(async () => Object.keys((await saved()).credentialReferences)).toEqual(['orders']);
      await expectVisible(page.getByRole('button', { name: 'Delete CRM' }));
      await page.unrouteAll({ behavior: 'wait' });
      expect(replies.join()).toContain('"key":"ORDERS"');
      expect(replies.join() + (await shown())).not.toContain('hush-');
    });
  },
  { INKEEP_EXPOSED_ENV: 'CRM', CRM: 'hush-variable' },
);
