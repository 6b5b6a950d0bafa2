import { CircleAlert, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../data/project.ts';
import { navigate } from '../routing/location.ts';
import { isTyping, shortcutLabel, useShortcut } from '../shell/shortcuts.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { useConfirm } from '../ui/confirm.tsx';
import { countOf } from '../ui/count-of.ts';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { problemHref } from './problem-href.ts';
import { describePlace } from './problems.ts';
import { useDefinition, useDraft, useDraftState, useProblems, useSave } from './use-draft.ts';

/** Always in the top bar, so that nothing moves or is covered when an edit begins. */
export function SaveBar(): ReactNode {
  const draft = useDraft();
  const { dirty, saving, past, future } = useDraftState((state) => state);
  const save = useSave();
  const confirm = useConfirm();

  useShortcut('s', () => save());
  useShortcut('z', (event) => (event.shiftKey ? draft.redo() : draft.undo()), isTyping);
  useShortcut('y', draft.redo, isTyping);

  async function discard(): Promise<void> {
    const description = 'The project goes back to how it was last saved. This cannot be undone.';
    if (
      await confirm({
        title: 'Discard your changes?',
        description,
        confirmLabel: 'Discard changes',
        danger: true,
      })
    )
      draft.discard();
  }

  return (
    <div className="flex items-center gap-1.5">
      <span
        role="status"
        className="flex items-center gap-2 whitespace-nowrap px-1 text-muted text-xs max-lg:sr-only"
      >
        <span className={`size-1.5 rounded-full ${dirty ? 'bg-warning' : 'bg-success'}`} />
        {dirty ? 'Unsaved changes' : 'All changes saved'}
      </span>
      {past.length + future.length > 0 && (
        <div className="flex max-sm:hidden">
          <IconButton size="sm" label="Undo" icon={Undo2} disabled={past.length === 0} onClick={draft.undo} />
          <IconButton
            size="sm"
            label="Redo"
            icon={Redo2}
            disabled={future.length === 0}
            onClick={draft.redo}
          />
        </div>
      )}
      {dirty && (
        <>
          <Problems />
          <Button size="sm" variant="ghost" onClick={discard}>
            Discard
          </Button>
          <Tooltip content={shortcutLabel('S')}>
            <Button size="sm" variant="primary" loading={saving} onClick={() => save()}>
              Save
            </Button>
          </Tooltip>
        </>
      )}
    </div>
  );
}

function Problems(): ReactNode {
  const project = useProject();
  const definition = useDefinition();
  const problems = useProblems();
  if (problems.length === 0) return null;
  return (
    <Menu
      className="w-80"
      trigger={
        <Button size="sm" variant="danger" icon={CircleAlert}>
          {countOf(problems.length, 'problem')}
        </Button>
      }
    >
      {problems.slice(0, 50).map(({ path, message }) => (
        <MenuItem
          key={`${path} ${message}`}
          className="block"
          onSelect={() => navigate(problemHref(project, path))}
        >
          <p className="font-medium">{describePlace(path, definition)}</p>
          <p className="text-muted text-xs">{message}</p>
        </MenuItem>
      ))}
    </Menu>
  );
}
