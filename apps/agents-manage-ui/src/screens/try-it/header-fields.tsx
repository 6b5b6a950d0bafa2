import { isObject, type JsonObject, lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';

export interface HeaderField {
  name: string;
  required: boolean;
  description?: string;
  choices?: string[];
}

const NOT_SENT = '(not sent)';

export function headerFieldsOf(schema: JsonObject | undefined): HeaderField[] {
  if (!isObject(schema?.properties)) return [];
  const required = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(schema.properties).map(([name, property]) => {
    const { description, type, enum: listed }: JsonObject = isObject(property) ? property : {};
    const choices = type === 'boolean' ? [true, false] : listed;
    return {
      name,
      required: required.includes(name),
      description: typeof description === 'string' ? description : undefined,
      choices: Array.isArray(choices) ? choices.map(String).filter(Boolean) : undefined,
    };
  });
}

interface HeaderFieldsProps {
  fields: HeaderField[];
  values: Record<string, string>;
  onChange(values: Record<string, string>): void;
}

export function HeaderFields({ fields, values, onChange }: HeaderFieldsProps): ReactNode {
  function set(name: string, value: string): void {
    const { [name]: _before, ...others } = values;
    onChange(value === '' || value === NOT_SENT ? others : { ...others, [name]: value });
  }

  return (
    <fieldset
      aria-label="Headers"
      className="max-h-[45%] shrink-0 space-y-3 overflow-y-auto border-b bg-subtle p-4"
    >
      <p className="text-muted text-xs">
        Your app sends these with each message, to say who is asking, for example. They are forgotten when you
        reload.
      </p>
      {fields.map(({ name, required, description, choices }) => (
        <Field key={name} label={name} help={description} optional={!required}>
          {choices ? (
            <Select
              value={lookUp(values, name)}
              onChange={(value) => set(name, value)}
              options={[...(required ? [] : [NOT_SENT]), ...choices].map((value) => ({
                value,
                label: value,
              }))}
            />
          ) : (
            <Input value={lookUp(values, name) ?? ''} onChange={({ target }) => set(name, target.value)} />
          )}
        </Field>
      ))}
    </fieldset>
  );
}
