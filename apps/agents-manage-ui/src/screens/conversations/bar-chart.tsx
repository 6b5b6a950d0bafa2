import { type ReactNode, useState } from 'react';
import { cn } from '../../ui/cn.ts';

export interface Bar {
  label: string;
  value: number;
  /** What pointing at it says. */
  readout: string;
}

interface BarChartProps {
  label: string;
  bars: Bar[];
  format(value: number): string;
  /** Sets the colour of the bars. */
  className: string;
}

/** A round number at or above `value`, whose half is round too. */
function ceilingOf(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(value));
  return ([2, 4, 6, 8].find((step) => step * magnitude >= value) ?? 10) * magnitude;
}

export function BarChart({ label, bars, format, className }: BarChartProps): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const highest = Math.max(0, ...bars.map(({ value }) => value));
  const top = ceilingOf(highest || 1);
  const slot = 100 / bars.length;
  const shown = pointed === undefined ? undefined : bars[pointed];
  const spoken = bars.filter(({ value }) => value > 0).map((bar) => `${bar.label}: ${bar.readout}`);
  return (
    <div className="grid grid-cols-[auto_1fr] gap-x-2 gap-y-1.5 text-faint text-xs tabular-nums">
      <p className="col-span-2 mb-2 flex flex-wrap justify-between gap-x-4 text-muted">
        {label}
        {shown && <span className="text-ink">{`${shown.label}: ${shown.readout}`}</span>}
      </p>
      <div aria-hidden className="-my-2 flex min-w-6 flex-col justify-between text-right">
        <span>{highest > 0 && format(top)}</span>
        <span>{highest > 0 && format(top / 2)}</span>
        <span>0</span>
      </div>
      <svg
        role="img"
        aria-label={[label, ...spoken].join('. ')}
        className={cn('h-28 w-full overflow-visible', className)}
        onPointerLeave={() => setPointed(undefined)}
      >
        {['0%', '50%', '100%'].map((y) => (
          <line key={y} x2="100%" y1={y} y2={y} className="stroke-line" />
        ))}
        {bars.map(({ value }, index) => {
          const height = value > 0 ? Math.max(2, (value / top) * 100) : 0;
          return (
            <g key={index} onPointerEnter={() => setPointed(index)}>
              <rect
                x={`${index * slot}%`}
                width={`${slot}%`}
                height="100%"
                className={index === pointed ? 'fill-hover/60' : 'fill-transparent'}
              />
              <rect
                x={`${(index + 0.2) * slot}%`}
                y={`${100 - height}%`}
                width={`${0.6 * slot}%`}
                height={`${height}%`}
                rx={2}
                fill="currentColor"
              />
            </g>
          );
        })}
      </svg>
      <div aria-hidden className="col-start-2 flex justify-between">
        <span>{bars[0]?.label}</span>
        <span>{bars.at(-1)?.label}</span>
      </div>
    </div>
  );
}
