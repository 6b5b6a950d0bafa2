import { type ReactNode, useEffect, useState } from 'react';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const MONTH_MS = 30 * 86_400_000;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

function describe(date: Date, now: number): string {
  const distance = date.getTime() - now;
  if (Math.abs(distance) > MONTH_MS) return date.toLocaleDateString('en', { dateStyle: 'medium' });
  const unit = UNITS.find(([, length]) => Math.abs(distance) >= length);
  return unit ? relative.format(Math.trunc(distance / unit[1]), unit[0]) : 'just now';
}

export function RelativeTime({
  value,
  className,
}: {
  value: string | number | Date;
  className?: string;
}): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 30_000);
    return () => clearInterval(timer);
  }, []);
  const date = new Date(value);
  return (
    <time dateTime={date.toISOString()} title={date.toLocaleString()} className={className}>
      {describe(date, now)}
    </time>
  );
}
