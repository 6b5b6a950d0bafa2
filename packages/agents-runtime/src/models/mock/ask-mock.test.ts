import type { JsonObject } from '@tandem/agents-core';
import type { Message } from '@tandem/agents-core/runtime';
import { expect, it } from 'vitest';
import type { ToolSpec } from '../model-client.ts';
import { answered, ask, user, weatherTool } from '../test-kit.ts';
import { fillArguments } from './fill-arguments.ts';

const mock = { settings: { model: 'mock/demo' }, env: {} };
const text = { type: 'string' };
const tool = (name: string, description: string, properties: JsonObject = {}): ToolSpec => ({
  name,
  description,
  inputSchema: { type: 'object', properties, required: Object.keys(properties) },
});

it('calls the tools that share words with the message, once, then reports word by word', async () => {
  const question = 'What is the weather in New York, and can you book a hotel?';
  const tools = [
    weatherTool,
    tool('delegate_to_lodging', 'Books hotels', { message: text }),
    tool('refund', 'Gets the money back for you'),
  ];
  const first = await ask(mock, { tools, messages: [user(question)] }).reply;
  expect(first.parts).toMatchObject([
    { toolName: 'get_weather', input: { city: 'New York' } },
    { toolName: 'delegate_to_lodging', input: { message: question } },
  ]);

  const { reply, deltas } = ask(mock, {
    tools,
    instructions: '\nYou plan trips.\r\nBe kind.',
    messages: [user('Hello'), user(question), ...answered(first, { value: { degrees: 21 } })],
  });
  const answer = [
    'I am mock/demo, a scripted mock model. This is message 2 of our conversation.',
    'My instructions begin: "You plan trips."',
    'get_weather returned: {"degrees":21}',
    'delegate_to_lodging returned: {"degrees":21}',
  ].join('\n');
  expect((await reply).parts).toEqual([{ type: 'text', text: answer }]);
  expect(deltas).toEqual(answer.split(/(?<=\s)/));
});

it('transfers to the best match, and not again in that turn', async () => {
  const tools = [
    tool('transfer_to_sales', 'Prices and invoices'),
    tool('transfer_to_billing', 'Refunds an invoice'),
  ];
  const messages: Message[] = [user('Please refund my invoice')];
  const first = await ask(mock, { tools, messages }).reply;
  expect(first.parts).toMatchObject([{ toolName: 'transfer_to_billing' }]);

  messages.push(...answered(first, { value: 'ok' }));
  expect((await ask(mock, { tools, messages }).reply).finishReason).toBe('stop');
  messages.push(user('And your prices?'));
  expect((await ask(mock, { tools, messages }).reply).parts).toMatchObject([
    { toolName: 'transfer_to_sales' },
  ]);
});

const currency = { enum: ['USD', 'EUR', 'JPY'] };

it.each<[string, JsonObject, JsonObject]>([
  [
    'Convert 1,200.5 eur to USD',
    { amount: { type: 'number' }, from: currency, to: currency },
    { amount: 1200.5, from: 'EUR', to: 'USD' },
  ],
  [
    'Fly from Zürich to São Paulo on 2027-03-01 for 2',
    { from: text, to: text, date: text, seats: { type: 'integer' } },
    { from: 'Zürich', to: 'São Paulo', date: '2027-03-01', seats: 2 },
  ],
  [
    'Where is order A-1042? Mail me@shop.example',
    { orderId: text, email: text },
    { orderId: 'A-1042', email: 'me@shop.example' },
  ],
  [
    'For 2 people, 4 days',
    { days: { type: 'integer' }, people: { type: 'integer' } },
    { days: 4, people: 2 },
  ],
  ['Plan a 3-day trip', { days: { type: 'integer' } }, { days: 3 }],
  ['Compare Oslo and Lima', { cities: { type: 'array', items: text } }, { cities: ['Oslo', 'Lima'] }],
  [
    'anything',
    { city: { ...text, examples: ['Rome'] }, days: { type: 'integer', default: 3 }, unit: currency },
    { city: 'Rome', days: 3, unit: 'USD' },
  ],
])('fills arguments from "%s"', (message, properties, expected) => {
  expect(fillArguments(tool('any', '', properties).inputSchema, message)).toEqual(expected);
});

it('leaves out an optional argument that the message says nothing about', () => {
  expect(fillArguments({ properties: { days: { type: 'integer' }, city: text } }, 'Rain in Oslo?')).toEqual({
    city: 'Oslo',
  });
});
