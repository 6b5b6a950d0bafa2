import { describe, expect, it } from 'vitest';
import { renderHeaders, renderPrompt } from './render.ts';

const context = {
  variables: {
    headers: {
      'x-user-id': 'u1',
      note: '$& {{headers.x-user-id}}',
      lines: 'a\r\nb',
      on: false,
      tags: ['a-b', 'c'],
    },
  },
  conversationId: 'c1',
  env: () => ({ REGION: 'eu' }),
};

describe('renderPrompt', () => {
  it.each([
    ['{{headers.x-user-id}} {{ headers."x-user-id" }}', 'u1 u1'],
    ['{{headers.tags}} {{headers.tags[-1]}} {{headers.on}}', '["a-b","c"] c false'],
    ["{{contains(headers.tags, 'a-b')}} {{headers.none || 'n-a'}}", 'true n-a'],
    ['{{$conversation.id}} {{$env.REGION}}', 'c1 eu'],
    ['[{{headers.none}}{{$env.NONE}}{{$other}}{{length(headers.none)}}]', '[]'],
    ['[{{headers.constructor}}{{$env.constructor}}]', '[]'],
    ['{{headers.note}}', '$& {{headers.x-user-id}}'],
    ['{{#each items}} {{a: 1, b: 2}} {"a":{"b":1}}', '{{#each items}} {{a: 1, b: 2}} {"a":{"b":1}}'],
  ])('renders %s as %s', (template, expected) => {
    expect(renderPrompt(template, context)).toBe(expected);
  });
});

describe('renderHeaders', () => {
  it('refuses a value that would start another header', () => {
    expect(() => renderHeaders({ 'x-note': '{{headers.lines}}' }, context)).toThrow(
      '"x-note" holds a line break',
    );
  });
});
