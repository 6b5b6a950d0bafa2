import { calls, deployAgent, gate, hookFields, toolResults } from '@tandem/agents-api/testing';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';

describeInBrowser(
  'try it',
  (builder) => {
    async function open(options, { query = 'pane=try', ...pageOptions } = {}) {
      const agent = await deployAgent(builder.server, options);
      const page = await builder.open(
        `/default/projects/${agent.projectId}/agents/assistant?${query}`,
        pageOptions,
      );
      const panel = page.getByRole('region', { name: 'Try it' });
      const box = panel.getByRole('textbox', { name: 'Message' });
      const press = (name) => panel.getByRole('button', { name, exact: true }).click();
      async function say(text) {
        await box.fill(text);
        await press('Send');
      }
      return { agent, page, panel, box, press, say };
    }

    it('answers on an unsaved edit, and links the answer to its trace', async () => {
      const { agent, page, panel, say } = await open(
        { model: ({ system }) => `Told: **${system.split('\n')[0]}**` },
        { query: 'node=main' },
      );
      await page.getByRole('textbox', { name: 'Prompt', exact: true }).fill('Be brief.');
      await page.getByRole('tab', { name: 'Try it' }).click();
      await say('Hello');
      await expectVisible(panel.locator('strong', { hasText: 'Be brief.' }));
      const saved = await builder.server.request(
        'GET',
        `/manage/tenants/default/project-full/${agent.projectId}`,
      );
      expect(saved.body.data.agents.assistant.subAgents.main.prompt).toBe('main');

      await panel.getByRole('link', { name: 'View trace' }).click();
      await page.getByRole('treeitem', { name: /Model step/ }).click();
      const details = page.getByRole('region', { name: 'Details of the step' });
      await expectVisible(details.getByText('Told: **Be brief.**'));
      await expectVisible(details.getByText(/% of .* tokens/));
      await page.goBack();
      await expectVisible(panel.getByText('Hello'));
    });

    it('answers from the branch that is open', async () => {
      const { agent, page, panel, say } = await open({ model: ({ system }) => system.split('\n')[0] });
      const tenant = '/manage/tenants/default';
      await builder.server.request('POST', `${tenant}/projects/${agent.projectId}/branches`, {
        name: 'warm',
      });
      agent.definition.agents.assistant.subAgents.main.prompt = 'Be warm.';
      await builder.server.request(
        'PUT',
        `${tenant}/project-full/${agent.projectId}?ref=warm`,
        agent.definition,
      );
      await expectVisible(panel);
      await page.goto(`${page.url()}&ref=warm`);
      await say('Hello');
      await expectVisible(panel.getByText('Be warm.'));
    });

    it('runs a call that is approved, and tells the model why one is denied', async () => {
      const { agent, page, panel, press, say } = await open(
        {
          model: [calls('refund', { order: 'A7' }), 'Refunded.', calls('refund', { order: 'B2' }), 'Sorry.'],
          functions: { refund: "({ order }) => 'paid ' + order" },
          project: hookFields({
            guard: ['before-args', "() => ({ action: 'ask', reason: 'It is a large sum.' })"],
          }),
        },
        { width: 390, theme: 'dark' },
      );
      await say('Refund A7');
      await expectVisible(panel.getByText('It is a large sum.'));
      await expectVisible(panel.getByRole('link', { name: 'View trace' }));
      await expectAccessible(page);
      await press('Approve');
      await expectVisible(panel.getByText('Refunded.'));

      await say('Refund B2');
      await press('Deny');
      await panel.getByLabel('Reason for denying').fill('Too old');
      await press('Deny call');
      await expectVisible(panel.getByText('Sorry.'));
      await expectVisible(panel.getByText('Denied', { exact: true }));
      expect(toolResults(agent.provider.requests.at(-1))).toEqual([
        'paid A7',
        expect.stringContaining('Too old'),
      ]);
    });

    it('asks for required headers, stops an answer on the server, and starts afresh', async () => {
      const held = gate();
      onTestFinished(held.open);
      const headersSchema = {
        type: 'object',
        properties: { customer: { type: 'string' } },
        required: ['customer'],
      };
      const { agent, panel, box, press, say } = await open({
        model: ({ system, messages }) =>
          messages.at(-1).text.includes('Wait')
            ? held.opened.then(() => 'Late.')
            : `${system.split('\n')[0]}, ${messages.length}`,
        subAgents: { main: { prompt: 'Serve {{headers.customer}}' } },
        agent: { contextConfig: { id: 'context', headersSchema } },
      });
      await say('Wait');
      await expectVisible(panel.getByText('Fill in customer under Headers first.'));
      await eventually(() => box.inputValue()).toBe('Wait');
      await panel.getByLabel('customer').fill('Zoë 山田');
      await box.press('Enter');
      await eventually(() => agent.provider.requests.length).toBe(1);
      await press('Stop');
      await expectVisible(panel.getByText('Stopped before the answer was finished'));
      const listed = await builder.server.request(
        'GET',
        `/manage/tenants/default/projects/${agent.projectId}/conversations`,
      );
      expect(listed.body.data.conversations).toMatchObject([{ status: 'cancelled' }]);

      await press('New conversation');
      await say('Hello');
      await expectVisible(panel.getByText('Serve Zoë 山田, 1'));
    });

    it('shows the rest of an answer whose call was approved under Approvals', async () => {
      const { page, panel, say } = await open({
        model: [calls('refund'), 'Refunded.'],
        functions: { refund: "() => 'paid'" },
        project: hookFields({ guard: ['before-args', "() => ({ action: 'ask' })"] }),
      });
      await say('Refund it');
      await page.getByRole('link', { name: 'Approvals 1 waiting' }).click();
      await page.getByRole('listitem').getByRole('button', { name: 'Approve' }).click();
      await expectVisible(page.getByText('Nothing is waiting'));
      await page.goBack();
      await expectVisible(panel.getByText('Refunded.'));
      await expectVisible(panel.getByText('Approved', { exact: true }));
    });

    it('carries on with an answer whose server was restarted', async () => {
      const held = gate();
      onTestFinished(held.open);
      const { agent, panel, say } = await open(
        {
          model: ({ messages }) =>
            messages.length === 1 ? calls('look') : held.opened.then(() => 'Found it.'),
          functions: { look: "() => 'here'" },
        },
        { expectedErrors: [/net::ERR_/, /status of 503/] },
      );
      await say('Look');
      await eventually(() => agent.provider.requests.length).toBe(2);
      await builder.whileServerIsAway(async () => held.open());
      await expectVisible(panel.getByText('Found it.'));
      expect(await panel.getByRole('button', { name: /look/ }).count()).toBe(1);
      expect(await panel.getByText('Something went wrong').count()).toBe(0);
    });

    it('shows markup as text wherever it comes from, and loads no image', async () => {
      const markup = '<img src=x onerror=document.title=1><script>document.title=1</script>';
      const { agent, page, panel, say } = await open({
        model: ({ messages }) =>
          messages.length === 1
            ? calls('look')
            : `Found ${markup} ![pixel](${agent.provider.url}/pixel.png) [go](javascript:document.title=1)`,
        functions: { look: `() => ${JSON.stringify(`Result ${markup}`)}` },
      });
      async function expectText(...texts) {
        for (const text of texts) await expectVisible(page.getByRole('main').getByText(text).first());
        expect(await page.locator('main :is(img, script, a[href^="javascript"])').count()).toBe(0);
      }

      await say(`Title ${markup}`);
      await panel.getByRole('button', { name: /look/ }).click();
      await expectText(`Title ${markup}`, `Result ${markup}`, `Found ${markup}`, 'Image: pixel');
      await panel.getByRole('link', { name: 'View trace' }).click();
      await page.getByRole('treeitem', { name: /look/ }).click();
      await expectText(`Title ${markup}`, `Result ${markup}`);
      await page.getByRole('tab', { name: 'Transcript' }).click();
      await expectText(`Found ${markup}`, 'Image: pixel');
      await page.getByRole('main').getByRole('link', { name: 'Conversations' }).last().click();
      await expectText('1 conversation', `Title ${markup}`);
    });
  },
  { AGENTS_DRAIN_MS: '200' },
);
