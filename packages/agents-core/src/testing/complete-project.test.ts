import { expect, it } from 'vitest';
import { z } from 'zod';
import { projectSchema, readProject } from '../definition/index.ts';
import { completeProject } from './complete-project.ts';

/** The fields and union options of `schema` that none of `values` has. */
function unsetFields(schema: z.core.$ZodType, values: unknown[], path: string): string[] {
  const set = values.filter((value) => value !== undefined);
  if (set.length === 0) return [path];
  if (schema instanceof z.ZodOptional) return unsetFields(schema.unwrap(), set, path);
  if (schema instanceof z.ZodArray) return unsetFields(schema.element, set.flat(), `${path}[]`);
  if (schema instanceof z.ZodRecord) {
    return unsetFields(
      schema.valueType,
      set.flatMap((map) => Object.values(Object(map))),
      `${path}.*`,
    );
  }
  if (schema instanceof z.ZodObject) {
    return Object.entries(schema.shape).flatMap(([key, field]) =>
      unsetFields(
        field,
        set.map((owner) => Object(owner)[key]),
        `${path}.${key}`,
      ),
    );
  }
  if (schema instanceof z.ZodUnion) {
    return schema.options.flatMap((option, index) =>
      unsetFields(
        option,
        set.filter((value) => z.safeParse(option, value).success),
        `${path}|${index}`,
      ),
    );
  }
  return [];
}

it('sets every field that the definition has', () => {
  expect(unsetFields(projectSchema, [completeProject()], 'project')).toEqual([]);
});

it('would notice a new field', () => {
  const grown = projectSchema.extend({ owner: z.string().optional() });
  expect(unsetFields(grown, [completeProject()], 'project')).toEqual(['project.owner']);
});

it('is valid and canonical', () => {
  expect(readProject(completeProject()).definition).toEqual(completeProject());
});
