import { calls, deployAgent, toolResults } from '@tandem/agents-api/testing';
import { it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser('approvals', (builder) => {
  it('are counted, approved or denied with a reason, and lead to the conversation with its feedback', async () => {
    const agent = await deployAgent(builder.server, {
      model: (request) =>
        toolResults(request)[0]
          ? `Told: ${toolResults(request)[0]}`
          : calls('refund', { order: '<b>A7</b>' }),
      functions: { refund: 'async () => "Refunded"' },
      subAgents: { main: { canUse: [{ toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } }] } },
      agent: { executionMode: 'durable' },
    });
    for (const name of ['First', 'Second']) await agent.say(name, { body: { conversationId: name } });
    const feedback = { conversationId: 'Second', type: 'negative', details: 'Still waiting' };
    await builder.server.request('POST', '/run/v1/feedback', feedback, { token: agent.key });

    const page = await builder.open(`/default/projects/${agent.projectId}/approvals`);
    const card = (title) => page.getByRole('listitem').filter({ hasText: title });
    await expectVisible(page.getByRole('link', { name: 'Approvals 2 waiting' }));
    await expectVisible(card('First').getByText('<b>A7</b>'));
    await expectAccessible(page);
    await card('First').getByRole('button', { name: 'Approve' }).click();
    await expectVisible(page.getByRole('link', { name: 'Approvals 1 waiting' }));

    await page.getByRole('link', { name: 'Second' }).click();
    await expectVisible(page.getByText('Still waiting'));
    await page.getByRole('link', { name: 'Decide in Approvals' }).click();
    await card('Second').getByRole('button', { name: 'Deny' }).click();
    await page.getByLabel('Reason').fill('Too old');
    await page.getByRole('button', { name: 'Deny call' }).click();
    await expectVisible(page.getByText('Nothing is waiting'));
    await page.goBack();
    await expectVisible(page.getByText(/Told: .*Too old/));
  });
});
