import { startMcpServer } from '@tandem/agents-runtime/testing';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../../testing/browser.ts';
import { drawLine, fillDialog, onCanvas, save } from './test-steps.ts';

describeInBrowser('a first agent', (builder) => {
  it('goes from an empty server to the trace of an approved tool call', async () => {
    const inputSchema = { properties: { amount: { type: 'number' } }, required: ['amount'] };
    const payments = await startMcpServer({
      tools: { refund: { inputSchema, run: ({ amount }) => `Paid back ${amount}` } },
    });
    onTestFinished(() => payments.close());
    const page = await builder.open('/');
    const press = (name) => page.getByRole('button', { name }).click();
    const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
    const lightOf = (name) => () => onCanvas(page, name).locator('[data-light]').getAttribute('data-light');

    await page.getByLabel('Project name').fill('Shop');
    await press('Create project with the mock model');
    await expectVisible(page.getByRole('application'));
    await follow('Agents');
    await press('Create agent');
    await fillDialog(page, { Name: 'Support' });

    await press('Add the first sub-agent');
    await fillDialog(page, { Name: 'Front desk' });
    await press('Add Sub-agent');
    await fillDialog(page, { Name: 'Billing', Description: 'Handles a refund' });
    await press('Add MCP server');
    await fillDialog(page, { Name: 'Payments', URL: payments.url });
    await expectVisible(page.getByText('It offers 1 tool'));
    await drawLine(page, 'Sub-agent Front desk', 'Sub-agent Billing');
    await expectVisible(page.getByRole('heading', { name: 'Front desk transfers to Billing' }));

    await follow('Hooks');
    await press('Add hook');
    await press('Ask above an amount');
    await save(page);
    await follow('Agents');
    await follow('Support');
    await expectVisible(onCanvas(page, 'MCP server Payments').getByText('1 hook'));

    await page.getByRole('tab', { name: 'Try it' }).click();
    await page.getByRole('textbox', { name: 'Message' }).fill('Please refund 250');
    await press('Send');
    await expectVisible(page.getByText('A refund of 250 is over the limit of 100.'));
    await eventually(lightOf('Sub-agent Front desk')).toBe('visited');
    await eventually(lightOf('Front desk transfers to Billing')).toBe('active');
    await eventually(lightOf('Billing uses Payments')).toBe('active');
    await eventually(lightOf('MCP server Payments')).toBe('active');
    await expectAccessible(page);
    expect(payments.calls).toEqual([]);

    await press('Approve');
    await eventually(lightOf('MCP server Payments')).toBe('visited');
    expect(payments.calls).toEqual([{ name: 'refund', args: { amount: 250 } }]);

    await follow('View trace');
    await expectVisible(page.getByRole('treeitem', { name: /Ask above an amount/ }).first());
    await page
      .getByRole('treeitem', { name: /: refund\b/ })
      .first()
      .click();
    await expectVisible(page.getByRole('region', { name: 'Details of the step' }).getByText('Paid back 250'));
  }, 120_000);
});
