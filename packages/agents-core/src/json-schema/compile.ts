import { Ajv, type Options, type ValidateFunction } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import type { JsonObject } from '../definition/index.ts';

export type { ErrorObject, ValidateFunction } from 'ajv';

const OPTIONS: Options = {
  allErrors: true,
  useDefaults: true,
  strict: false,
  meta: false,
  validateSchema: false,
  logger: false,
};

/** Throws if no supported draft can read the schema. */
export function compileSchema(
  { $schema, $async, ...schema }: JsonObject,
  { coerceTypes = false } = {},
): ValidateFunction {
  // The drafts differ mostly in tuples, and each refuses the other's form. An instance per schema keeps
  // the `$id`s of different authors apart, and is collected with it.
  try {
    return formats.default(new Ajv2020({ ...OPTIONS, coerceTypes })).compile(schema);
  } catch {
    return formats.default(new Ajv({ ...OPTIONS, coerceTypes })).compile(schema);
  }
}
