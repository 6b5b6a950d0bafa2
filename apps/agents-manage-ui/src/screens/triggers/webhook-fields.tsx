import type { JsonObject, Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraftField, useDraftText } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { KeyValueEditor } from '../../ui/key-value-editor.tsx';
import { More } from '../../ui/more.tsx';
import { Card, Section } from '../../ui/page.tsx';
import { SchemaEditor } from '../../ui/schema-editor.tsx';
import { MessageSection } from './parts.tsx';
import type { Trigger } from './places.ts';
import { SenderFields } from './sender-fields.tsx';

export function WebhookFields({ path, webhook }: { path: Path; webhook: Trigger }): ReactNode {
  const schema = useDraftField<JsonObject>([...path, 'inputSchema']);
  const expression = useDraftText([...path, 'outputTransform', 'jmespath']);
  const fields = useDraftField<Record<string, string>>([...path, 'outputTransform', 'objectTransformation']);
  const isReshaped = expression.input.value || fields.value;
  return (
    <>
      <Section title="Who may send">
        <Card className="space-y-4">
          <SenderFields path={path} webhook={webhook} />
        </Card>
      </Section>
      <MessageSection
        path={path}
        help="Write {{order.id}} for a field of what was sent. The data itself always goes along."
        placeholder="Order {{order.id}} has arrived. Check that it is in stock."
      >
        <Field
          label="Expected data"
          optional
          group
          help="A request that does not fit is refused."
          error={schema.error}
        >
          <SchemaEditor label="Expected data" value={schema.value} onChange={schema.set} />
        </Field>
        <More label={isReshaped ? 'Keep only part of the data (set)' : 'Keep only part of the data'}>
          <Field
            label="Fields to keep"
            optional
            group
            help="Each gets a name, and a path such as issue.title."
            error={fields.error}
          >
            <KeyValueEditor
              value={fields.value}
              onChange={fields.set}
              valueLabel="Path"
              addLabel="Add field to keep"
            />
          </Field>
          <Field
            label="JMESPath expression"
            optional
            help="Used in place of the fields above."
            error={expression.error}
          >
            <Input {...expression.input} spellCheck={false} className="font-mono" />
          </Field>
        </More>
      </MessageSection>
    </>
  );
}
