import { type AgentDefinition, isObject, type Path } from '@tandem/agents-core/definition';
import { Braces } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDraft, useDraftText } from '../../../draft/use-draft.ts';
import { Button } from '../../../ui/button.tsx';
import { Field } from '../../../ui/field.tsx';
import { Textarea } from '../../../ui/input.tsx';
import { Menu, MenuItem } from '../../../ui/menu.tsx';

/** An opened template that the caret is in. */
const OPEN_TEMPLATE = /\{\{\s*([\w$.-]*)$/;

function variablesOf({ contextConfig }: AgentDefinition): { name: string; meaning: string }[] {
  const headers = contextConfig?.headersSchema?.properties;
  return [
    ...Object.entries(isObject(headers) ? headers : {}).map(([name, schema]) => ({
      name: `headers.${name}`,
      meaning: String((isObject(schema) && schema.description) || 'A request header'),
    })),
    { name: '$conversation.id', meaning: 'The id of the conversation' },
  ];
}

interface PromptFieldProps {
  agent: AgentDefinition;
  path: Path;
  label: string;
  help: string;
  placeholder: string;
}

/** Offers the agent's template variables from a menu, and after `{{`. */
export function PromptField({ agent, path, label, help, placeholder }: PromptFieldProps): ReactNode {
  const draft = useDraft();
  const { input, error } = useDraftText(path);
  const area = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState(0);
  const variables = variablesOf(agent);
  const opened = OPEN_TEMPLATE.exec(input.value.slice(Math.max(0, caret - 100), caret));
  const isClosed = /^[\w$.-]*\s*\}\}/.test(input.value.slice(caret, caret + 100));
  const matches = opened && !isClosed ? variables.filter(({ name }) => name.includes(opened[1] ?? '')) : [];

  function insert(name: string): void {
    const { selectionStart = 0, selectionEnd = 0 } = area.current ?? {};
    const start = selectionStart - (matches.length > 0 ? (opened?.[0].length ?? 0) : 0);
    const before = `${input.value.slice(0, start)}{{${name}}}`;
    flushSync(() => draft.set(path, before + input.value.slice(selectionEnd)));
    area.current?.focus();
    area.current?.setSelectionRange(before.length, before.length);
  }

  return (
    <div className="relative">
      <Field label={label} error={error} help={help}>
        <Textarea
          {...input}
          ref={area}
          className="min-h-32"
          placeholder={placeholder}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || !matches[0]) return;
            event.preventDefault();
            insert(matches[0].name);
          }}
        />
        {matches.length > 0 && (
          <div role="status" className="flex flex-wrap items-center gap-1.5 text-muted text-xs">
            Enter inserts
            {matches.map(({ name }) => (
              <Button key={name} size="sm" className="font-mono" onClick={() => insert(name)}>
                {name}
              </Button>
            ))}
          </div>
        )}
      </Field>
      <Menu
        className="max-w-72"
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          area.current?.focus();
        }}
        trigger={
          <Button size="sm" variant="ghost" icon={Braces} className="-top-0.5 absolute right-0 h-6 px-1.5">
            Insert variable
          </Button>
        }
      >
        {variables.map(({ name, meaning }) => (
          <MenuItem key={name} onSelect={() => insert(name)} className="flex-col items-start gap-0">
            <span className="font-mono text-xs">{name}</span>
            <span className="text-muted text-xs">{meaning}</span>
          </MenuItem>
        ))}
        <p className="px-2 py-1.5 text-faint text-xs">
          Each of the agent's request headers is a variable too.
        </p>
      </Menu>
    </div>
  );
}
