import { isObject, type Json, type JsonObject, lookUp } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { JsonEditor } from './code-editor.tsx';
import { Field } from './field.tsx';
import { NumberInput, Textarea } from './input.tsx';
import { Select } from './select.tsx';
import { Segmented } from './tabs.tsx';
import { useWorkingCopy } from './use-working-copy.ts';

export interface SchemaField {
  name: string;
  schema: JsonObject;
  required: boolean;
  description?: string;
}

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? (value as JsonObject) : {});

export function fieldsOf({ properties, required }: JsonObject = {}): SchemaField[] {
  return Object.entries(objectOf(properties)).map(([name, property]) => {
    const schema = objectOf(property);
    const description = typeof schema.description === 'string' ? schema.description : undefined;
    return { name, schema, description, required: Array.isArray(required) && required.includes(name) };
  });
}

/** Text as it is, and anything else as JSON. */
export function textOf(value: Json | undefined): string {
  return typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? '');
}

interface SchemaFormProps {
  label: string;
  schema: JsonObject | undefined;
  value: JsonObject;
  onChange(value: JsonObject): void;
}

/** Fills in an object that a JSON Schema describes, as a form or as JSON. */
export function SchemaForm({ label, ...props }: SchemaFormProps): ReactNode {
  const [view, setView] = useState<'form' | 'json'>('form');
  return (
    <fieldset aria-label={label} className="min-w-0 space-y-3">
      <div className="flex items-center justify-between">
        <span className="font-medium text-muted">{label}</span>
        <Segmented
          label={`${label} view`}
          value={view}
          onChange={setView}
          options={[
            { value: 'form', label: 'Form' },
            { value: 'json', label: 'JSON' },
          ]}
        />
      </div>
      {view === 'form' ? (
        <Fields {...props} />
      ) : (
        <JsonEditor label={label} value={props.value} onChange={(next) => props.onChange(next ?? {})} />
      )}
    </fieldset>
  );
}

function Fields({ schema, value, onChange }: Omit<SchemaFormProps, 'label'>): ReactNode {
  // Keys that the schema lacks get a field too, so that nothing is sent unseen.
  const described = objectOf(schema?.properties);
  const extra = Object.keys(value).filter((name) => !Object.hasOwn(described, name));
  const fields = [
    ...fieldsOf(schema),
    ...extra.map((name): SchemaField => ({ name, schema: {}, required: true })),
  ];
  if (fields.length === 0) return <p className="text-muted">There is nothing to fill in.</p>;

  return fields.map(({ name, schema: own, required, description }) => {
    const isGroup = fieldsOf(own).length > 0;
    const given = lookUp(value, name);
    const set = (next: Json | undefined): void => onChange({ ...value, [name]: next });
    return (
      <Field
        key={name}
        label={name}
        help={description}
        optional={!required}
        group={isGroup}
        className="wrap-anywhere"
      >
        {isGroup ? (
          <div className="space-y-3 border-l pl-3">
            <Fields
              schema={own}
              value={objectOf(given)}
              onChange={(group) => set(JSON.stringify(group) === '{}' ? undefined : group)}
            />
          </div>
        ) : (
          <ValueInput schema={own} value={given} onChange={set} />
        )}
      </Field>
    );
  });
}

interface ValueInputProps {
  schema?: JsonObject;
  value: Json | undefined;
  onChange(value: Json | undefined): void;
}

function ValueInput({ schema = {}, value, onChange }: ValueInputProps): ReactNode {
  const choices = schema.type === 'boolean' ? [true, false] : schema.enum;
  if (Array.isArray(choices)) {
    const labelOf = (choice: Json): string =>
      typeof choice === 'boolean' ? (choice ? 'Yes' : 'No') : textOf(choice);
    return (
      <Select
        value={JSON.stringify(value) ?? 'unset'}
        onChange={(chosen) => onChange(chosen === 'unset' ? undefined : JSON.parse(chosen))}
        options={[
          { value: 'unset', label: 'Not set' },
          ...choices.map((choice) => ({ value: JSON.stringify(choice), label: labelOf(choice) })),
        ]}
      />
    );
  }
  if (schema.type === 'number' || schema.type === 'integer')
    return (
      <NumberInput
        step="any"
        placeholder={textOf(schema.default)}
        value={typeof value === 'number' ? value : undefined}
        onChange={onChange}
      />
    );
  return <TextValueInput schema={schema} value={value} onChange={onChange} />;
}

/** Text that reads as JSON counts as that value, unless the schema asks for text or a list of texts. */
export function TextValueInput({ schema = {}, value, onChange }: ValueInputProps): ReactNode {
  const itemType = schema.type === 'array' ? objectOf(schema.items).type : undefined;
  const byLine = itemType === 'string' || itemType === 'number' || itemType === 'integer';
  const [text, setText] = useWorkingCopy(value, (given) =>
    byLine && Array.isArray(given) ? given.join('\n') : textOf(given),
  );

  function read(typed: string): Json | undefined {
    if (typed === '') return undefined;
    if (!byLine) return parse(typed, schema.type);
    return typed.split('\n').flatMap((line) => (line === '' ? [] : [parse(line, itemType)]));
  }

  const hint = byLine
    ? 'One on each line'
    : schema.type === 'array' || schema.type === 'object'
      ? 'As JSON'
      : '';
  return (
    <Textarea
      rows={1}
      className="max-h-48 min-h-8 resize-none py-1.25"
      placeholder={textOf(schema.default) || hint}
      value={text}
      onChange={({ target }) => {
        const next = read(target.value);
        setText(target.value, next);
        onChange(next);
      }}
    />
  );
}

function parse(text: string, type: Json | undefined): Json {
  if ([type].flat().includes('string')) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
