export interface BenchOptions {
  rounds: number;
  conversations: number;
  peers: string[];
  /** Write CPU profiles of Tandem's server to `out/`. */
  profile: boolean;
}

export interface Target {
  name: string;
  measured: number;
  atMost: number;
}

/** Prints its own tables, and returns how it did against its targets. */
export type Suite = (options: BenchOptions) => Promise<Target[]>;

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export function printTable(head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}

export function printTargets(targets: readonly Target[]): void {
  printTable(
    ['Target', 'Measured', 'At most', 'Met'],
    targets.map(({ name, measured, atMost }) => [
      name,
      measured.toFixed(2),
      `${atMost}`,
      measured <= atMost ? 'yes' : 'NO',
    ]),
  );
}
