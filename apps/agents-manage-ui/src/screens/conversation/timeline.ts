import type { Span } from './span.ts';

/** The most room that one wait for a person takes, as a share of the time spent working. */
const WAIT_SHARE = 0.15;

export interface Timeline {
  end: number;
  /** Where an instant lies on the axis, from 0 to 1. */
  placeOf(instant: number): number;
  /** The waits that are drawn shorter than they were. */
  shortened: Stretch[];
}

interface Stretch {
  from: number;
  to: number;
}

const lengthOf = ({ from, to }: Stretch): number => to - from;
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** A turn's time axis. It is to scale, except where nothing happens but a long wait for approval. */
export function timelineOf(root: Span, spans: Span[]): Timeline {
  const end = spans.reduce((latest, span) => Math.max(latest, span.endedAt ?? span.startedAt), 0);
  const waits = waitsIn(spans, end);
  const working = end - root.startedAt - sum(waits.map(lengthOf));
  const room = Math.max(1, working * WAIT_SHARE);
  const shortened = waits.filter((wait) => lengthOf(wait) > Math.max(room, working));

  function drawnUntil(instant: number): number {
    const cuts = shortened.map((wait) => {
      const waited = Math.max(0, Math.min(instant, wait.to) - wait.from);
      return waited * (1 - room / lengthOf(wait));
    });
    return instant - root.startedAt - sum(cuts);
  }

  const length = Math.max(1, drawnUntil(end));
  return { end, shortened, placeOf: (instant) => drawnUntil(instant) / length };
}

function waitsIn(spans: Span[], end: number): Stretch[] {
  const parents = new Set(spans.map(({ parentSpanId }) => parentSpanId));
  const leaves = spans.filter(({ spanId }) => !parents.has(spanId));
  const instants = [...new Set(leaves.flatMap((span) => [span.startedAt, span.endedAt ?? end]))];
  instants.sort((a, b) => a - b);
  return instants
    .map((from, index) => ({ from, to: instants[index + 1] ?? end }))
    .filter(({ from }) => {
      const active = leaves.filter(({ startedAt, endedAt = end }) => startedAt <= from && from < endedAt);
      return active.length > 0 && active.every(({ kind }) => kind === 'approval');
    });
}
