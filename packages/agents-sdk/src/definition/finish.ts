import {
  isObject,
  type Path,
  type Problem,
  parseLeniently,
  unknownKeyWarning,
  wireProjectSchema,
} from '@tandem/agents-core/definition';
import type { Draft } from './draft.ts';
import { isZodSchema, refuseZod3 } from './json-schema.ts';
import { mapValues } from './lists.ts';
import { isPlainObject, mistake, wrongKind } from './mistakes.ts';
import { type FullProjectDefinition, toFullDefinition } from './wire-form.ts';

export interface FinishedProject {
  definition: FullProjectDefinition;
  warnings: Problem[];
}

/** Checks every field against the definition's schema, which also finds the unknown keys nested in configs. */
export function finishProject(fields: object, draft: Draft): FinishedProject {
  const json = copyAsJson({ ...fields, ...draft.components() }, [], draft, []);
  const parsed = parseLeniently(wireProjectSchema, json, (path, keys) =>
    draft.warn(unknownKeyWarning(path, keys)),
  );
  if (!parsed.success) throw draft.refusal(parsed.problems);
  return { definition: toFullDefinition(parsed.data), warnings: draft.warnings };
}

/** What `JSON.stringify` would send, except that nothing is emptied or dropped without a word. */
function copyAsJson(value: unknown, path: Path, draft: Draft, parents: unknown[]): unknown {
  if (value == null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value;
  if (parents.includes(value))
    throw mistake(path, 'This value contains itself, so it cannot be sent as JSON.');

  const copy = (item: unknown, key: string | number): unknown =>
    copyAsJson(item, [...path, key], draft, [...parents, value]);
  if (Array.isArray(value)) return value.map((item, index) => copy(item, index) ?? null);
  refuseZod3(path, value);
  if (isZodSchema(value)) {
    throw mistake(
      path,
      'A Zod schema cannot stand inside plain JSON. Write the whole schema as z.object({…}).',
    );
  }
  if (isPlainObject(value)) {
    return Object.fromEntries(
      Object.entries(mapValues(value, copy)).filter(([, item]) => item !== undefined),
    );
  }
  if (isObject(value) && typeof value.toJSON === 'function') return value.toJSON();
  // Options for an MCP transport may hold things that work only in the author's process, such as a `fetch`.
  if (!path.includes('transport')) throw wrongKind(path, 'plain data', value);
  draft.warn({ path, message: 'This value is not plain JSON, so it is left out.' });
  return undefined;
}
