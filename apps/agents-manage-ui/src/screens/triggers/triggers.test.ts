import { expect, it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { openProject } from '../../testing/open-project.ts';

describeInBrowser('triggers', (builder) => {
  it('sets up a schedule and a webhook, runs them, and leads to their conversations', async () => {
    const { page, click, save } = await openProject(builder, 'triggers', {
      models: { base: { model: 'mock/default' } },
    });
    const choose = async (label: string, option: string) => {
      await page.getByRole('combobox', { name: label }).click();
      await page.getByRole('option', { name: option }).click();
    };
    const done = page.getByRole('list', { name: 'Runs', exact: true }).getByText('Done');

    await click('Create trigger');
    await page.getByLabel('Name').fill('Digest');
    await click('Create schedule');
    await choose('How often', 'Every month');
    await page.getByLabel('At', { exact: true }).fill('07:45');
    await expectVisible(
      page
        .getByRole('list', { name: 'Next runs' })
        .getByText(/ 1, .*07:45/)
        .first(),
    );
    await page.getByLabel('Message').fill('Sum up the month.');
    await click('Save and run now');
    await expectVisible(done);
    await click('Run again');
    await expectVisible(done.nth(1));
    await expectAccessible(page);

    await page.getByRole('main').getByRole('link', { name: 'Triggers' }).click();
    await click('Create trigger');
    await page.getByLabel('Name').fill('Orders');
    await choose('When it starts', 'When a webhook arrives');
    await click('Create webhook');
    await click('Add header');
    await page.getByLabel('Value of header 1').fill('open-sesame');
    await page.getByLabel('Message').fill('Check order {{id}}.');
    const saved = await save();
    expect(saved.agents.support.scheduledTriggers.digest.cronExpression).toBe('45 7 1 * *');
    expect(JSON.stringify(saved)).not.toContain('open-sesame');
    await expectVisible(page.getByPlaceholder('Saved. Type to replace it'));

    const url = await page.getByText(/\/triggers\/orders$/).innerText();
    await fetch(url, { method: 'POST', headers: { 'x-api-key': 'open-sesame' }, body: '{"id":"<b>7</b>"}' });
    await expectVisible(done);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Check order <b>7</b>.' }).click();
    await expectVisible(page.getByRole('heading', { name: 'Check order <b>7</b>.' }));
  });
});
