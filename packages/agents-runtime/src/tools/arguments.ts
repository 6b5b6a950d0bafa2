import { formatProblem, isObject, type JsonObject, type Path } from '@tandem/agents-core';
import { validate } from '../json-schema/validate.ts';

const PROBLEMS_SHOWN = 10;

/** Returns a copy of the arguments that fits the schema, or throws what the model must change. */
export function checkArguments(schema: JsonObject, written: JsonObject): JsonObject {
  const input = structuredClone(written);
  let problems = validate(schema, input);
  // A model in strict mode must write every field, and writes null for those that it means to leave out.
  if (problems.filter(({ path }) => removeNull(input, path)).length > 0) problems = validate(schema, input);
  if (problems.length === 0) return input;

  const reasons = problems.slice(0, PROBLEMS_SHOWN).map(formatProblem).join(' ');
  throw new Error(`The tool was not run, because its arguments do not fit its schema. ${reasons}`);
}

function removeNull(root: JsonObject, path: Path): boolean {
  const key = path.at(-1);
  const parent = path.slice(0, -1).reduce<unknown>((value, step) => Object(value)[step], root);
  return key !== undefined && isObject(parent) && parent[key] === null && delete parent[key];
}
