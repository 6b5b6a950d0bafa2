import { bySubAgent, calls, deployAgent, hookFields } from '@tandem/agents-api/testing';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser('conversations', (builder) => {
  it('are charted, paged, searched and filtered, and the address keeps the choice', async () => {
    const agent = await deployAgent(builder.server, {
      model: ({ messages }) =>
        messages.at(-1).text.includes('Broken') ? { error: { status: 400 } } : 'Hello.',
    });
    await agent.say('Broken parcel');
    await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        agent.say(`Order ${index}`, { body: { conversationId: `c${index}` } }),
      ),
    );
    const page = await builder.open(`/default/projects/${agent.projectId}/conversations`);
    const titles = () => page.getByRole('table').getByRole('link').allTextContents();
    await expectVisible(page.getByRole('button', { name: /^Runs 51/ }));
    await expectVisible(page.getByRole('button', { name: /^Errors 1 / }));
    await page.getByRole('button', { name: 'Older' }).click();
    await eventually(titles).toEqual(['Broken parcel']);
    await expectAccessible(page);

    await page.getByRole('searchbox').fill('order 42');
    await eventually(titles).toEqual(['Order 42']);
    await page.getByRole('combobox', { name: 'Status' }).click();
    await page.getByRole('option', { name: 'Failed' }).click();
    await page.reload();
    await expectVisible(page.getByText('No conversation matches'));
    await page.getByRole('searchbox').fill('');
    await eventually(titles).toEqual(['Broken parcel']);
    await page.getByRole('link', { name: 'Broken parcel' }).click();
    await expectVisible(page.getByText('The model could not answer'));

    await page.getByRole('button', { name: 'Delete', exact: true }).click();
    await page.getByRole('button', { name: 'Delete conversation' }).click();
    await expectVisible(page.getByRole('button', { name: /^Runs 50/ }));
  });

  it('show delegations, hooks and artifacts, and offer a call as a sample for hooks', async () => {
    const guard = `async ({ artifacts }) => {
      await artifacts.write('note', 'Kept by the hook');
      return { action: 'block', result: 'No refunds.' };
    }`;
    const agent = await deployAgent(builder.server, {
      model: bySubAgent({
        desk: [calls('delegate_to_billing', { message: 'Refund A7' }), 'We cannot.'],
        billing: [calls('refund', { order: 'A7' }), 'Refused.'],
      }),
      subAgents: { desk: { canDelegateTo: ['billing'] }, billing: {} },
      functions: { refund: '() => 1' },
      project: hookFields({ guard: ['before-args', guard, { tools: ['refund'] }] }),
    });
    const { toolCallId } = (await agent.say('Refund me')).frames.find(
      ({ type }) => type === 'tool-input-available',
    );
    const project = `/default/projects/${agent.projectId}`;
    const page = await builder.open(`${project}/conversations/${agent.conversationId}`);
    await expectVisible(page.getByText('desk delegated to billing'));
    await expectVisible(page.getByText('The hook guard blocked the call'));

    await page.getByRole('link', { name: 'View trace' }).click();
    await page.getByRole('treeitem', { name: /Hook: guard Blocked/ }).click();
    await page.keyboard.press('ArrowUp');
    await expectVisible(page.getByText('No refunds.'));
    expect(await page.getByRole('link', { name: 'Test a hook on this call' }).getAttribute('href')).toBe(
      `${project}/hooks?conversation=${agent.conversationId}&call=${toolCallId}`,
    );
    await expectAccessible(page);
    await page.keyboard.press('ArrowLeft');
    await page.getByRole('treeitem', { name: /guard/ }).waitFor({ state: 'detached' });

    await page.getByRole('tab', { name: 'Artifacts' }).click();
    await page.getByRole('link', { name: /note/ }).click();
    await expectVisible(page.getByRole('dialog').getByText('Kept by the hook'));
  });
});
