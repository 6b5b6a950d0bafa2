import { formatProblem, isObject, type Path, PlatformError } from '@tandem/agents-core/definition';

/** An author's mistake at one place in the definition. */
export function mistake(path: Path, message: string): PlatformError {
  const problem = { path, message };
  return new PlatformError('bad_request', formatProblem(problem), { problems: [problem] });
}

/** Builders are told apart by their `__type`, which is the name of the function that makes them. */
export function kindOf(value: unknown): string | undefined {
  return isObject(value) && typeof value.__type === 'string' ? value.__type : undefined;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function wrongKind(path: Path, expected: string, value: unknown): PlatformError {
  const hint = value === undefined ? ' Check its import: a wrong name or a circular import does this.' : '';
  return mistake(path, `Expected ${expected}, but got ${describe(value)}.${hint}`);
}

export function expectKind(path: Path, value: unknown, kind: string): void {
  if (kindOf(value) !== kind) throw wrongKind(path, `${kind}()`, value);
}

function describe(value: unknown): string {
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `the string ${JSON.stringify(value)}`;
  if (!isObject(value)) return String(value);
  const kind = kindOf(value);
  const className = value.constructor?.name;
  if (!kind) return isPlainObject(value) ? 'a plain object' : `an instance of ${className}`;
  return typeof value.getId === 'function' ? `the ${kind} "${value.getId()}"` : `${kind}()`;
}
