import { expect, it } from 'vitest';
import { readSummary } from './read-summary.ts';

const notes = {
  high_level: 'Gist.',
  user_intent: 'Buy.',
  decisions: ['Red.'],
  open_questions: [],
  next_steps: [],
};
const json = JSON.stringify(notes);

it.each([
  ['as it is', json],
  ['in a fence, among words', `Here you are:\n\`\`\`json\n${json}\n\`\`\`\nAnything else?`],
  ['inside another object', `{"summary": ${json}}`],
  [
    'with text for a list, null and missing fields',
    '{"high_level":"Gist.","user_intent":"Buy.","decisions":"Red.","next_steps":null}',
  ],
])('reads a summary %s', (_, reply) => {
  expect(readSummary(reply, 100)).toEqual(notes);
});

it.each(['Just words.', json.slice(0, -9), '{"other": 1}'])('keeps %s as prose', (reply) => {
  expect(readSummary(reply, 100).high_level).toBe(reply);
});

it('cuts a summary that is too long', () => {
  const reply = JSON.stringify({ high_level: 'Gist.', decisions: Array(1000).fill('A decision.') });
  expect(JSON.stringify(readSummary(reply, 100)).length).toBeLessThan(500);
});
