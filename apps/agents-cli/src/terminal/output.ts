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
