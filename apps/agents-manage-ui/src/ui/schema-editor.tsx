import { isObject, type JsonObject } from '@tandem/agents-core/definition';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from './button.tsx';
import { JsonEditor } from './code-editor.tsx';
import { Input } from './input.tsx';
import { fieldsOf, objectOf } from './schema-form.tsx';
import { Select } from './select.tsx';
import { Segmented } from './tabs.tsx';
import { Checkbox } from './toggles.tsx';
import { useWorkingCopy } from './use-working-copy.ts';

const TYPES = Object.entries({
  string: 'Text',
  number: 'Number',
  integer: 'Whole number',
  boolean: 'Yes or no',
  array: 'List',
  object: 'Group',
}).map(([value, label]) => ({ value, label }));

interface Row {
  name: string;
  schema: JsonObject;
  required: boolean;
}

const typeOf = ({ type }: JsonObject): string | undefined => (typeof type === 'string' ? type : undefined);

export function typeLabelOf(schema: JsonObject): string | undefined {
  return TYPES.find(({ value }) => value === schema.type)?.label;
}

function fitsForm(schema: JsonObject = {}): boolean {
  return (
    (Object.keys(schema).length === 0 || schema.type === 'object') &&
    Object.values(objectOf(schema.properties)).every(isObject)
  );
}

function withRows({ required: _, ...schema }: JsonObject, rows: Row[]): JsonObject {
  const named = rows.filter(({ name }) => name !== '');
  const required = [...new Set(named.filter((row) => row.required).map(({ name }) => name))];
  return {
    ...schema,
    type: 'object',
    properties: Object.fromEntries(named.map((row) => [row.name, row.schema])),
    ...(required.length > 0 && { required }),
  };
}

/** Keywords of the old type would not fit the new one, so only the description stays. */
function retyped({ description }: JsonObject, type: string): JsonObject {
  return {
    type,
    ...(description !== undefined && { description }),
    ...(type === 'array' && { items: { type: 'string' } }),
  };
}

function described({ description: _, ...schema }: JsonObject, description: string): JsonObject {
  return description ? { ...schema, description } : schema;
}

interface SchemaEditorProps {
  label: string;
  value: JsonObject | undefined;
  onChange(value: JsonObject | undefined): void;
}

/** Edits a JSON Schema as a list of fields, or as JSON. The form keeps the keywords that it does not show. */
export function SchemaEditor({ label, value, onChange }: SchemaEditorProps): ReactNode {
  const [preferred, setPreferred] = useState<'form' | 'json'>('form');
  const view = fitsForm(value) ? preferred : 'json';
  return (
    <div className="@container min-w-0 space-y-2">
      <Segmented
        label={`${label} view`}
        value={view}
        onChange={setPreferred}
        options={[
          { value: 'form', label: 'Form', disabled: !fitsForm(value) },
          { value: 'json', label: 'JSON' },
        ]}
      />
      {view === 'form' ? (
        <Fields schema={value ?? {}} onChange={onChange} />
      ) : (
        <JsonEditor
          label={label}
          value={value}
          onChange={(next) => {
            setPreferred('json');
            onChange(next);
          }}
        />
      )}
    </div>
  );
}

interface PartProps {
  schema: JsonObject;
  onChange(schema: JsonObject): void;
}

function Fields({ schema, onChange }: PartProps): ReactNode {
  const [rows, setRows] = useWorkingCopy<JsonObject, Row[]>(schema, fieldsOf);

  function update(next: Row[]): void {
    const edited = withRows(schema, next);
    setRows(next, edited);
    onChange(edited);
  }

  return (
    <div className="space-y-2">
      {rows.map((row, index) => {
        const change = (part: Partial<Row>): void => update(rows.with(index, { ...row, ...part }));
        const repeated = row.name !== '' && rows.findIndex(({ name }) => name === row.name) < index;
        return (
          <div key={index} className="space-y-2 rounded-lg border bg-subtle p-2">
            <div className="flex flex-wrap items-center gap-2">
              <Input
                aria-label="Field name"
                aria-invalid={repeated}
                placeholder="Field name"
                className="flex-1 basis-28"
                value={row.name}
                onChange={({ target }) => change({ name: target.value })}
              />
              <Select
                aria-label="Field type"
                placeholder="Custom"
                className="w-36"
                options={TYPES}
                value={typeOf(row.schema)}
                onChange={(type) => change({ schema: retyped(row.schema, type) })}
              />
              <Checkbox
                label="Required"
                checked={row.required}
                onChange={(required) => change({ required })}
              />
              <IconButton
                label={`Remove ${row.name || 'field'}`}
                icon={X}
                onClick={() => update(rows.toSpliced(index, 1))}
              />
            </div>
            {repeated && (
              <p className="text-danger text-xs">Another field has this name. Only the last one is kept.</p>
            )}
            <Input
              aria-label="Field description"
              placeholder="What it holds"
              value={String(row.schema.description ?? '')}
              onChange={({ target }) => change({ schema: described(row.schema, target.value) })}
            />
            <Contents schema={row.schema} onChange={(next) => change({ schema: next })} />
          </div>
        );
      })}
      <Button
        size="sm"
        icon={Plus}
        onClick={() => setRows([...rows, { name: '', schema: { type: 'string' }, required: true }], schema)}
      >
        Add field
      </Button>
    </div>
  );
}

/** What a group or a list holds. */
function Contents({ schema, onChange }: PartProps): ReactNode {
  if (schema.type === 'object')
    return (
      <div className="border-l-2 pl-3">
        <Fields schema={schema} onChange={onChange} />
      </div>
    );
  if (schema.type !== 'array') return null;
  const items = objectOf(schema.items);
  return (
    <>
      <div className="flex items-center gap-2 text-muted">
        Each item is
        <Select
          aria-label="Item type"
          placeholder="Custom"
          className="w-36"
          options={TYPES}
          value={typeOf(items)}
          onChange={(type) => onChange({ ...schema, items: retyped(items, type) })}
        />
      </div>
      <Contents schema={items} onChange={(next) => onChange({ ...schema, items: next })} />
    </>
  );
}
