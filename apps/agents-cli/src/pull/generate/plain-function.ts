import { Script } from 'node:vm';
import { transform } from 'sucrase';
import { analyseScopes } from '../../loader/scopes.ts';
import { parseSourceFile, type SourceFile } from '../../loader/source-file.ts';
import { GLOBALS } from './reserved-names.ts';
import { FRAGILE } from './strings.ts';

const OPENING = 'export default (';

/**
 * Whether the text is one function that can stand in a file as it is: loading the file runs none of it, and
 * gives the same text back.
 */
export function isPlainFunction(source: string): boolean {
  // The loader would take such a comment for its own record of the text.
  if (FRAGILE.test(source) || source.includes('/*@source:')) return false;
  try {
    const file = parseAlone(source, 'function.ts');
    if (!file || ![...analyseScopes(file).globals].every((name) => GLOBALS.has(name))) return false;
    // What runs is the text without its types, so that has to be one function too, and one that Node accepts.
    const { code } = transform(`(${source})`, { transforms: ['typescript'], disableESTransforms: true });
    new Script(`'use strict';${code}`);
    return parseAlone(code.slice(1, -1).trim(), 'function.js') !== undefined;
  } catch {
    return false;
  }
}

/** Gives `undefined` unless a function spans the whole text, from its first character to its last. */
function parseAlone(source: string, fileName: string): SourceFile | undefined {
  const file = parseSourceFile(fileName, `${OPENING}${source})`);
  const [statement] = file.syntax.program.body;
  if (statement?.type !== 'ExportDefaultDeclaration') return undefined;
  const { type, start, end } = statement.declaration;
  const isFunction = type === 'ArrowFunctionExpression' || type === 'FunctionExpression';
  return isFunction && start === OPENING.length && end === start + source.length ? file : undefined;
}
