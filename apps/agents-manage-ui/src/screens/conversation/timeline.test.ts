import { expect, it } from 'vitest';
import { timelineOf } from './timeline.ts';

const span = (kind, startedAt, endedAt) => ({
  spanId: kind + startedAt,
  parentSpanId: 'run',
  kind,
  startedAt,
  endedAt,
});

function timelineWith(...steps) {
  const root = { spanId: 'run', kind: 'run', startedAt: 0, endedAt: steps.at(-1).endedAt };
  return timelineOf(root, [root, ...steps]);
}

it('leaves most of the axis to the work around an hour of waiting for approval', () => {
  const { placeOf, shortened } = timelineWith(
    span('model', 0, 1000),
    span('approval', 1000, 3_601_000),
    span('model', 3_601_000, 3_602_000),
  );
  expect(shortened).toEqual([{ from: 1000, to: 3_601_000 }]);
  expect(placeOf(1000)).toBeCloseTo(1000 / 2300);
  expect(placeOf(3_601_000)).toBeCloseTo(1300 / 2300);
  expect(placeOf(3_602_000)).toBe(1);
});

it('keeps to scale a short wait, and a tool that runs during a wait', () => {
  const { placeOf, shortened } = timelineWith(span('tool', 0, 9000), span('approval', 0, 10_000));
  expect(shortened).toEqual([]);
  expect(placeOf(9000)).toBe(0.9);
});
