/** Every path into `Value`, such as `user.name` or `orders[0].id`. */
export type PathsInto<Value> = unknown extends Value
  ? string
  : { [Key in keyof Value & string]-?: `${Key}${StepsInto<Value[Key], []>}` }[keyof Value & string];

/** Past five levels, as for a recursive type, and where the type is unknown, any continuation is allowed. */
type StepsInto<Value, Depth extends unknown[]> = unknown extends Value
  ? AnySteps
  : Value extends readonly (infer Item)[]
    ? '' | `[${number | '*'}]${Deeper<Item, Depth>}`
    : Value extends object
      ? '' | { [Key in keyof Value & string]-?: `.${Key}${Deeper<Value[Key], Depth>}` }[keyof Value & string]
      : '';

type Deeper<Value, Depth extends unknown[]> = Depth['length'] extends 4
  ? AnySteps
  : StepsInto<Value, [...Depth, unknown]>;

type AnySteps = '' | `.${string}` | `[${string}`;
