import type { Path } from '@tandem/agents-core';

/** A change that cannot be made without replacing code. `path` is in the definition, `file` is absolute. */
export interface Blocked {
  path: Path;
  file: string;
  line: number;
  reason: string;
}

/** Whether one of the paths leads into the other. */
export function overlap(left: Path, right: Path): boolean {
  return left.every((step, index) => index >= right.length || String(step) === String(right[index]));
}
