import { type ParseResult, parseSync } from 'oxc-parser';
import { describePlace, lineAt } from './place.ts';

export interface SourceFile {
  path: string;
  text: string;
  syntax: ParseResult;
}

/** Parses TypeScript or JavaScript, or fails with the file and line of the first syntax error. */
export function parseSourceFile(path: string, text: string): SourceFile {
  const lang = /\.[cm]?js(__)?$/.test(path) ? 'js' : 'ts';
  const syntax = parseSync(path, text, {
    lang,
    range: true,
    preserveParens: false,
    showSemanticErrors: true,
  });
  const [error] = syntax.errors;
  if (!error) return { path, text, syntax };

  const offset = Math.max(0, ...error.labels.map((label) => label.start));
  throw new Error(describePlace({ path, line: lineAt(text, offset) }, error.message, text));
}
