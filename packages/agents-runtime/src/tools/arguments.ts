import { formatProblem, isObject, type JsonObject, type Path, type Problem } from '@tandem/agents-core';
import { validate } from '../json-schema/validate.ts';

const PROBLEMS_SHOWN = 10;

/** A copy of the arguments with defaults filled in and stray nulls removed, and what is still wrong with it. */
export function normalizeArguments(
  schema: JsonObject,
  written: JsonObject,
): { input: JsonObject; problems: Problem[] } {
  const input = structuredClone(written);
  const problems = validate(schema, input);
  // A model in strict mode must write every field, and writes null for those that it means to leave out.
  const hadNulls = problems.filter(({ path }) => removeNull(input, path)).length > 0;
  return { input, problems: hadNulls ? validate(schema, input) : problems };
}

/** Returns a copy of the arguments that fits the schema, or throws what must change. */
export function checkArguments(schema: JsonObject, written: JsonObject): JsonObject {
  const { input, problems } = normalizeArguments(schema, written);
  if (problems.length === 0) return input;
  const reasons = problems.slice(0, PROBLEMS_SHOWN).map(formatProblem).join(' ');
  throw new Error(`Its arguments do not fit its schema. ${reasons}`);
}

function removeNull(root: JsonObject, path: Path): boolean {
  const key = path.at(-1);
  const parent = path.slice(0, -1).reduce<unknown>((value, step) => Object(value)[step], root);
  return key !== undefined && isObject(parent) && parent[key] === null && delete parent[key];
}
