import { expect, it } from 'vitest';
import { toToolOutput } from './tool-output.ts';

const text = (value: string) => ({ type: 'text', text: value });

it('keeps structured content, once', () => {
  const structuredContent = { total: 3 };
  expect(toToolOutput({ structuredContent })).toEqual({ value: { total: 3 } });
  expect(toToolOutput({ content: [text('{ "total": 3 }')], structuredContent })).toEqual({
    value: { total: 3 },
  });
  expect(toToolOutput({ content: [text('Stock is low.')], structuredContent })).toEqual({
    value: { text: 'Stock is low.', structuredContent },
  });
});

it('keeps binary content out of the text, and loses nothing else', () => {
  const content = [
    text('Here:'),
    { type: 'image', data: 'AAAA', mimeType: 'image/png' },
    { type: 'audio', data: 'BBBB', mimeType: 'audio/wav' },
    { type: 'resource', resource: { uri: 'doc://a', blob: 'CCCC', mimeType: 'application/pdf' } },
    { type: 'resource', resource: { uri: 'doc://b', text: 'Notes' } },
    { type: 'resource_link', uri: 'doc://c' },
  ];
  expect(toToolOutput({ content, isError: true })).toEqual({
    value:
      'Here:\nResource doc://a (application/pdf)\nResource doc://b:\nNotes\n{"type":"resource_link","uri":"doc://c"}',
    media: [
      { mediaType: 'image/png', base64: 'AAAA' },
      { mediaType: 'audio/wav', base64: 'BBBB' },
      { mediaType: 'application/pdf', base64: 'CCCC' },
    ],
    isError: true,
  });
});
