import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { IconButton } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/code-block.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { Section } from '../../ui/page.tsx';

/** Hook definitions that nothing attaches, as the API allows. */
export function UnusedCode(): ReactNode {
  const draft = useDraft();
  const { hooks = {}, hookDefinitions = {} } = useDefinition();
  const used = new Set(Object.values(hooks).map((hook) => hook.hookDefinitionId));
  const unused = Object.values(hookDefinitions).filter(({ id }) => !used.has(id));
  if (unused.length === 0) return null;
  return (
    <Section title="Unused code" description="It is stored with the project, but no hook runs it.">
      <List>
        {unused.map(({ id, name, description, executeCode }) => (
          <ListRow
            key={id}
            title={name}
            description={description}
            actions={
              <>
                <CopyButton text={executeCode} label={`Copy the code of ${name}`} />
                <IconButton
                  size="sm"
                  icon={Trash2}
                  label={`Delete ${name}`}
                  onClick={() => draft.set(['hookDefinitions', id], undefined)}
                />
              </>
            }
          />
        ))}
      </List>
    </Section>
  );
}
