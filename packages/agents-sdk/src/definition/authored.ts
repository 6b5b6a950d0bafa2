import type * as Core from '@tandem/agents-core/definition';

/** Part of the definition as an author may write it: `as const` lists, and any object where JSON is free. */
export type Authored<T> = [Core.Json] extends [T]
  ? unknown
  : T extends readonly (infer Item)[]
    ? readonly Authored<Item>[]
    : T extends object
      ? [string, Core.Json] extends [keyof T, T[keyof T]]
        ? object
        : { [Key in keyof T]: Authored<T[Key]> }
      : T;

/** The fields of a definition that a config takes as they are: all but `Replaced`. */
export type FieldsOf<Definition, Replaced extends keyof Definition = never> = {
  [Key in keyof Definition as Exclude<Key, Replaced>]: Authored<Definition[Key]>;
};

/** The keys of a config: those of its definition's schema, less and plus those where the two differ. */
export function keysOf<Shape extends object>(
  schema: { shape: Shape },
  { less = [], plus = [] }: { less?: (keyof Shape)[]; plus?: string[] } = {},
): string[] {
  return [...Object.keys(schema.shape).filter((key) => !less.includes(key as keyof Shape)), ...plus];
}

export type ModelSettings = Authored<Core.ModelSettings>;
export type OutputContract = Authored<Core.OutputContract>;
