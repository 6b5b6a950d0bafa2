import { replaceEqualDeep } from '@tanstack/react-query';
import { useMemo, useRef } from 'react';

/** The value, made of the last render's objects wherever they are equal, so that only what changed is drawn again. */
export function useShared<Value>(value: Value): Value {
  const last = useRef(value);
  last.current = useMemo(() => replaceEqualDeep(last.current, value), [value]);
  return last.current;
}
