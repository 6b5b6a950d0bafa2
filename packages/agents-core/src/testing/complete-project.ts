import type {
  AgentDefinition,
  DataComponentDefinition,
  ModelSettings,
  Models,
  ProjectDefinition,
  ScheduledTriggerDefinition,
  StatusUpdatesDefinition,
  SubAgentDefinition,
  TriggerDefinition,
} from '../definition/index.ts';
import { hashTriggerHeader } from '../manage/stored-form/index.ts';

// Keys and lists are out of alphabetical order on purpose, so that anything that sorts them is noticed.
const orderSchema = {
  type: 'object',
  properties: { zone: { type: 'string' }, id: { type: 'string', inPreview: true } },
  required: ['id'],
};

const model = (name: string): ModelSettings => ({
  model: `mock/${name}`,
  providerOptions: { temperature: 0.2, anthropic: { thinking: null } },
  fallbackModels: ['mock/second', 'mock/last'],
  allowedProviders: ['vertex', 'bedrock'],
});

const models: Models = { base: model('base'), structuredOutput: model('json'), summarizer: model('brief') };

const statusUpdates: StatusUpdatesDefinition = {
  enabled: false,
  numEvents: 3,
  timeInSeconds: 2.5,
  prompt: 'Say what is being looked up.',
  statusComponents: [{ type: 'lookup', description: 'A search is running.', detailsSchema: orderSchema }],
};

const router: SubAgentDefinition = {
  id: 'router',
  name: 'Router',
  description: 'Finds who can help.',
  prompt: 'Greet {{customer.name}}.\r\nNever quote prices in $.',
  models,
  stopWhen: { stepCountIs: 7 },
  canUse: [
    { toolId: 'wiki', toolSelection: [] },
    { toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } },
    {
      toolId: 'orders',
      toolSelection: ['search', 'cancel'],
      headers: { 'x-user': '{{headers.user}}' },
      toolPolicies: { search: { needsApproval: false }, cancel: { needsApproval: true } },
    },
  ],
  canTransferTo: ['shipping', 'billing'],
  canDelegateTo: [
    { externalAgentId: 'carrier', headers: { 'x-account': '42' } },
    'shipping',
    { agentId: 'research', headers: { 'x-depth': 'shallow' } },
    'billing',
  ],
  dataComponents: ['order-card'],
  artifactComponents: ['citation'],
  skills: [{ id: 'returns', index: 4, alwaysLoaded: true }],
  conversationHistoryConfig: {
    mode: 'scoped',
    limit: 0,
    maxOutputTokens: 2000,
    includeInternal: true,
    messageTypes: ['tool-result', 'chat'],
  },
  outputContract: {
    allowText: false,
    requireComponent: ['order-card'],
    requireArtifact: ['citation'],
    requireTransfer: false,
    onViolation: 'warn',
    retryBudget: 2,
  },
};

const dispatch = {
  description: 'Starts a conversation.',
  enabled: false,
  messageTemplate: 'Look at order {{id}}.',
  runAsUserId: 'user-1',
  runAsUserIds: ['user-3', 'user-2'],
  dispatchDelayMs: 0,
};

const oldKey = { projectId: 'shop', agentId: 'support', triggerId: 'order-placed', name: 'x-old-key' };

const orderPlaced: TriggerDefinition = {
  ...dispatch,
  id: 'order-placed',
  name: 'Order placed',
  inputSchema: orderSchema,
  outputTransform: { jmespath: 'order', objectTransformation: { zone: 'order.zone', id: 'order.id' } },
  authentication: {
    headers: [
      { name: 'x-shop-key', value: 'open-sesame' },
      { name: oldKey.name, valueHash: hashTriggerHeader({ ...oldKey, value: 'hashed-earlier' }) },
    ],
  },
  signingSecretCredentialReferenceId: 'shop-key',
  signatureVerification: {
    algorithm: 'sha256',
    encoding: 'hex',
    signature: { source: 'header', key: 'x-signature', prefix: 'v0=', regex: '([0-9a-f]+)' },
    signedComponents: [
      { source: 'literal', value: 'v0' },
      { source: 'header', key: 'x-time', regex: '(\\d+)', required: false },
    ],
    componentJoin: { strategy: 'concatenate', separator: ':' },
    validation: { headerCaseSensitive: true, allowEmptyBody: false, normalizeUnicode: true },
  },
};

const nightly: ScheduledTriggerDefinition = {
  ...dispatch,
  id: 'nightly',
  name: 'Nightly',
  cronExpression: '30 2 * * *',
  cronTimezone: 'Europe/Paris',
  payload: { zone: 'north', id: '0.1' },
  maxRetries: 0,
  retryDelaySeconds: 30,
  timeoutSeconds: 90,
  ref: 'main',
};

const support: AgentDefinition = {
  id: 'support',
  name: 'Support',
  description: 'Answers customers.',
  defaultSubAgentId: 'router',
  prompt: 'Be brief.',
  models,
  stopWhen: { transferCountIs: 4, stepCountIs: 9 },
  statusUpdates,
  executionMode: 'durable',
  contextConfig: {
    id: 'support-context',
    headersSchema: { type: 'object', properties: { user: { type: 'string' } } },
    contextVariables: {
      customer: {
        id: 'customer',
        name: 'Customer',
        trigger: 'initialization',
        fetchConfig: {
          url: 'https://crm.example/{{headers.user}}',
          method: 'POST',
          headers: { accept: 'application/json' },
          body: { fields: ['name'], after: null },
          transform: 'customer',
          timeout: 500,
          requiredToFetch: ['{{headers.user}}'],
        },
        responseSchema: orderSchema,
        defaultValue: null,
        credentialReferenceId: 'shop-key',
      },
    },
  },
  subAgents: {
    router,
    shipping: { id: 'shipping', name: 'Shipping', canTransferTo: ['router'] },
    billing: { id: 'billing', name: 'Billing' },
  },
  functionTools: {
    refund: { id: 'refund', name: 'Refund', description: 'Pays back.', functionId: 'pay', readonly: false },
  },
  triggers: { 'order-placed': orderPlaced },
  scheduledTriggers: {
    nightly,
    launch: { id: 'launch', name: 'Launch', runAt: '2031-03-01T09:00:00+01:00' },
  },
};

const outputComponent = (id: string): DataComponentDefinition => ({
  id,
  name: id,
  description: 'Shows an order.',
  props: orderSchema,
  render: { component: 'export default ({ id }) => <b>{id}</b>;', mockData: { id: 'A7' } },
});

const project: ProjectDefinition = {
  id: 'shop',
  name: 'Shop',
  description: 'Sets every field of every kind of component.',
  models,
  stopWhen: { transferCountIs: 5, stepCountIs: 20 },
  statusUpdates,
  agents: { support, research: { id: 'research', name: 'Research' } },
  tools: {
    wiki: {
      id: 'wiki',
      name: 'Wiki',
      config: { type: 'mcp', mcp: { server: { url: 'https://wiki.example' } } },
    },
    orders: {
      id: 'orders',
      name: 'Orders',
      description: 'The order system.',
      imageUrl: 'https://orders.example/logo.png',
      headers: { 'x-zone': 'north', accept: 'application/json' },
      credentialReferenceId: 'shop-key',
      credentialScope: 'project',
      config: {
        type: 'mcp',
        mcp: {
          server: { url: 'https://orders.example/mcp' },
          mcpType: 'generic',
          transport: {
            type: 'sse',
            requestInit: { cache: 'no-store' },
            eventSourceInit: { withCredentials: true },
            reconnectionOptions: { maxRetries: 2 },
            sessionId: 'session-1',
          },
          activeTools: ['search', 'cancel'],
          toolOverrides: {
            search: { displayName: 'Find', description: 'Finds.', schema: orderSchema, transformation: '@' },
            cancel: { transformation: { orderId: 'id' } },
          },
          prompt: 'Search before you cancel.',
        },
      },
    },
  },
  functions: {
    pay: {
      id: 'pay',
      inputSchema: orderSchema,
      executeCode: 'async ({ id }) => ({ refunded: id })',
      dependencies: { nanoid: '^5.0.0', '@scope/money': '1.2.3' },
    },
  },
  dataComponents: { 'order-card': outputComponent('order-card') },
  artifactComponents: { citation: outputComponent('citation') },
  externalAgents: {
    carrier: {
      id: 'carrier',
      name: 'Carrier',
      description: 'Tracks parcels.',
      baseUrl: 'https://carrier.example/a2a',
      credentialReferenceId: 'shop-key',
    },
  },
  credentialReferences: {
    'shop-key': {
      id: 'shop-key',
      name: 'Shop key',
      type: 'memory',
      credentialStoreId: 'memory-default',
      retrievalParams: { key: 'SHOP_KEY' },
    },
  },
  hookDefinitions: {
    audit: {
      id: 'audit',
      name: 'Audit',
      description: 'Logs each call.',
      executeCode: '({ tool }) => console.log(tool.name)',
      dependencies: { nanoid: '^5.0.0' },
    },
  },
  hooks: {
    audit: {
      id: 'audit',
      hookDefinitionId: 'audit',
      name: 'Audit',
      scope: 'project',
      hookPoint: 'before-args',
      order: 0,
    },
    'audit-refunds': {
      id: 'audit-refunds',
      hookDefinitionId: 'audit',
      name: 'Audit refunds',
      scope: 'agent',
      agentId: 'support',
      hookPoint: 'after-result',
      order: -5,
      onError: 'abort',
      tools: ['Refund', 'cancel*'],
      enabled: false,
      sandboxConfig: { timeout: 2000, memoryMb: 128 },
    },
  },
  skills: {
    returns: {
      files: [
        { filePath: 'templates/label.txt', content: 'Return to sender\n' },
        {
          filePath: 'SKILL.md',
          content:
            '---\nname: returns\ndescription: How to take goods back.\nmetadata:\n  team: support\n---\n\nAsk why.\n',
        },
      ],
    },
  },
};

/** A valid project that sets every field of every kind of component. Each call gives a copy to change. */
export function completeProject(): ProjectDefinition {
  // Unlike `structuredClone`, this also separates the parts that are shared above.
  return JSON.parse(JSON.stringify(project));
}
