import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser('history', (builder) => {
  const pathOf = (id) => `/manage/tenants/default/projects/${id}`;
  const live = async (id) =>
    (await builder.server.request('GET', `${pathOf(id)}/versions/main`)).body.data.definition;

  async function save(id, agent, { ref = 'main', message = undefined } = {}) {
    const definition = { id, name: id, agents: { help: { id: 'help', name: 'Help', ...agent } } };
    const { status } = await builder.server.request('PUT', `${pathOf(id)}/definition?ref=${ref}`, {
      definition,
      message,
    });
    expect(status).toBeLessThan(300);
  }

  it('shows the words that changed, and restores an earlier version', async () => {
    await save('shop', { prompt: 'Be warm and <b>brief</b>.' }, { message: 'The first try' });
    await save('shop', { prompt: 'Be stern and <b>brief</b>.' });
    const page = await builder.open('/default/projects/shop/history');
    await eventually(() => page.locator('del, ins').allTextContents()).toEqual(['warm', 'stern']);
    await expectVisible(page.getByText('and <b>brief</b>.'));
    await expectAccessible(page);

    await page.getByRole('link', { name: /The first try.*Owner, through the API/ }).click();
    await page.getByRole('button', { name: 'Restore' }).click();
    await eventually(() => page.getByRole('dialog').locator('del, ins').allTextContents()).toEqual([
      'stern',
      'warm',
    ]);
    await page.getByRole('button', { name: 'Restore version' }).click();
    await expectVisible(page.getByRole('link', { name: /^Restore .*in the builder.*Live/ }));
    expect((await live('shop')).agents.help.prompt).toBe('Be warm and <b>brief</b>.');
  });

  it('merges a branch by the choices made for its conflicts, and deletes it', async () => {
    await save('desk', { prompt: 'Be kind.' });
    const page = await builder.open('/default/projects/desk/history');
    await page.getByRole('button', { name: 'Create branch' }).click();
    await page.getByLabel('Branch name').fill('drafts/new tone');
    await page.keyboard.press('Enter');
    await expectVisible(page.getByRole('button', { name: 'Branch: drafts/new-tone' }));
    await save('desk', { name: 'Ours', prompt: 'Be quick.' });
    await save(
      'desk',
      { name: 'Theirs', prompt: 'Be playful.', description: 'New' },
      { ref: 'drafts/new-tone' },
    );

    await page.getByRole('button', { name: 'Merge drafts/new-tone' }).click();
    const merge = page.getByRole('button', { name: 'Merge branch' });
    await page.getByRole('group', { name: 'the prompt of' }).getByRole('radio', { name: 'Take' }).check();
    expect(await merge.isDisabled()).toBe(true);
    await page.getByRole('group', { name: 'the name of' }).getByRole('radio', { name: 'Keep' }).check();
    await expectAccessible(page);
    await merge.click();
    await expectVisible(page.getByRole('heading', { name: 'Merge drafts/new-tone into main' }));
    expect((await live('desk')).agents.help).toMatchObject({
      name: 'Ours',
      prompt: 'Be playful.',
      description: 'New',
    });

    await page.getByRole('tab', { name: 'Branches' }).click();
    await page.getByRole('button', { name: 'Delete drafts/new-tone' }).click();
    await page.getByRole('button', { name: 'Delete branch' }).click();
    await expectVisible(page.getByRole('tab', { name: 'Branches 1' }));
  });
});
