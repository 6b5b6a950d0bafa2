import { expect, it } from 'vitest';
import { completeProject } from '../testing/complete-project.ts';
import {
  checkReferences,
  countComponents,
  formatPath,
  formatProblem,
  type SubAgentDefinition,
} from './index.ts';

function problemsOfSubAgent(fields: Partial<SubAgentDefinition>) {
  const project = completeProject();
  Object.assign(project.agents?.support?.subAgents?.billing ?? {}, fields);
  return checkReferences(project).map((problem) =>
    formatProblem({ ...problem, path: problem.path.slice(4) }),
  );
}

it.each([
  ['tools', ['canUse[0]', 'canUse[2]']],
  ['functions', ['refund.functionId']],
  ['externalAgents', ['canDelegateTo[0]']],
  ['dataComponents', ['dataComponents[0]']],
  ['artifactComponents', ['artifactComponents[0]']],
  ['skills', ['skills[0]']],
  [
    'credentialReferences',
    [
      'orders.credentialReferenceId',
      'carrier.credentialReferenceId',
      'order-placed.signingSecretCredentialReferenceId',
      'customer.credentialReferenceId',
    ],
  ],
])('finds every reference to missing %s', (kind, places) => {
  const problems = checkReferences({ ...completeProject(), [kind]: undefined });
  expect(problems.map(({ path }) => formatPath(path.slice(-2)))).toEqual(places);
});

it('suggests the nearest id, or else the choices', () => {
  expect(
    problemsOfSubAgent({ canTransferTo: ['routr'], canDelegateTo: [{ agentId: 'constructor' }] }),
  ).toEqual([
    'canTransferTo[0]: There is no sub-agent "routr". Did you mean "router"?',
    'canDelegateTo[0]: There is no agent "constructor". Choose from: support, research.',
  ]);
});

it('refuses a target that is listed twice, and an id that is not its key', () => {
  expect(problemsOfSubAgent({ id: 'bills', canDelegateTo: ['router', 'router'] })).toEqual([
    'id: The id "bills" must equal its key, "billing".',
    'canDelegateTo[1]: The sub-agent "router" is listed twice. Remove one.',
  ]);
});

it('refuses a function tool with the id of an MCP tool, and a schedule without a time', () => {
  const project = completeProject();
  Object.assign(project.agents?.research ?? {}, {
    functionTools: { wiki: { id: 'wiki', name: 'Wiki', functionId: 'pay' } },
    scheduledTriggers: { never: { id: 'never', name: 'Never' } },
  });
  expect(checkReferences(project).map(({ message }) => message)).toEqual([
    'An MCP tool has the id "wiki" too. Rename one.',
    'Give exactly one of cronExpression and runAt.',
  ]);
});

it('checks the entry point once an agent has sub-agents', () => {
  const agent = { id: 'a', name: 'A', defaultSubAgentId: 'later' };
  const check = (subAgents = {}) =>
    checkReferences({ id: 'p', name: 'P', agents: { a: { ...agent, subAgents } } });
  expect(check()).toEqual([]);
  expect(check({ b: { id: 'b', name: 'B' } })).toMatchObject([
    { path: ['agents', 'a', 'defaultSubAgentId'] },
  ]);
});

it('counts the components of the project and of its agents', () => {
  expect(countComponents(completeProject())).toBe(20);
});
