import type { Readable } from 'node:stream';

/** Calls `onLine` with each whole line. A line that outgrows `limit.characters` is reported and dropped. */
export function readLines(
  stream: Readable,
  onLine: (line: string) => void,
  limit?: { characters: number; onExceeded(): void },
): void {
  let partial = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      const line = partial + chunk.slice(start, end);
      partial = '';
      start = end + 1;
      onLine(line);
    }
    partial += chunk.slice(start);
    if (limit && partial.length > limit.characters) {
      partial = '';
      limit.onExceeded();
    }
  });
}
