import { startFakeProvider } from '@tandem/agents-runtime/testing';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser('the first run', (builder) => {
  async function ask(projectId, agentId) {
    const token = await builder.server.createApiKey({ projectId, agentId });
    const messages = [{ role: 'user', content: 'Hello' }];
    const { body } = await builder.server.request(
      'POST',
      '/run/v1/chat/completions',
      { messages },
      { token },
    );
    return body.choices[0].message.content;
  }

  it('leads from an empty server to a project that answers, and back when it is deleted', async () => {
    // The change feed may tell of the deletion first, and the page then asks once more for the branches.
    const page = await builder.open('/', { expectedErrors: [/status of 404/] });
    await expectVisible(page.getByText('No model is connected yet'));
    expect(new URL(page.url()).pathname).toBe('/default/projects/new');
    await expectAccessible(page);

    await page.getByLabel('Project name').fill('New');
    await page.getByLabel('ID', { exact: true }).fill('new');
    await page.getByRole('button', { name: 'Create project with the mock model' }).click();
    await expectVisible(page.getByText('Choose another ID'));
    await page.getByLabel('ID', { exact: true }).fill('shop');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/projects/shop/agents/assistant');
    expect(await ask('shop', 'assistant')).toMatch(/mock/i);

    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByRole('button', { name: 'Delete project' }).click();
    await page.getByLabel('to confirm').fill('shop');
    await page.keyboard.press('Enter');
    await expectVisible(page.getByRole('heading', { name: 'Create your first project' }));
  });

  it('keeps a local model only once it answers, and runs a template on it', async () => {
    const model = await startFakeProvider([{ error: { status: 401 } }, 'Yes', 'Hello from the local model']);
    onTestFinished(() => model.close());
    const page = await builder.open('/default/projects/new');
    await page.getByLabel('Project name').fill('Café trips');
    await page.getByRole('radio', { name: 'Starter' }).check();
    await page.getByRole('button', { name: 'Use a local model' }).click();
    await page.getByLabel('Server URL').fill(model.settings.providerOptions.baseURL);
    await page.getByLabel('API key').fill('local-key');
    await page.getByRole('button', { name: 'Test and connect' }).click();
    await expectVisible(page.getByText('The test failed, so nothing was saved.'));
    const { body } = await builder.server.request('GET', '/manage/tenants/default/model-providers');
    expect(body.data.providers.filter(({ configured }) => configured)).toEqual([]);

    await page.getByRole('button', { name: 'Test and connect' }).click();
    await eventually(() => page.getByRole('combobox', { name: 'Model' }).textContent()).toBe(
      'custom/llama3.2',
    );
    await page.getByRole('button', { name: 'Create project', exact: true }).click();
    await page.waitForURL('**/projects/cafe-trips/agents/trip-planner');
    expect(await ask('cafe-trips', 'trip-planner')).toBe('Hello from the local model');
    expect(model.requests.at(-1).headers.authorization).toBe('Bearer local-key');
  });
});
