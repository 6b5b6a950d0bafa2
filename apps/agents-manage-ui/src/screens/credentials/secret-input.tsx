import type { ReactNode } from 'react';
import { Input } from '../../ui/input.tsx';

export function SecretInput({
  value,
  onChange,
}: {
  value: string;
  onChange(value: string): void;
}): ReactNode {
  return (
    <Input
      required
      type="password"
      autoComplete="new-password"
      pattern=".*\S.*"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
