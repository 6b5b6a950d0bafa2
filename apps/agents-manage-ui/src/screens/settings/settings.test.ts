import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser(
  'project settings',
  (builder) => {
    it('show what is inherited, and start from it when one option is changed', async () => {
      const base = { model: 'mock/shop', fallbackModels: ['mock/spare'], providerOptions: { seed: 7 } };
      await builder.server.pushProject({
        id: 'shop',
        name: 'Shop',
        models: { base },
        stopWhen: { transferCountIs: 3 },
      });
      const page = await builder.open('/default/projects/shop/settings');
      await expectVisible(page.getByText('too long. Same as the model above.'));
      expect(await page.getByLabel('Step limit').getAttribute('placeholder')).toBe('12');

      const options = page.locator('details').last();
      await options.getByText('Fallbacks and options').click();
      await expectAccessible(page);
      await options.getByLabel('Temperature').fill('-1');
      await page.keyboard.press('Control+s');
      await expectVisible(page.getByText('The summarizer temperature of the project: Use 0 or more.'));
      await options.getByLabel('Temperature').fill('0.2');
      await page.getByLabel('Transfer limit').fill('');
      await page.keyboard.press('Control+s');
      const head = '/manage/tenants/default/projects/shop/versions/main';
      await eventually(async () => (await builder.server.request('GET', head)).body.data.definition).toEqual({
        id: 'shop',
        name: 'Shop',
        models: {
          base,
          summarizer: { fallbackModels: ['mock/spare'], providerOptions: { seed: 7, temperature: 0.2 } },
        },
      });
    });
  },
  { AGENTS_AGENT_EXECUTION_MAX_GENERATION_STEPS: '12' },
);
