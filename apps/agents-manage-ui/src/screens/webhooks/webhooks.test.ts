import { deployAgent, startReceiver } from '@tandem/agents-api/testing';
import { expect, it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser('webhooks', (builder) => {
  it('are created with a secret shown once, keep their headers when edited, and show deliveries', async () => {
    const agent = await deployAgent(builder.server, { model: ['Hello'] });
    const receiver = await startReceiver();
    const page = await builder.open(`/default/projects/${agent.projectId}/webhooks`, {
      expectedErrors: [/status of 400/],
    });
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await press('Create webhook');
    await page.getByLabel('Name').fill('Help desk');
    await page.getByLabel('URL').fill(receiver.url);
    await press('Save webhook');
    await expectVisible(page.getByText('Choose at least one event.'));
    await page.getByLabel('An agent answers').click();
    await press('Add header');
    await page.getByLabel('Header 1').fill('X-Token');
    await page.getByLabel('Value 1').fill('tiger');
    await expectAccessible(page);
    await press('Save webhook');
    await expectVisible(page.getByText(/^whsec_/));
    await press('Done');

    await press('Edit');
    await page.getByLabel('Name').fill('CRM');
    await press('Save webhook');
    await expectVisible(page.getByRole('heading', { name: 'CRM' }));
    await press('Send test');
    await expectVisible(page.getByText('The test arrived.'));
    await agent.say('Hi');
    await expectVisible(page.getByText('Delivered'));
    await expectAccessible(page);
    expect(receiver.received.map(({ headers }) => headers['x-token'])).toEqual(['tiger', 'tiger']);
    expect(await page.content()).not.toMatch(/whsec_|tiger/);

    await press('More actions');
    await page.getByRole('menuitem', { name: 'Delete webhook' }).click();
    await press('Delete webhook');
    await expectVisible(page.getByText('No webhooks yet'));
  });
});
