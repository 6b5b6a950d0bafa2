import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { RunFeed } from './run-feed.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function follow(feed) {
  const heard = [];
  feed.follow((update) => heard.push(update.text ?? update.type));
  return heard;
}

it('sends the first text at once, joins a burst, and holds nothing back through a pause', () => {
  const feed = new RunFeed();
  const heard = follow(feed);
  for (const text of ['a', 'b', 'c']) feed.write(text);
  expect(heard).toEqual(['a']);
  vi.advanceTimersByTime(100);
  expect(heard).toEqual(['a', 'bc']);
  feed.write('d');
  expect(heard).toEqual(['a', 'bc', 'd']);
});

it('keeps text ahead of the event that follows it, for late followers too', () => {
  const feed = new RunFeed();
  feed.write('a');
  feed.write('b');
  feed.publish({ type: 'model-step' });
  expect(follow(feed)).toEqual(['a', 'b', 'model-step']);
  expect(vi.getTimerCount()).toBe(0);
});
