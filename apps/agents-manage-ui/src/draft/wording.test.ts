import { expect, it } from 'vitest';
import { inPlainWords, outline } from './wording.ts';

it.each([
  [
    'the field models.base.providerOptions.maxOutputTokens of the project',
    'the longest answer of the project',
  ],
  ['the field headers.userId of MCP server "crm"', 'the userId (headers) of MCP server "crm"'],
  ['the prompt of agent "support"', 'the prompt of agent "support"'],
])('puts %s in plain words', (description, words) => {
  expect(inPlainWords(description)).toBe(words);
});

it('outlines a component, and leaves the names that its author chose', () => {
  const agent = { subAgents: { frontDesk: { prompt: 'Be kind.\nBe brief.', canTransferTo: ['billing'] } } };
  expect(outline(agent)).toEqual([
    'Sub-agents:',
    '  frontDesk:',
    '    Prompt:',
    '      Be kind.',
    '      Be brief.',
    '    Transfers to:',
    '      • billing',
  ]);
});
