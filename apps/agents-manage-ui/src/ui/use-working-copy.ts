import { useState } from 'react';

/**
 * Holds what is being typed, which may not be a value yet (half-written JSON, a row with no name).
 * It starts afresh when the value changes from outside, as by an undo. Pass the setter the value that the copy stands for.
 */
export function useWorkingCopy<Value, Copy>(
  value: Value,
  toCopy: (value: Value) => Copy,
): [Copy, (copy: Copy, standsFor: Value) => void] {
  const source = JSON.stringify(value);
  const [state, setState] = useState(() => ({ source, copy: toCopy(value) }));
  if (state.source !== source) setState({ source, copy: toCopy(value) });
  return [state.copy, (copy, standsFor) => setState({ copy, source: JSON.stringify(standsFor) })];
}
