import { expect, it } from 'vitest';
import { withFrames } from './frames.ts';

const written = (delta) => [{ type: 'text-start' }, { type: 'text-delta', delta }];

it('drops the text that the server takes back, and keeps that of earlier steps', () => {
  const frames = [
    ...written('Looking.'),
    ...written('It is in'),
    { type: 'reset-step' },
    ...written('Found.'),
  ];
  const { parts } = withFrames({ id: 'run', role: 'assistant', parts: [] }, frames);
  expect(parts.map(({ text }) => text)).toEqual(['Looking.', 'Found.']);
});
