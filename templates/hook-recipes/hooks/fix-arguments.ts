// Fix arguments after the model has written them. Only the tool sees the new values.
import { hook } from 'tandem-agents';

export const fillSecret = hook({
  id: 'fill-secret',
  name: 'Fill in a secret',
  description: 'Gives a tool its API key, which the model never sees.',
  hookPoint: 'before-args',
  tools: ['list_orders'],
  onError: 'abort',
  execute: async ({ args, credentials }) => ({
    action: 'proceed',
    args: { ...args, api_key: await credentials.get('office-key') },
  }),
});

export const forceTenant = hook({
  id: 'force-tenant',
  name: 'Force the tenant',
  description: 'Sets tenant_id from a request header, whatever the model asked for.',
  hookPoint: 'before-args',
  tools: ['list_orders'],
  onError: 'abort',
  execute: ({ args, headers }) => {
    // Your backend must set this header. One that a browser can choose proves nothing.
    const tenant = headers['x-tenant-id'];
    if (!tenant) return { action: 'abort', reason: 'This request names no tenant.' };
    return { action: 'proceed', args: { ...args, tenant_id: tenant } };
  },
});

export const relativeDates = hook({
  id: 'relative-dates',
  name: 'Turn "yesterday" into a date',
  description: 'Replaces yesterday, today or tomorrow in the date argument with that day in UTC.',
  hookPoint: 'before-args',
  tools: ['list_orders'],
  execute: ({ args }) => {
    const index = ['yesterday', 'today', 'tomorrow'].indexOf(String(args.date).trim().toLowerCase());
    if (index < 0) return;
    const day = new Date();
    day.setUTCDate(day.getUTCDate() + index - 1);
    return { action: 'proceed', args: { ...args, date: day.toISOString().slice(0, 10) } };
  },
});
