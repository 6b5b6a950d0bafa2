import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { deployAgent } from '@tandem/agents-api/testing';
import { expect, it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';

/** The package that has the OpenAI client installed. */
const cwd = fileURLToPath(new URL('../../../../agents-api', import.meta.url));
const run = async (command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env: { PATH: process.env.PATH } })).stdout;
const runScript = (code) => run(process.execPath, '--input-type=module', '-e', code);

describeInBrowser('API keys', (builder) => {
  it('shows a key once, with snippets that reach the agent until it is revoked', async () => {
    const plan = 'it\'s "$HOME" `gold` \\';
    const headersSchema = {
      type: 'object',
      properties: { 'x-plan': { enum: [plan] } },
      required: ['x-plan'],
    };
    const { projectId } = await deployAgent(builder.server, {
      model: () => 'Welcome',
      agent: { contextConfig: { id: 'context', headersSchema } },
    });
    const page = await builder.open(`/default/projects/${projectId}/api-keys`);
    await page.getByRole('button', { name: 'Create API key' }).click();
    await page.getByLabel('Name').fill('Website');
    await page.getByLabel('Expires').click();
    await page.getByRole('option', { name: 'In 7 days' }).click();
    await page.getByRole('button', { name: 'Create key' }).click();

    async function snippet(name) {
      await page.getByRole('tab', { name }).click();
      return page.getByRole('tabpanel', { name }).locator('pre').first().textContent();
    }
    const curl = await snippet('curl');
    const key = await page.locator('pre').first().textContent();
    await expectAccessible(page);
    expect(JSON.parse(await run('sh', '-c', curl)).choices[0].message.content).toBe('Welcome');
    expect(await runScript(await snippet('OpenAI client'))).toBe('Welcome\n');
    const chat = { id: 'chat', messages: [{ id: 'm', role: 'user', parts: [{ type: 'text', text: 'Hi' }] }] };
    const post = `console.log(await (await POST(Response.json(${JSON.stringify(chat)}))).text())`;
    expect(await runScript(`${await snippet('useChat')}\n${post}`)).toContain('"delta":"Welcome"');

    await page.getByRole('button', { name: 'Done' }).click();
    await page.reload();
    const row = page.getByRole('listitem').filter({ hasText: 'Website' });
    expect(await row.textContent()).toMatch(/Last used (just now|.* ago)Expires in 6 days/);
    expect(await page.content()).not.toContain(key);

    await page.getByRole('button', { name: 'Revoke Website' }).click();
    await page.getByRole('button', { name: 'Revoke key' }).click();
    await row.waitFor({ state: 'detached' });
    await expectVisible(page.getByRole('button', { name: 'Revoke Test' }));
    expect(JSON.parse(await run('sh', '-c', curl)).status).toBe(401);
  });
});
