import type { Path } from '@tandem/agents-core/definition';
import type { Draft } from '../definition/draft.ts';
import { mistake, wrongKind } from '../definition/mistakes.ts';
import { findImportedPackages } from './imported-packages.ts';

/** Versions by package. If absent, they are found by scanning the source; `null` is none, without a scan. */
export type Dependencies = Record<string, string> | null;

/** The start of `async execute(…) {…}`, which is not an expression by itself. */
const METHOD_HEAD =
  /^(async\s+)?(\*\s*)?(?!(?:async|function)\b)(?:[\p{ID_Continue}$]+|'.*?'|".*?"|\[.*?\])\s*(?=[(<])/u;

/** Turns a function that is to run in the sandbox into its text and the packages that it needs. */
export function defineCode(
  draft: Draft,
  path: Path,
  { execute, dependencies }: { execute: unknown; dependencies?: Dependencies },
): { executeCode: string; dependencies?: Dependencies } {
  const executeCode = sourceOf([...path, 'execute'], execute);
  return {
    executeCode,
    dependencies:
      dependencies === undefined
        ? scanDependencies(draft, [...path, 'dependencies'], executeCode)
        : dependencies,
  };
}

function sourceOf(path: Path, execute: unknown): string {
  if (typeof execute === 'string') return execute;
  if (typeof execute !== 'function') throw wrongKind(path, 'a function or its source text', execute);
  const source = execute.toString().replaceAll('\r\n', '\n');
  if (/^function[^{]*\{\s*\[native code\]\s*\}$/.test(source)) {
    throw mistake(path, 'A bound or built-in function has no source text to send. Write the function out.');
  }
  return source.replace(METHOD_HEAD, (_, async = '', star = '') => `${async}function${star.trim()} `);
}

function scanDependencies(draft: Draft, path: Path, source: string): Dependencies | undefined {
  const entries = findImportedPackages(source).map((name) => {
    const version = draft.versions.find([...path, name], name);
    if (version === undefined) {
      const message = 'No version of this package was found, so the latest is used. Set one in dependencies.';
      draft.warn({ path: [...path, name], message });
    }
    return [name, version ?? 'latest'];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
