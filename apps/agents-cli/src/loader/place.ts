import { displayPath } from '../terminal/output.ts';

export interface Place {
  path: string;
  line: number;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}

export function formatPlace({ path, line }: Place): string {
  return `${displayPath(path)}:${line}`;
}

/** `file:line: message`, and beneath it that line of the file's `text`. */
export function describePlace(place: Place, message: string, text: string): string {
  const excerpt = text.split('\n')[place.line - 1]?.trim().slice(0, 160);
  return `${formatPlace(place)}: ${message}${excerpt ? `\n  ${place.line} | ${excerpt}` : ''}`;
}
