import { expect, it } from 'vitest';
import { applyingHooks } from './applying-hooks.ts';

const hooks = [
  { id: 'own', agentId: 'support', order: -1 },
  { id: 'all' },
  { id: 'off', enabled: false },
  { id: 'foreign', agentId: 'sales' },
  { id: 'alias', tools: ['pay_*'], order: 1 },
  { id: 'search', tools: ['search'], hookPoint: 'after-result' },
  { id: 'brief', tools: ['billing'], hookPoint: 'before-delegation' },
  { id: 'report', hookPoint: 'after-delegation' },
];
const project = {
  agents: { support: { functionTools: { pay: { name: 'pay back' } } } },
  hooks: Object.fromEntries(hooks.map((hook) => [hook.id, { hookPoint: 'before-args', ...hook }])),
};

it.each([
  [{ kind: 'tool', toolId: 'pay' }, ['all', 'alias', 'own']],
  [{ kind: 'tool', toolId: 'crm' }, ['all', 'own']],
  [{ kind: 'tool', toolId: 'crm', toolNames: ['search'] }, ['all', 'own', 'search']],
  [{ kind: 'transfer', targetId: 'billing' }, ['all', 'own', 'brief']],
  [{ kind: 'delegate', targetId: 'billing' }, ['all', 'own', 'brief', 'report']],
])('gives the hooks of %j in running order', (target, ids) => {
  expect(applyingHooks(project, 'support', target).map(({ id }) => id)).toEqual(ids);
});
