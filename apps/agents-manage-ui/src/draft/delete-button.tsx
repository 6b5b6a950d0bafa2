import type { ProjectDefinition } from '@tandem/agents-core/definition';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { navigate } from '../routing/location.ts';
import { Button } from '../ui/button.tsx';
import { useConfirm } from '../ui/confirm.tsx';
import { useDraft } from './use-draft.ts';

interface DeleteButtonProps {
  noun: string;
  name: string;
  /** What uses it, and what becomes of that. */
  consequence: string;
  /** Takes it and every reference to it out of the project. */
  remove(project: ProjectDefinition): void;
  listHref: string;
}

/** Deletes the component whose page this is from the draft, and returns to its list. */
export function DeleteButton({ noun, name, consequence, remove, listHref }: DeleteButtonProps): ReactNode {
  const draft = useDraft();
  const confirm = useConfirm();

  async function ask(): Promise<void> {
    const question = {
      title: `Delete “${name}”?`,
      description: consequence,
      confirmLabel: `Delete ${noun}`,
      danger: true,
    };
    if (!(await confirm(question))) return;
    navigate(listHref, { replace: true });
    draft.edit(remove);
  }

  return (
    <Button icon={Trash2} onClick={ask}>
      Delete
    </Button>
  );
}
