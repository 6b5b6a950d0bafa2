import { calls, deployAgent } from '@tandem/agents-api/testing';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { openProject } from '../../testing/open-project.ts';

const hookOf = (id, rest = {}) => ({
  id,
  name: id,
  hookDefinitionId: 'code',
  scope: 'project',
  hookPoint: 'after-result',
  ...rest,
});
const hookDefinitions = {
  code: {
    id: 'code',
    name: 'Code',
    executeCode: "({ result }) => ({ action: 'proceed', result: result.note })",
  },
};

describeInBrowser('hooks', (builder) => {
  it('adds a hook from a recipe, tests it and saves it', async () => {
    const { page, click, save } = await openProject(builder, 'hooks');
    await click('Add hook');
    await page.getByRole('button', { name: /Ask above an amount/ }).click();
    await expectVisible(page.getByText('No tool here matches “refund”'));

    await page.getByLabel('amount', { exact: true }).fill('900');
    await click('Run test');
    await expectVisible(page.getByText('A refund of 900 is over the limit of 100.'));
    await page.getByLabel('amount', { exact: true }).fill('90');
    await click('Run test');
    await expectVisible(page.getByText('with the inputs unchanged'));
    await expectAccessible(page);

    expect(Object.values((await save()).hooks)).toMatchObject([
      { scope: 'project', hookPoint: 'before-args', tools: ['refund'], onError: 'abort' },
    ]);
    await click('Delete');
    await click('Delete hook');
    expect(JSON.stringify(await save())).not.toContain('amount');
  });

  it("lists the project's hooks before an agent's, and reorders and switches them", async () => {
    const hooks = { a: hookOf('a', { scope: 'agent', agentId: 'support' }), b: hookOf('b'), c: hookOf('c') };
    const { page, click, save } = await openProject(builder, 'hooks', { hooks, hookDefinitions });
    const order = () =>
      page.getByRole('region', { name: 'After a tool answers' }).getByRole('link').allTextContents();
    await eventually(order).toEqual(['b', 'c', 'a']);
    await click('Run c earlier');
    await eventually(order).toEqual(['c', 'b', 'a']);
    await page.getByRole('switch', { name: 'a is on' }).click();
    await expectAccessible(page);
    expect((await save()).hooks).toMatchObject({ a: { enabled: false }, b: { order: 1 }, c: { order: 0 } });
  });

  it('shows before and after for a recorded call, picked or linked', async () => {
    const agent = await deployAgent(builder.server, {
      model: [calls('find'), { text: 'Done.' }],
      functions: { find: "() => ({ note: '<b>late</b>', rows: 7 })" },
      project: { hookDefinitions, hooks: { trim: hookOf('trim', { enabled: false }) } },
    });
    await agent.say('Find it');
    const list = `/default/projects/${agent.projectId}/hooks`;
    const page = await builder.open(`${list}/trim`);
    async function expectBeforeAndAfter() {
      await page.getByRole('button', { name: 'Run test' }).click();
      await expectVisible(page.getByRole('group', { name: 'Before' }).getByText('"rows": 7'));
      await expectVisible(page.getByRole('group', { name: 'After' }).getByText('<b>late</b>'));
    }

    await page.getByRole('button', { name: 'Use a recorded call' }).click();
    await page.getByRole('dialog').getByRole('button', { name: /find/ }).click();
    await expectBeforeAndAfter();

    const { data } = (
      await builder.server.request(
        'GET',
        `/manage/tenants/default/projects/${agent.projectId}/conversations/${agent.conversationId}/trace`,
      )
    ).body;
    const call = data[0].spans.find(({ kind }) => kind === 'tool').attributes['gen_ai.tool.call.id'];
    await page.goto(`${list}?conversation=${agent.conversationId}&call=${call}`);
    await page.getByRole('link', { name: 'trim' }).click();
    await expectBeforeAndAfter();
  });
});
