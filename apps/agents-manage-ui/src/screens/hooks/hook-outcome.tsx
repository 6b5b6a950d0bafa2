import type { Hook, Json, JsonObject } from '@tandem/agents-core/definition';
import { isSameJson } from '@tandem/agents-core/sync';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/badge.tsx';
import { cn } from '../../ui/cn.ts';
import { Field } from '../../ui/field.tsx';
import { textOf } from '../../ui/schema-form.tsx';
import { Output, type TestReport } from '../functions/test-run.tsx';

export interface HookReport extends TestReport {
  result?: JsonObject;
  variableBag: JsonObject;
  artifacts: { key: string; content: string }[];
}

/** The part of its context that a hook may replace, and what people call it. */
const SUBJECTS = {
  'before-args': ['args', 'inputs'],
  'after-result': ['result', 'result'],
  'before-delegation': ['payload', 'briefing'],
  'after-delegation': ['result', 'answer'],
} as const;

interface OutcomeProps {
  hook: Pick<Hook, 'hookPoint' | 'onError'>;
  sample: object;
  report: HookReport;
}

export function HookOutcome(props: OutcomeProps): ReactNode {
  const { variableBag, artifacts } = props.report;
  return (
    <>
      <Verdict {...props} />
      {Object.keys(variableBag).length > 0 && <Output label="Remembered values" text={textOf(variableBag)} />}
      {artifacts.map(({ key, content }) => (
        <Output key={key} label={`Stored as ${key}`} text={content} />
      ))}
    </>
  );
}

function Verdict({ hook, sample, report: { result = {}, error } }: OutcomeProps): ReactNode {
  if (error !== undefined)
    return (
      <Notice tone="danger">
        <p className="font-medium">
          The hook failed, so the run would {hook.onError === 'abort' ? 'stop' : 'carry on without it'}.
        </p>
        {error}
      </Notice>
    );
  const [key, noun] = SUBJECTS[hook.hookPoint];
  const before = (sample as JsonObject)[key];
  const halt = (verdict: string, label: string, after: Json | undefined): ReactNode => (
    <>
      <Notice tone="warning">{verdict}</Notice>
      <Pane label="Before" text={textOf(before)} />
      {after !== undefined && <Pane label={label} text={textOf(after)} />}
    </>
  );
  if (result.action === 'block')
    return halt('The call is blocked, and the tool does not run.', 'The model is told', result.result);
  if (result.action === 'ask')
    return halt('The call waits for a person to approve it.', 'The person is told', result.reason);
  if (result.action === 'abort') return halt('The run ends here.', 'The user is told', result.reason);

  const after = Object.hasOwn(result, key) ? result[key] : before;
  if (isSameJson(JSON.parse(JSON.stringify(before)), after))
    return (
      <>
        <Notice tone="success">The run carries on, with the {noun} unchanged.</Notice>
        <Pane label="Before and after" text={textOf(before)} />
      </>
    );
  return (
    <>
      <Notice tone="success">The run carries on, with the {noun} changed.</Notice>
      <Pane label="Before" text={textOf(before)} other={textOf(after)} mark="del" />
      <Pane label="After" text={textOf(after)} other={textOf(before)} mark="ins" />
    </>
  );
}

/** Marks the lines that `other` lacks. */
function Pane({
  label,
  text,
  other = text,
  mark: Mark = 'ins',
}: {
  label: string;
  text: string;
  other?: string;
  mark?: 'ins' | 'del';
}): ReactNode {
  const bare = (line: string): string => line.replace(/,$/, '');
  const shared = new Set(other.split('\n').map(bare));
  return (
    <Field label={label} group>
      <pre
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        className="wrap-anywhere max-h-64 min-h-9 overflow-auto whitespace-pre-wrap rounded-lg border bg-subtle px-3 py-2 text-xs leading-5"
      >
        {text.split('\n').map((line, index) =>
          shared.has(bare(line)) ? (
            `${line}\n`
          ) : (
            <Mark
              key={index}
              className={cn(
                '-mx-3 block px-3 no-underline',
                Mark === 'ins' ? 'bg-success-soft text-success' : 'bg-danger-soft text-danger',
              )}
            >
              {`${line}\n`}
            </Mark>
          ),
        )}
      </pre>
    </Field>
  );
}
