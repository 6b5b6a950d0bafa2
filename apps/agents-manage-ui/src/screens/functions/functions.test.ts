import { expect, it } from 'vitest';
import { describeInBrowser, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { openProject } from '../../testing/open-project.ts';

describeInBrowser('functions', (builder) => {
  it('creates a function, runs it before it is saved, and deletes it with its uses', async () => {
    const { page, click, save } = await openProject(builder, 'functions');
    await click('Create function');
    await page.getByLabel('Name').fill('greet');
    await page.keyboard.press('Enter');

    await click('Run test');
    await expectVisible(page.getByRole('alert').getByText(/do not fit/));
    const code = "({ name }) => { console.log('Greeting', name); return 'Hello ' + name; }";
    await page.getByRole('textbox', { name: 'Code' }).fill(code);
    await page.getByRole('group', { name: 'Sample inputs' }).getByLabel('name').fill('<b>you</b>');
    await click('Run test');
    await expectVisible(page.getByRole('group', { name: 'Result' }).getByText('Hello <b>you</b>'));
    await expectVisible(page.getByRole('group', { name: 'Logs' }).getByText('Greeting <b>you</b>'));
    await expectVisible(page.getByText(/Took [\d,]+ ms/));
    await expectAccessible(page);

    const saved = await save();
    expect(saved.functions.greet.executeCode).toBe(code);
    expect(saved.agents.support.subAgents.desk.canUse).toMatchObject([{ toolId: 'greet' }]);

    await click('Delete');
    await expectVisible(page.getByText('It is used by Support › Desk'));
    await click('Delete function');
    expect(JSON.stringify(await save())).not.toContain('greet');
  });

  it("keeps a renamed function's approval, and offers to keep its hooks", async () => {
    const canUse = [{ toolId: 'pay', toolPolicies: { refund: { needsApproval: true } } }];
    const gate = { id: 'gate', name: 'Gate' };
    const { page, click, save } = await openProject(builder, 'functions/pay', {
      functions: { pay: { id: 'pay', executeCode: '() => 1' } },
      agents: {
        support: {
          id: 'support',
          name: 'Support',
          functionTools: { pay: { id: 'pay', name: 'refund', functionId: 'pay' } },
          subAgents: { desk: { id: 'desk', name: 'Desk', canUse } },
        },
      },
      hookDefinitions: { gate: { ...gate, executeCode: '() => {}' } },
      hooks: {
        gate: {
          ...gate,
          hookDefinitionId: 'gate',
          scope: 'project',
          hookPoint: 'before-args',
          tools: ['refund'],
        },
      },
    });
    await page.getByLabel('Name', { exact: true }).fill('pay_back');
    await click('Update hooks');
    const { hooks, agents } = await save();
    expect(hooks.gate.tools).toContain('pay_back');
    expect(agents.support.subAgents.desk.canUse[0].toolPolicies).toEqual({ '*': { needsApproval: true } });
  });
});
