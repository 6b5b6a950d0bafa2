import { getBezierPath, Position } from '@xyflow/react';
import { type Box, type Point, RANK_GAP } from '../graph/layout.ts';

const LANE_WIDTH = 28;
const CLEARANCE = 32;
/** How far from the middle of a side an edge may start, leaning towards its other end. It keeps a fan from crossing. */
const LEAN = 56;

/** How unlike the gap between two ranks of a tidy layout this one is. */
const misfitOf = (gap: number): number =>
  gap < CLEARANCE ? Number.POSITIVE_INFINITY : Math.abs(gap - RANK_GAP);

/** Which of two opposite sides each box turns to the other. */
function sidesOf(from: Box, to: Box): [Position, Position] {
  const across = Math.max(to.x - from.x - from.width, from.x - to.x - to.width);
  const down = Math.max(to.y - from.y - from.height, from.y - to.y - to.height);
  if (down < CLEARANCE ? across > down : misfitOf(across) < misfitOf(down))
    return to.x > from.x ? [Position.Right, Position.Left] : [Position.Left, Position.Right];
  return to.y > from.y ? [Position.Bottom, Position.Top] : [Position.Top, Position.Bottom];
}

function pointOn({ x, y, width, height }: Box, side: Position, lane: number, other: Box): Point {
  if (side === Position.Left || side === Position.Right)
    return { x: side === Position.Left ? x : x + width, y: y + height / 2 + lane * LANE_WIDTH };
  if (side === Position.Top) return { x: x + width / 2 + lane * LANE_WIDTH, y };
  const lean = LEAN * Math.tanh((other.x - x) / width);
  return { x: x + width / 2 + lean + lane * LANE_WIDTH, y: y + height };
}

/** A curve between the facing sides of two boxes. Edges that join the same two take a `lane` each, around 0. */
export function routeEdge(from: Box, to: Box, lane: number): { path: string; middle: Point } {
  const [sourcePosition, targetPosition] = sidesOf(from, to);
  const [start, end] = [pointOn(from, sourcePosition, lane, to), pointOn(to, targetPosition, lane, from)];
  const [path, x, y] = getBezierPath({
    sourceX: start.x,
    sourceY: start.y,
    sourcePosition,
    targetX: end.x,
    targetY: end.y,
    targetPosition,
  });
  return { path, middle: { x, y } };
}
