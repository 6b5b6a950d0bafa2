// Brief a sub-agent before it takes over. Each hook adds to what earlier ones put in the payload.
import { hook } from 'tandem-agents';

export const accountStatus = hook({
  id: 'account-status',
  name: 'Fetch account status',
  description: "Looks the customer's account up over HTTP, and tells the sub-agent about it.",
  hookPoint: 'before-delegation',
  execute: async ({ payload, headers, credentials }) => {
    if (!headers['x-user-id']) return;
    const path = `/accounts/${encodeURIComponent(headers['x-user-id'])}`;
    const response = await fetch(new URL(path, await credentials.get('office-url')), {
      headers: { authorization: `Bearer ${await credentials.get('office-key')}` },
    });
    if (!response.ok) throw new Error(`The account service answered ${response.status}.`);
    const { plan, status } = (await response.json()) as { plan: string; status: string };
    const note = `The customer is on the ${plan} plan, and the account is ${status}.`;
    const additionalContext = [payload.additionalContext, note].filter(Boolean).join('\n\n');
    return { action: 'proceed', payload: { ...payload, additionalContext } };
  },
});

export const policyDocument = hook({
  id: 'policy-document',
  name: 'Attach a policy document',
  description: 'Gives the sub-agent the refund policy, which is fetched once per conversation.',
  hookPoint: 'before-delegation',
  onError: 'abort',
  execute: async ({ payload, artifacts, credentials }) => {
    let policy = await artifacts.read('refund-policy');
    if (policy === null) {
      const response = await fetch(new URL('/policies/refunds.md', await credentials.get('office-url')));
      if (!response.ok) throw new Error(`The policy could not be read (${response.status}).`);
      policy = await response.text();
      await artifacts.write('refund-policy', policy, 'text/markdown');
    }
    const note = `Follow this policy:\n${policy}`;
    const additionalContext = [payload.additionalContext, note].filter(Boolean).join('\n\n');
    return { action: 'proceed', payload: { ...payload, additionalContext } };
  },
});

export const featureFlags = hook({
  id: 'feature-flags',
  name: 'Inject feature flags',
  description: "Tells the sub-agent which features the caller's tenant has.",
  hookPoint: 'before-delegation',
  execute: ({ payload, headers }) => {
    const isEarlyTenant = ['acme', 'globex'].includes(headers['x-tenant-id']);
    const flags = { giftCards: true, instantRefunds: isEarlyTenant };
    const note = `Offer only the features that are on: ${JSON.stringify(flags)}`;
    const additionalContext = [payload.additionalContext, note].filter(Boolean).join('\n\n');
    return { action: 'proceed', payload: { ...payload, additionalContext } };
  },
});

export const emptyCalendar = hook({
  id: 'empty-calendar',
  name: 'Stop when the calendar is empty',
  description: "Reads today's events from an MCP server, and ends the run if there are none.",
  hookPoint: 'before-delegation',
  execute: async ({ payload, mcp }) => {
    const date = new Date().toISOString().slice(0, 10);
    const { events } = await mcp.callTool('calendar/list_events', { date });
    if (events.length === 0) return { action: 'abort', reason: 'There are no meetings today.' };
    const note = `Today's events: ${JSON.stringify(events)}`;
    const additionalContext = [payload.additionalContext, note].filter(Boolean).join('\n\n');
    return { action: 'proceed', payload: { ...payload, additionalContext } };
  },
});
