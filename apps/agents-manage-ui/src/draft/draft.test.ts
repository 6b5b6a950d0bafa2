import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../testing/browser.ts';

describeInBrowser('the draft', (builder) => {
  async function openSettings(id, expectedErrors = []) {
    await builder.server.pushProject({ id, name: 'Shop', description: 'First' });
    const page = await builder.open(`/default/projects/${id}/settings`, { expectedErrors });
    const path = `/manage/tenants/default/projects/${id}`;
    return {
      page,
      name: page.getByLabel('Project name'),
      description: page.getByLabel('Description'),
      saved: async () => (await builder.server.request('GET', path)).body.data,
      writeElsewhere: (fields) => builder.server.request('PATCH', path, fields),
    };
  }

  it("takes in someone else's change, which neither undo nor save loses", async () => {
    const { page, name, description, saved, writeElsewhere } = await openSettings('merged');
    await name.fill('Mine');
    await writeElsewhere({ description: 'Theirs' });
    await eventually(() => description.inputValue()).toBe('Theirs');
    await page.getByRole('button', { name: 'Undo' }).click();
    expect([await name.inputValue(), await description.inputValue()]).toEqual(['Shop', 'Theirs']);
    await page.getByRole('button', { name: 'Redo' }).click();
    await page.keyboard.press('Control+s');
    await expectVisible(page.getByText('All changes saved'));
    expect(await saved()).toMatchObject({ name: 'Mine', description: 'Theirs' });
  });

  it('asks about a field that both changed', async () => {
    const { page, name, description, saved, writeElsewhere } = await openSettings('clash', [/status of 409/]);
    await name.fill('Mine');
    await description.fill('My words');
    await writeElsewhere({ name: 'Theirs' });
    await page.getByRole('button', { name: 'Compare and save' }).click();
    await page.getByRole('radio', { name: /Use theirs/ }).check();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Save with these choices' }).click();
    await eventually(() => name.inputValue()).toBe('Theirs');
    expect(await saved()).toMatchObject({ name: 'Theirs', description: 'My words' });
  });

  it('shows a problem at its field, and does not save it', async () => {
    const { page, name, saved } = await openSettings('invalid');
    await name.fill('');
    await expectVisible(page.getByText('This is required.', { exact: true }));
    await page.keyboard.press('Control+s');
    await expectVisible(page.getByText('Not saved'));
    expect(await saved()).toMatchObject({ name: 'Shop' });
  });

  it('asks before leaving, and outlives a reload and the server going away', async () => {
    const { page, name, saved } = await openSettings('kept', [/net::ERR_/, /status of 503/]);
    await name.click();
    await name.fill('Kept');
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept());
    await page.reload();
    await asked;
    await eventually(() => name.inputValue()).toBe('Kept');

    const banner = page.getByText('Your changes are kept in this tab');
    await builder.whileServerIsAway(async () => {
      await expectVisible(banner);
      await page.keyboard.press('Control+s');
      await expectVisible(page.getByText('Not saved'));
    });
    await banner.waitFor({ state: 'hidden' });
    await page.keyboard.press('Control+s');
    await eventually(saved).toMatchObject({ name: 'Kept' });
  });

  it('says when live sync is paused', async () => {
    const { page } = await openSettings('paused');
    const status = { state: 'paused', message: 'index.ts does not load.' };
    await builder.server.request('PUT', '/manage/tenants/default/projects/paused/sync-status', status);
    await expectVisible(page.getByText('Live sync with your code is paused. index.ts does not load.'));
  });
});
