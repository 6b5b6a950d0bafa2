import { isAbsolute, relative } from 'node:path';
import { inspect, styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

const CLEAR_LINE = '\r\x1b[K';
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** Plain text unless `stream` is a terminal that wants colour. */
export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text, { validateStream: false }) : text;
}

/** Results go to stdout. Everything else goes to stderr, through `printNote`. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

/** Sends all else that is written to stdout to stderr instead. Gives the one way left to print a result. */
export function reserveStdout(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return (text) => {
    process.stdout.write = write;
    print(text);
  };
}

export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function printWarning(text: string): void {
  printNote(`${paint('yellow', 'Warning:', process.stderr)} ${text}`);
}

export function printError(error: unknown): void {
  const text = error instanceof Error && !process.env.DEBUG ? error.message : inspect(error);
  printNote(`${paint('red', 'Error:', process.stderr)} ${text}`);
}

/** Aligned under a header on a terminal, and otherwise tab-separated. */
export function printTable(header: string[], rows: string[][]): void {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}+/gu, ' ')));
  const lines = process.stdout.isTTY ? aligned(header, cells) : cells.map((row) => row.join('\t'));
  if (lines.length > 0) print(lines.join('\n'));
}

function aligned(header: string[], cells: string[][]): string[] {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...cells.map((row) => row[column]?.length ?? 0)),
  );
  const format = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
  return [paint('dim', format(header)), ...cells.map(format)];
}

/** Relative to the working directory when the path lies within it. */
export function displayPath(path: string): string {
  const inner = relative(process.cwd(), path);
  return inner === '' || inner.startsWith('..') || isAbsolute(inner) ? path : inner;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

let isProgressShown = false;

/** Shows a spinner on a terminal for as long as `work` takes. Quick work shows nothing. */
export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work;
  let frame = 0;
  const timer = setInterval(() => {
    const line = `${SPINNER[frame++ % SPINNER.length]} ${label}`.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`${CLEAR_LINE}${line}`);
    isProgressShown = true;
  }, 100);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}

function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** A reader that has seen enough, such as `head`, is no failure. */
export function stopOnClosedOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });
}

/** `process.exit` alone would cut off output that a pipe has not taken yet. */
export async function exitWhenFlushed(): Promise<never> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  process.exit();
}
